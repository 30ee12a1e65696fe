package org.accrue.pipeline.results.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Lists, moves and deletes files below a folder, never through a link. */
public final class FileTrees {
  private FileTrees() {}

  /** Returns the files below a folder, sorted, as relative names with forward slashes. */
  static List<String> list(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path entry : entries(folder)) {
      if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
        for (String name : list(entry)) {
          names.add(entry.getFileName() + "/" + name);
        }
      } else {
        names.add(String.valueOf(entry.getFileName()));
      }
    }
    Collections.sort(names);
    return names;
  }

  static void delete(Path path) throws IOException {
    for (Path entry : entries(path)) {
      delete(entry);
    }
    Files.deleteIfExists(path);
  }

  /** Deletes a folder if it is empty, and returns whether it was. */
  static boolean deleteIfEmpty(Path folder) throws IOException {
    return Files.isDirectory(folder, NOFOLLOW_LINKS)
        && entries(folder).isEmpty()
        && Files.deleteIfExists(folder);
  }

  public static void move(Path from, Path to) throws IOException {
    createParent(to);
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Waits until a file's content is on the disk. */
  public static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  /** Does the same for a folder's list of names, where the system can. */
  static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows and some network file systems cannot open or sync a folder.
    }
  }

  static void createParent(Path file) throws IOException {
    Path parent = file.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }

  /** Returns whether a path is one of the files under any name, by a link or otherwise. */
  public static boolean isAmong(Path path, Collection<Path> files) throws IOException {
    for (Path file : files) {
      if (Files.exists(path) && Files.exists(file) && Files.isSameFile(path, file)) {
        return true;
      }
    }
    return false;
  }

  private static List<Path> entries(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
        for (Path entry : stream) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }
}

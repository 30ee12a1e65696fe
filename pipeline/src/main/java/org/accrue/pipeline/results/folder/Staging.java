package org.accrue.pipeline.results.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.summary.RunSummary;

/**
 * The hidden folder in which a run is written, and the swap that puts it in place.
 *
 * <p>No file system swaps many files at once. So the earlier summary leaves first and the new one
 * arrives last, and the folder never looks finished in between. Earlier files wait in {@code old},
 * and a journal names the new ones, so that a swap which fails or is killed can be undone.
 */
final class Staging {
  static final String NAME = ".accrue-staging";

  /**
   * The folders that this process holds. Closing any channel to a file frees the process's lock on
   * it, so a second run here must be refused before it opens one.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path held;
  private final Path target;
  private final Path root;
  private final Path fresh;
  private final Path old;
  private final Path journal;
  private final FileChannel lock;

  /** Takes the folder for this run, and undoes whatever a killed run left half done. */
  Staging(Path target) throws IOException {
    this.target = target;
    this.root = target.resolve(NAME);
    this.fresh = root.resolve("new");
    this.old = root.resolve("old");
    this.journal = root.resolve("journal");
    Files.createDirectories(root);
    held = root.toRealPath();
    if (!HELD.add(held)) {
      throw taken();
    }
    try {
      lock = claim();
    } catch (IOException | RuntimeException e) {
      HELD.remove(held);
      throw e;
    }
  }

  private FileChannel claim() throws IOException {
    FileChannel channel = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
    try {
      if (isTaken(channel)) {
        throw taken();
      }
      clear();
      Files.createDirectory(fresh);
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private InputException taken() {
    return new InputException(
        target.toString(),
        "Another run is writing to this folder.",
        "Wait for it, or choose another --out.");
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      return false; // Some cluster file systems have no locks.
    }
  }

  /** Returns the folder of the new files. */
  Path fresh() {
    return fresh;
  }

  /** Replaces files of the target by the staged ones. Neither list holds the summary. */
  void swap(List<String> leaving, List<String> arriving) throws IOException {
    // After a power cut, a summary must not vouch for files that never reached the disk.
    for (String name : FileTrees.list(fresh)) {
      FileTrees.sync(fresh.resolve(name));
    }
    Path draft = root.resolve("journal.draft");
    Files.writeString(draft, String.join("\0", arriving));
    FileTrees.sync(draft);
    FileTrees.move(draft, journal);
    List<String> earlier = new ArrayList<>(leaving);
    earlier.add(0, RunSummary.FILE);
    for (String name : earlier) {
      if (Files.exists(target.resolve(name), NOFOLLOW_LINKS)) {
        FileTrees.move(target.resolve(name), old.resolve(name));
      }
    }
    for (String name : arriving) {
      FileTrees.move(fresh.resolve(name), target.resolve(name));
    }
    arriving.stream()
        .map(name -> target.resolve(name).toAbsolutePath().resolveSibling("."))
        .distinct()
        .forEach(FileTrees::syncFolder);
    FileTrees.move(fresh.resolve(RunSummary.FILE), target.resolve(RunSummary.FILE));
    FileTrees.syncFolder(target.toAbsolutePath());
    deleteEmptyFolders(leaving);
  }

  private void clear() throws IOException {
    if (Files.exists(journal) && Files.exists(fresh.resolve(RunSummary.FILE))) {
      undoSwap();
    }
    Files.deleteIfExists(journal);
    FileTrees.delete(fresh);
    FileTrees.delete(old);
  }

  /** Each step is a rename, so an undo that is itself killed can be run again. */
  private void undoSwap() throws IOException {
    List<String> arriving =
        Splitter.on('\0').omitEmptyStrings().splitToList(Files.readString(journal));
    for (String name : arriving) {
      if (isBelow(target, name)
          && !Files.exists(fresh.resolve(name))
          && Files.exists(target.resolve(name))) {
        FileTrees.move(target.resolve(name), fresh.resolve(name));
      }
    }
    deleteEmptyFolders(arriving);
    List<String> earlier = FileTrees.list(old);
    if (earlier.remove(RunSummary.FILE)) {
      earlier.add(RunSummary.FILE);
    }
    for (String name : earlier) {
      FileTrees.move(old.resolve(name), target.resolve(name));
    }
  }

  private void deleteEmptyFolders(List<String> names) throws IOException {
    for (String name : names) {
      if (name.contains("/") && isBelow(target, name)) {
        FileTrees.deleteIfEmpty(target.resolve(name.substring(0, name.lastIndexOf('/'))));
      }
    }
  }

  /** Returns whether a name stays inside the folder, passing through no link on the way. */
  static boolean isBelow(Path folder, String name) {
    Path path = folder;
    for (String part : Splitter.on('/').split(name)) {
      boolean odd = part.contains("\\") || part.contains(":") || part.contains("\0");
      if (odd || List.of("", ".", "..", NAME).contains(part)) {
        return false;
      }
      if (!path.equals(folder) && Files.isSymbolicLink(path)) {
        return false;
      }
      path = path.resolve(part);
    }
    return true;
  }

  /** Undoes an unfinished swap, and removes every trace of the staging. */
  void discard() throws IOException {
    try (lock) {
      clear();
      // While the lock is held, so that a run which starts now loses nothing.
      Files.deleteIfExists(root.resolve("journal.draft"));
      Files.deleteIfExists(root.resolve("lock"));
    } finally {
      HELD.remove(held);
    }
    FileTrees.deleteIfEmpty(root);
  }
}

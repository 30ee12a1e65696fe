package org.accrue.pipeline.results.folder;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.accrue.pipeline.input.InputException;

/** Writes a single file whole or not at all, for commands that have no result folder. */
public final class OutputFile {
  private OutputFile() {}

  /** The text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the text, and leaves the writer open. */
    void writeTo(Writer writer) throws IOException;
  }

  /** Refuses a target that is an input or a folder, or that exists without {@code overwrite}. */
  public static void check(Path target, boolean overwrite, Collection<Path> inputs)
      throws IOException {
    if (FileTrees.isAmong(target, inputs)) {
      throw new InputException(
          target.toString(), "This input would be replaced by the result.", "Choose another name.");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new InputException(
          target.toString(), "This is a folder or a device.", "Give the name of a file.");
    }
    if (Files.exists(target) && !overwrite) {
      throw new InputException(
          target.toString(),
          "The file exists.",
          "Give --overwrite to replace it, or choose another name.");
    }
  }

  /** Makes the {@link #check}, writes UTF-8 text beside the target, and renames it. */
  public static void write(Path target, boolean overwrite, Collection<Path> inputs, Content content)
      throws IOException {
    check(target, overwrite, inputs);
    // Not createTempFile, whose files only their owner may read.
    Path draft =
        target.resolveSibling(
            ".accrue-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      FileTrees.createParent(target);
      Files.createFile(draft).toFile().deleteOnExit();
    } catch (FileSystemException e) {
      throw new InputException(
          target.toString(), "The file cannot be written.", "Check the path and its permissions.");
    }
    try {
      try (Writer writer = Files.newBufferedWriter(draft)) {
        content.writeTo(writer);
      }
      FileTrees.sync(draft);
      FileTrees.move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

package org.accrue.pipeline.results.folder;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;

/**
 * A result folder that is written whole or not at all.
 *
 * <p>Files are staged, and {@link #commit} puts them in place with {@code summary.json} last.
 * Closing without a commit, or Ctrl-C, leaves the folder as it was. Inputs are never replaced or
 * deleted, and nor is any file that the earlier run's summary does not list.
 *
 * <pre>{@code
 * try (StagedFolder folder = StagedFolder.open(out, overwrite, inputs)) {
 *   try (TsvWriter table = folder.table("steps.tsv", "feature", "step")) { ... }
 *   folder.commit(summary);
 * }
 * }</pre>
 */
public final class StagedFolder implements Closeable {
  private final Path target;
  private final boolean overwrite;
  private final List<Path> inputs;
  private final List<Path> created;
  private final Staging staging;
  private final List<String> earlier = new ArrayList<>();
  private final Thread onExit =
      new Thread("accrue-cleanup") {
        @Override
        public void run() {
          try {
            discard();
          } catch (IOException e) {
            // The process is ending, and the next run in this folder clears what is left.
          }
        }
      };
  private boolean closed;

  private StagedFolder(Path target, boolean overwrite, Collection<Path> inputs) throws IOException {
    this.target = target;
    this.overwrite = overwrite;
    this.inputs = List.copyOf(inputs);
    this.created = new ArrayList<>();
    for (Path path = target.toAbsolutePath();
        path != null && !Files.exists(path, NOFOLLOW_LINKS);
        path = path.getParent()) {
      created.add(path);
    }
    this.staging = new Staging(target);
  }

  /**
   * Claims a folder, which need not exist. Call it before the work, so that a refusal comes early.
   *
   * @param overwrite whether a finished run in the folder may be replaced
   * @param inputs the files that this run reads
   */
  public static StagedFolder open(Path target, boolean overwrite, Collection<Path> inputs)
      throws IOException {
    if (Files.exists(target) && !Files.isDirectory(target)) {
      throw new InputException(target.toString(), "This is a file.", "Give --out a folder.");
    }
    StagedFolder folder;
    try {
      folder = new StagedFolder(target, overwrite, inputs);
    } catch (FileSystemException e) {
      throw new InputException(
          target.toString(),
          "The folder cannot be written"
              + (e.getReason() == null ? "." : ": " + e.getReason() + "."),
          "Check the path and its permissions, or choose another --out.");
    }
    try {
      Runtime.getRuntime().addShutdownHook(folder.onExit);
      folder.findEarlierRun();
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  private void findEarlierRun() throws IOException {
    Path summary = target.resolve(RunSummary.FILE);
    if (!Files.exists(summary, NOFOLLOW_LINKS)) {
      return;
    }
    Optional<List<String>> files = RunSummary.filesListedIn(summary);
    if (files.isEmpty()) {
      throw new InputException(
          summary.toString(),
          "This is not the summary of an accrue run, so it is not replaced.",
          "Move it, or choose another --out.");
    }
    if (!overwrite) {
      throw new InputException(
          target.toString(),
          "The folder holds a finished run.",
          "Give --overwrite to replace it, or choose another --out.");
    }
    for (String file : files.get()) {
      if (Staging.isBelow(target, file)) {
        earlier.add(file);
      }
    }
  }

  /** Returns the folder of staged files. Whatever is in it at the commit is part of the run. */
  public Path staged() {
    return staging.fresh();
  }

  /** Returns where to stage a file such as {@code figures/steps.svg}, with its folder made. */
  public synchronized Path file(String name) throws IOException {
    checkOpen();
    checkArgument(Staging.isBelow(staged(), name), "%s is not a name inside the folder", name);
    checkReplaceable(name);
    Path path = staged().resolve(name);
    FileTrees.createParent(path);
    return path;
  }

  /** Fills a file. */
  public interface Filling {
    void fill(Path file) throws IOException;
  }

  /** Replaces a file of the folder at once. It is no part of the run, and outlives a failure. */
  public synchronized void keep(String name, Filling filling) throws IOException {
    checkOpen();
    if (FileTrees.isAmong(target.resolve(name), inputs)) {
      checkReplaceable(name);
    }
    Path draft = staged().resolve(name);
    filling.fill(draft);
    FileTrees.sync(draft);
    FileTrees.move(draft, target.resolve(name));
  }

  /** Stages a UTF-8 text file. The caller closes the writer. */
  public Writer writer(String name) throws IOException {
    return Files.newBufferedWriter(file(name));
  }

  /** Stages a table. The caller closes it. */
  public TsvWriter table(String name, String... header) throws IOException {
    return new TsvWriter(writer(name), List.of(header));
  }

  /** Stages the summary as it stands, for a report that is drawn from {@link #staged}. */
  public void stageSummary(RunSummary summary) throws IOException {
    List<String> files = stagedFiles();
    files.add(RunSummary.FILE);
    summary.put(Keys.FILES, files);
    try (Writer writer = Files.newBufferedWriter(staged().resolve(RunSummary.FILE))) {
      summary.write(writer);
    }
  }

  /** Writes the summary with the list of all staged files, and puts the run in place. */
  public synchronized void commit(RunSummary summary) throws IOException {
    checkOpen();
    List<String> arriving = stagedFiles();
    for (String name : arriving) {
      checkReplaceable(name);
    }
    List<String> leaving = new ArrayList<>();
    for (String name : earlier) {
      Path path = target.resolve(name);
      if (!name.equals(RunSummary.FILE)
          && !Files.isDirectory(path, NOFOLLOW_LINKS)
          && !FileTrees.isAmong(path, inputs)) {
        leaving.add(name);
      }
    }
    stageSummary(summary);
    for (String name : arriving) {
      if (isForeign(name)) {
        setAside(name);
      }
    }
    staging.swap(leaving, arriving);
    created.clear();
    close();
  }

  /** Ctrl-C closes the folder under a run that is still going. */
  private void checkOpen() {
    if (closed) {
      throw new CancellationException("the folder is closed");
    }
  }

  private List<String> stagedFiles() throws IOException {
    List<String> files = FileTrees.list(staged());
    files.remove(RunSummary.FILE);
    return files;
  }

  private boolean isForeign(String name) {
    Path path = target.resolve(name);
    return Files.exists(path, NOFOLLOW_LINKS)
        && (!earlier.contains(name) || Files.isDirectory(path, NOFOLLOW_LINKS));
  }

  private void checkReplaceable(String name) throws IOException {
    Path path = target.resolve(name);
    if (FileTrees.isAmong(path, inputs)) {
      throw new InputException(
          path.toString(), "This input would be replaced by a result.", "Choose another --out.");
    }
    if (!Staging.isBelow(target, name) || Files.isDirectory(path, NOFOLLOW_LINKS)) {
      throw new InputException(
          path.toString(),
          "A folder, or a link to one, is in the way of a result.",
          "Move it, or choose another --out.");
    }
    if (!overwrite && isForeign(name)) {
      throw new InputException(
          path.toString(),
          "This file has the name of a result, and is not part of a finished run.",
          "Choose another --out, or give --overwrite, which keeps it as " + name + ".old.");
    }
  }

  private void setAside(String name) throws IOException {
    Path aside = target.resolve(name + ".old");
    for (int number = 2; Files.exists(aside, NOFOLLOW_LINKS); number++) {
      aside = target.resolve(name + ".old" + number);
    }
    FileTrees.move(target.resolve(name), aside);
  }

  /** Drops whatever was staged and not committed. */
  @Override
  public void close() throws IOException {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      // The process is already ending, and the hook finds nothing left to do.
    }
  }

  private synchronized void discard() throws IOException {
    if (!closed) {
      closed = true;
      staging.discard();
      for (Path folder : created) {
        FileTrees.deleteIfEmpty(folder);
      }
    }
  }
}

package org.accrue.pipeline.results.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;

/** A result folder that is opened for reading. */
public final class FinishedRun {
  /** The name of the report in a result folder. */
  public static final String PAGE = "report.html";

  private final Path folder;
  private final RunSummary summary;
  private final List<String> files;

  private FinishedRun(Path folder, RunSummary summary) {
    this.folder = folder;
    this.summary = summary;
    int format = summary.require(Keys.FORMAT);
    if (format < 1 || format > RunSummary.FORMAT) {
      throw new InputException(
          folder.toString(),
          "The folder has format "
              + format
              + ", and this release reads format "
              + RunSummary.FORMAT
              + ".",
          "Use the release that wrote it, or a later one.");
    }
    files = List.copyOf(summary.require(Keys.FILES));
    if (!files.stream().allMatch(file -> Staging.isBelow(folder, file))) {
      throw Json.damaged(summary.file());
    }
  }

  /** Opens a folder, refusing one that is unfinished, damaged or of a later format. */
  public static FinishedRun open(Path folder) {
    Path summary = folder.resolve(RunSummary.FILE);
    if (!Files.isRegularFile(summary)) {
      throw new InputException(
          folder.toString(),
          Files.isDirectory(folder)
              ? "The folder has no summary.json, so it is not a finished run."
              : Files.exists(folder) ? "This is a file, not a folder." : "There is no such folder.",
          "Give a folder that accrue wrote.");
    }
    return new FinishedRun(folder, RunSummary.read(summary));
  }

  /** Returns whether a file of a folder belongs to its report, and so can be drawn again. */
  public static boolean isDrawn(String file) {
    return file.equals(PAGE) || file.startsWith("figures/");
  }

  /** Returns the folder. */
  public Path folder() {
    return folder;
  }

  /** Returns the content of {@code summary.json}. */
  public RunSummary summary() {
    return summary;
  }

  /** Returns the files that the run wrote, {@code summary.json} among them. */
  public List<String> files() {
    return files;
  }

  /** Returns a file of the run, and refuses a run that lacks it by naming its content. */
  public Path file(String name, String content) {
    if (!files.contains(name)) {
      throw new InputException(
          folder.toString(),
          "The run has no " + content + " (" + name + ").",
          "Give the folder of a whole fit. Shares go to 'accrue merge' first.");
    }
    return folder.resolve(name);
  }
}

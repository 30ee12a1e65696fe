package org.accrue.pipeline.job.step;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.report.Report;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;

/** A job's result folder and summary while it works. Warnings that pass through it are recorded. */
public final class Recording implements Consumer<Notice>, Closeable {
  public final StagedFolder folder;
  public final RunSummary summary;
  private final Destination out;
  private final Consumer<Notice> notices;

  /** Claims the folder, so that a refusal comes before the work. */
  public Recording(Destination out, List<Path> inputs, Consumer<Notice> notices)
      throws IOException {
    this.out = out;
    this.notices = notices;
    summary = new RunSummary(out.command());
    folder = StagedFolder.open(out.folder(), out.overwrite(), inputs);
  }

  /**
   * Refuses a folder with a run's tables in it, which overwriting would delete to put a mere view
   * in their place.
   */
  public static void checkHoldsNoResults(Path target) {
    if (Files.exists(target.resolve(RunSummary.FILE))
        && FinishedRun.open(target).summary().has(Keys.FEATURES)) {
      throw new InputException(
          target.toString(), "The folder holds another run's results.", "Choose another --out.");
    }
  }

  @Override
  public synchronized void accept(Notice notice) {
    if (notice.isWarning()) {
      summary.addWarning(notice.text());
    }
    notices.accept(notice);
  }

  /** Adds the report if it is wanted and this is no mere share, and puts the run in place. */
  public void commit() throws IOException {
    if (out.report() && !summary.isShare()) {
      folder.stageSummary(summary);
      Report report;
      try {
        report = Report.of(List.of(FinishedRun.open(folder.staged())), OptionalDouble.empty());
      } catch (RuntimeException | OutOfMemoryError e) {
        // A fit may have taken hours, and is not to be lost for want of a figure.
        accept(
            new Notice(
                Notice.Kind.NO_REPORT,
                "The report could not be drawn. The tables are complete, and 'accrue report' can try again."));
        folder.commit(summary);
        throw e;
      }
      report.stage(folder);
    }
    folder.commit(summary);
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}

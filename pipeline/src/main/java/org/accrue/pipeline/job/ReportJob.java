package org.accrue.pipeline.job;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.report.Report;
import org.accrue.pipeline.results.folder.FileTrees;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.RunSummary;

/** {@code accrue report}: draws a report from the tables of result folders, with no new fit. */
public final class ReportJob {
  private final List<Path> folders;
  private OptionalDouble threshold = OptionalDouble.empty();

  /**
   * Takes one folder of any kind, or up to eight with models to set side by side.
   *
   * @throws IllegalArgumentException if there is none
   */
  public ReportJob(List<Path> folders) {
    checkArgument(!folders.isEmpty(), "there is no folder to report");
    this.folders = List.copyOf(folders);
  }

  /** Sets the least flux of an edge in the network. The default keeps the figure clear. */
  @CanIgnoreReturnValue
  public ReportJob fluxThreshold(double flux) {
    if (!(flux >= 0 && flux <= 1)) {
      throw new InputException(
          "--flux-threshold is " + flux + ".", "Give a probability, such as 0.05.");
    }
    threshold = OptionalDouble.of(flux);
    return this;
  }

  /** Replaces the report in the one folder, whose tables are unchanged, and returns the page. */
  @CanIgnoreReturnValue
  public Path run() throws IOException {
    if (folders.size() > 1) {
      throw new InputException(
          "A report of several fits needs a folder of its own.",
          "Give --out a folder that is not one of them.");
    }
    Report.redraw(folders.get(0), threshold);
    return folders.get(0).resolve(Report.PAGE);
  }

  /** Writes the report to a folder, which must hold no other results, and returns the page. */
  @CanIgnoreReturnValue
  public Path run(Destination out) throws IOException {
    Path target = out.folder();
    if (FileTrees.isAmong(target, folders)) {
      return run();
    }
    List<FinishedRun> runs = folders.stream().map(FinishedRun::open).toList();
    Recording.checkHoldsNoResults(target);
    try (Recording run = new Recording(out.withoutReport(), List.of(), notice -> {})) {
      Report.of(runs, threshold).stage(run.folder);
      for (Path folder : folders) {
        run.summary.addInput(InputFile.read(folder.resolve(RunSummary.FILE)).provenance("summary"));
      }
      run.commit();
    }
    return target.resolve(Report.PAGE);
  }
}

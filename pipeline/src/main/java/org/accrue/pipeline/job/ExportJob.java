package org.accrue.pipeline.job;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.accrue.pipeline.export.Annotated;
import org.accrue.pipeline.export.Auspice;
import org.accrue.pipeline.export.Exporter;
import org.accrue.pipeline.export.Itol;
import org.accrue.pipeline.export.Microreact;
import org.accrue.pipeline.export.Nexus;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;

/**
 * {@code accrue export}: writes a folder's tree, calls, imputed cells, ancestors and gains for
 * another program.
 */
public final class ExportJob {
  /** The programs that can be written for. */
  public enum Target {
    ITOL,
    MICROREACT,
    AUSPICE,
    /** FigTree, ape and treeio. */
    NEXUS
  }

  private final Path folder;
  private final Target target;

  /** Takes a result folder that has a tree. */
  public ExportJob(Path folder, Target target) {
    this.folder = folder;
    this.target = target;
  }

  /**
   * Writes to a folder, which must hold no other results, and returns a sentence on how to open the
   * files.
   */
  @CanIgnoreReturnValue
  public String run(Destination out, Consumer<Notice> notices) throws IOException {
    ResultFolder results = new ResultFolder(FinishedRun.open(folder), OptionalDouble.empty());
    if (!results.hasTree()) {
      throw new InputException(
          folder.toString(),
          "The run has no tree to export.",
          "Give a folder that infer, run or prune made with --tree.");
    }
    Recording.checkHoldsNoResults(out.folder());
    try (Recording run = new Recording(out.withoutReport(), List.of(), notices)) {
      Exporter exporter =
          switch (target) {
            case ITOL -> new Itol();
            case MICROREACT -> new Microreact();
            case AUSPICE -> new Auspice();
            case NEXUS -> new Nexus();
          };
      String advice = exporter.write(new Annotated(results), run.folder);
      if (!results.hasAncestors()) {
        run.accept(
            new Notice(
                Notice.Kind.UNDERSTOOD,
                "This run inferred no ancestors, so they follow the rule of pruning and no cell is imputed. 'accrue infer' gives both."));
      }
      results
          .summary()
          .get(Keys.TREES)
          .ifPresent(
              trees ->
                  run.accept(
                      new Notice(
                          Notice.Kind.UNDERSTOOD,
                          "This is tree " + trees.used().get(0) + " of the sample.")));
      run.summary.addInput(InputFile.read(folder.resolve(RunSummary.FILE)).provenance("summary"));
      run.commit();
      return advice;
    }
  }
}

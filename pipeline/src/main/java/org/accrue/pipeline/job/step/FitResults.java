package org.accrue.pipeline.job.step;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.resampling.Bootstrap;
import org.accrue.fitter.summary.Estimates;
import org.accrue.fitter.summary.ModelEstimates;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.shards.Fingerprint;
import org.accrue.pipeline.results.shards.ReplicateFile;
import org.accrue.pipeline.results.summary.BootstrapRecord;
import org.accrue.pipeline.results.summary.ConvergenceRecord;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.Replicates;
import org.accrue.pipeline.results.summary.RunSummary;
import org.accrue.pipeline.results.summary.SamplingRecord;
import org.accrue.pipeline.results.summary.ShareRecord;
import org.accrue.pipeline.results.summary.ShrinkageRecord;
import org.accrue.pipeline.results.summary.Summaries;
import org.accrue.pipeline.results.tables.FitFiles;
import org.accrue.pipeline.results.tables.PathwayTables;
import org.accrue.pipeline.results.tables.SavedModel;

/** Takes a fit through its warnings and its bootstrap to the files of a result folder. */
public final class FitResults {
  private FitResults() {}

  /**
   * Runs some replicates and stages the results. A partial share gets no intervals, but what {@link
   * Merge} needs to make them; one without replicate 0 gets nothing else.
   */
  public static ModelEstimates stage(
      FitData data,
      Fit fit,
      Replicates share,
      StagedFolder folder,
      RunSummary summary,
      Consumer<Notice> warnings)
      throws IOException {
    data.warnings(fit, share.total()).forEach(warnings);
    ModelEstimates estimates = new ModelEstimates(fit.model());
    summarise(fit, estimates, summary);
    Bootstrap bootstrap =
        share.last() == 0
            ? null
            : Bootstrap.run(fit, estimates.transitions(), Math.max(1, share.first()), share.last());
    if (share.first() == 0) {
      data.writeNodes(fit, folder);
      new PathwayTables(data.features(), estimates)
          .write(folder, share.partial() ? null : bootstrap);
      FitFiles.writeTrace(fit, folder);
      new SavedModel(data.features(), fit.model(), fit.depths()).stage(folder);
    }
    summary.addOptions(Map.of("bootstrap", share.total()));
    if (share.partial()) {
      if (bootstrap != null) {
        ReplicateFile.write(bootstrap.replicates(), folder.file(ReplicateFile.NAME));
      }
      summary.put(
          Keys.SHARE,
          new ShareRecord(
              share.total(),
              share.first(),
              share.last(),
              data.fingerprint(),
              Json.values(fit.options().describe()),
              Fingerprint.of(fit.model())));
    } else if (bootstrap != null) {
      FitFiles.writeFirstSteps(data.features(), bootstrap, folder);
      summary.put(Keys.BOOTSTRAP, new BootstrapRecord(share.total()));
    }
    return estimates;
  }

  private static void summarise(Fit fit, Estimates estimates, RunSummary summary) {
    summary.addOptions(fit.options().describe());
    summary.put(Keys.METHOD, fit.options().method().label());
    summary.put(Keys.MODEL, fit.options().model().label());
    summary.put(Keys.LOG_LIKELIHOOD, fit.logLikelihood());
    summary.put(Keys.OBJECTIVE, fit.objective());
    summary.put(Keys.CONVERGENCE, ConvergenceRecord.of(fit));
    fit.shrinkage().ifPresent(chosen -> summary.put(Keys.SHRINKAGE, ShrinkageRecord.of(chosen)));
    if (fit.options().learntDepths()) {
      summary.put(Keys.SAMPLING, SamplingRecord.of(fit.depths()));
    }
    fit.tree().ifPresent(tree -> summary.put(Keys.TREE, tree.process()));
    summary.put(Keys.SUMMARIES, Summaries.of(estimates));
  }
}

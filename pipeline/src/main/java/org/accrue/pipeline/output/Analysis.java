package org.accrue.pipeline.output;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.step.FitData;
import org.accrue.pipeline.job.step.FitResults;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.results.summary.Replicates;

/**
 * Named data on its way to a result folder, one step at a time. {@link
 * org.accrue.pipeline.job.FitJob} takes the same steps in one call, and adds the report.
 *
 * <pre>{@code
 * Analysis analysis = Analysis.of(dataset, options.method());
 * analysis.writeData(folder, summary);
 * analysis.writeFit(analysis.fit(options), Share.whole(100), folder, summary, summary::addWarning);
 * }</pre>
 */
public final class Analysis {
  private final FitData data;

  private Analysis(FitData data) {
    this.data = data;
  }

  /** Takes pairs that come from elsewhere. */
  public static Analysis of(List<String> features, List<Observation> pairs) {
    return new Analysis(FitData.of(features, pairs, false));
  }

  /** Takes a data set that was read for a method. */
  public static Analysis of(Dataset dataset, Method method) {
    return new Analysis(FitData.of(dataset, method));
  }

  /** Takes pairs that were pruned from a tree earlier, so that fits warn of the bias. */
  public static Analysis ofPruned(List<String> features, List<Observation> pairs) {
    return new Analysis(FitData.of(features, pairs, true));
  }

  /** Returns the names of the features. */
  public List<String> features() {
    return data.features();
  }

  /** Returns the pairs; for the tree method, each tip as a cross-sectional sample. */
  public List<Observation> samples() {
    return data.samples();
  }

  /** Returns the reasons to doubt a fit that has a bootstrap of so many replicates. */
  public List<String> warnings(Fit fit, int replicates) {
    return new ArrayList<>(Lists.transform(data.warnings(fit, replicates), Notice::text));
  }

  /**
   * Fits a model.
   *
   * @throws IllegalArgumentException if the method takes a tree and the data are pairs, or the
   *     reverse
   * @throws org.accrue.pipeline.input.InputException if a tip has over 22 features that are not 0
   * @throws org.accrue.fitter.runtime.LimitException if the job is too large
   */
  public Fit fit(FitOptions options) {
    return data.fit(options);
  }

  /** Stages the files that describe the data. */
  public void writeData(OutputFolder folder, Summary summary) throws IOException {
    data.write(folder.staged, summary.content);
  }

  /** Gives the warnings on a fit, runs a share of its bootstrap, and stages the results. */
  public PathwayTables writeFit(
      Fit fit, Share share, OutputFolder folder, Summary summary, Consumer<String> warnings)
      throws IOException {
    Replicates replicates =
        new Replicates(share.replicates(), share.first(), share.last(), share.partial());
    return new PathwayTables(
        FitResults.stage(
                data,
                fit,
                replicates,
                folder.staged,
                summary.content,
                notice -> warnings.accept(notice.text()))
            .pathways());
  }
}

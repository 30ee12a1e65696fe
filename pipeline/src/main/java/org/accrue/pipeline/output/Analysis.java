package org.accrue.pipeline.output;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.WholeTree;
import org.jspecify.annotations.Nullable;

/**
 * Named data on its way to a result folder: what {@code run}, {@code fit} and {@code compare} do
 * once they have read their inputs.
 *
 * <pre>{@code
 * Analysis analysis = Analysis.of(dataset, options.method());
 * analysis.writeData(folder, summary);
 * analysis.writeFit(analysis.fit(options), Share.whole(100), folder, summary, summary::addWarning);
 * }</pre>
 */
public final class Analysis {
  private final List<String> features;
  private final List<Observation> pairs;
  private final @Nullable Dataset dataset;
  private final @Nullable WholeTree tree;

  private Analysis(
      List<String> features,
      List<Observation> pairs,
      @Nullable Dataset dataset,
      @Nullable WholeTree tree) {
    this.features = List.copyOf(features);
    this.pairs = List.copyOf(pairs);
    this.dataset = dataset;
    this.tree = tree;
  }

  /** Takes pairs that come from elsewhere. */
  public static Analysis of(List<String> features, List<Observation> pairs) {
    return new Analysis(features, pairs, null, null);
  }

  /** Takes a data set that was read for a method. */
  public static Analysis of(Dataset dataset, Method method) {
    WholeTree tree = method == Method.TREE ? new WholeTree(dataset) : null;
    return new Analysis(dataset.features(), dataset.observations(), dataset, tree);
  }

  /** Returns the names of the features. */
  public List<String> features() {
    return features;
  }

  /** Returns the pairs; for the tree method, each tip as a cross-sectional sample. */
  public List<Observation> samples() {
    if (tree == null) {
      return pairs;
    }
    TreeData data = tree.data();
    return IntStream.range(0, data.nodes())
        .filter(data::isTip)
        .mapToObj(tip -> Observation.crossSectional(data.calls(tip)))
        .toList();
  }

  /** Fits a model. */
  public Fit fit(FitOptions options) {
    return tree == null
        ? Fitter.fit(Observations.of(pairs), options)
        : Fitter.fit(tree.data(), options);
  }

  /** Stages the files that describe the data. */
  public void writeData(OutputFolder folder, Summary summary) throws IOException {
    if (dataset != null) {
      DatasetFiles.write(dataset, folder, summary);
      return;
    }
    try (Writer writer = folder.writer("observations.txt")) {
      DatasetFiles.writePairs(pairs, writer);
    }
    summary.json().add("features", Summary.array(features));
    summary.json().addProperty("observations", pairs.size());
    JsonObject counts = new JsonObject();
    counts.addProperty("rows", pairs.size());
    counts.addProperty("kept", pairs.size());
    summary.json().add("counts", counts);
  }

  /** Gives the warnings on a fit, runs a share of its bootstrap, and stages the results. */
  public PathwayTables writeFit(
      Fit fit, Share share, OutputFolder folder, Summary summary, Consumer<String> warnings)
      throws IOException {
    FitWarnings.of(fit, features, samples(), share.replicates()).forEach(warnings);
    if (tree != null) {
      FitWarnings.onLengths(tree.data()).ifPresent(warnings);
    }
    if (dataset != null && tree != null && share.first() == 0) {
      TreeTables.write(dataset, tree, fit.tree().orElseThrow(), folder);
    }
    return FitFiles.write(fit, features, share, this::fingerprint, folder, summary);
  }

  private String fingerprint() {
    return tree == null ? Fingerprint.of(features, pairs) : Fingerprint.of(features, tree.data());
  }
}

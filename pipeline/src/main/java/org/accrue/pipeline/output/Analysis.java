package org.accrue.pipeline.output;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.fitter.likelihood.Cube;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.Pruning;
import org.accrue.pipeline.phylogeny.Verdict;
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
  private final boolean pruned;

  private Analysis(
      List<String> features,
      List<Observation> pairs,
      @Nullable Dataset dataset,
      @Nullable WholeTree tree,
      boolean pruned) {
    this.pruned = pruned;
    this.features = List.copyOf(features);
    this.pairs = List.copyOf(pairs);
    this.dataset = dataset;
    this.tree = tree;
  }

  /** Takes pairs that come from elsewhere. */
  public static Analysis of(List<String> features, List<Observation> pairs) {
    return new Analysis(features, pairs, null, null, false);
  }

  /** Takes pairs that were pruned from a tree earlier. */
  public static Analysis ofPruned(List<String> features, List<Observation> pairs) {
    return new Analysis(features, pairs, null, null, true);
  }

  /** Takes a data set that was read for a method. */
  public static Analysis of(Dataset dataset, Method method) {
    WholeTree tree = method == Method.TREE ? new WholeTree(dataset) : null;
    return new Analysis(
        dataset.features(),
        dataset.observations(),
        dataset,
        tree,
        tree == null && dataset.pruning().isPresent());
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
        .mapToObj(tip -> Observation.crossSectional(likelierCalls(data, tip)))
        .toList();
  }

  /** A cell that holds a probability is not unknown. */
  private static Pattern likelierCalls(TreeData data, int tip) {
    StringBuilder calls = new StringBuilder();
    for (int feature = 0; feature < data.features(); feature++) {
      double prior = data.prior(tip, feature);
      calls.append(prior > 0.5 ? '1' : prior < 0.5 ? '0' : data.calls(tip).at(feature));
    }
    return Pattern.of(calls);
  }

  /** The fitter would refuse the same tips, but does not know their names. */
  private static void checkWidths(Pruning pruning) {
    Tree named = pruning.states().tree();
    List<String> wide =
        IntStream.range(1, named.size())
            .filter(node -> named.isTip(node) && pruning.verdict(node) == Verdict.KEPT)
            .filter(tip -> pruning.states().pattern(tip).width() > Cube.MAX_WIDTH)
            .mapToObj(named::name)
            .toList();
    if (!wide.isEmpty()) {
      throw new InputException(
          "The limit is "
              + Cube.MAX_WIDTH
              + " features that are 1 or unknown in a tip, and these have more: "
              + Wording.list(wide)
              + ".",
          "Choose fewer --features, or take those rows out of the table.");
    }
  }

  /** Returns the reasons to doubt a fit that has a bootstrap of so many replicates. */
  public List<String> warnings(Fit fit, int replicates) {
    List<String> warnings = FitWarnings.of(fit, features, samples(), replicates);
    if (tree != null) {
      FitWarnings.onLengths(tree.data()).ifPresent(warnings::add);
    }
    if (pruned) {
      warnings.add(
          "These estimates carry the bias of reconstruction and pruning, which can be large, and"
              + " which bootstrap intervals do not show. Check any ordering with 'accrue run --method"
              + " tree'.");
    }
    return warnings;
  }

  /** Fits a model. */
  public Fit fit(FitOptions options) {
    if (dataset != null) {
      dataset.pruning().ifPresent(Analysis::checkWidths);
    }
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
    warnings(fit, share.replicates()).forEach(warnings);
    if (dataset != null && tree != null && share.first() == 0) {
      TreeTables.write(dataset, tree, fit.tree().orElseThrow(), folder);
    }
    return FitFiles.write(fit, features, share, this::fingerprint, folder, summary);
  }

  private String fingerprint() {
    return tree == null ? Fingerprint.of(features, pairs) : Fingerprint.of(features, tree.data());
  }
}

package org.accrue.pipeline.job.step;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.DataChecks;
import org.accrue.fitter.diagnostics.Finding;
import org.accrue.fitter.diagnostics.FitChecks;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.method.TreeFit;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.job.io.JobInput;
import org.accrue.pipeline.job.io.Pairs;
import org.accrue.pipeline.job.io.PairsInput;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.Verdict;
import org.accrue.pipeline.phylogeny.WholeTree;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.shards.Fingerprint;
import org.accrue.pipeline.results.summary.Counts;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.accrue.pipeline.results.tables.DatasetFiles;
import org.accrue.pipeline.results.tables.FitFiles;
import org.accrue.pipeline.results.tables.NodeTables;
import org.jspecify.annotations.Nullable;

/** Named data that are ready to be fitted: pairs, or a whole tree. */
public final class FitData {
  private final List<String> features;
  private final List<Observation> pairs;
  private final @Nullable Dataset dataset;
  private final @Nullable WholeTree tree;
  private final boolean pruned;
  private @Nullable Pairs file;

  private FitData(
      List<String> features,
      List<Observation> pairs,
      @Nullable Dataset dataset,
      @Nullable WholeTree tree,
      boolean pruned) {
    this.features = List.copyOf(features);
    this.pairs = List.copyOf(pairs);
    this.dataset = dataset;
    this.tree = tree;
    this.pruned = pruned;
  }

  /** Takes pairs, which may have been pruned from a tree earlier. */
  public static FitData of(List<String> features, List<Observation> pairs, boolean pruned) {
    return new FitData(features, pairs, null, null, pruned);
  }

  /** Takes a data set that was read for a method. */
  public static FitData of(Dataset dataset, Method method) {
    checkArgument(
        !method.usesWholeTree() || dataset.pruning().isPresent(),
        "the %s method needs a tree",
        method.label());
    // Only a data set that was read as a whole tree records no rule of pruning.
    checkArgument(
        method.usesWholeTree()
            || dataset.pruning().isEmpty()
            || dataset.options().containsKey("independence"),
        "the %s method takes independent pairs, so read the data without wholeTree(true)",
        method.label());
    WholeTree tree = method.usesWholeTree() ? new WholeTree(dataset) : null;
    return new FitData(
        dataset.features(),
        dataset.observations(),
        dataset,
        tree,
        tree == null && dataset.pruning().isPresent());
  }

  /** Reads an input as a method needs it. */
  public static FitData read(JobInput input, Method method, Consumer<Notice> notices) {
    if (input instanceof TableInput tables) {
      return of(tables.read(method.usesWholeTree(), notices), method);
    }
    if (method.usesWholeTree()) {
      throw new InputException(
          "--method " + method.label() + " needs a tree, and a pairs file has none.",
          "Give --tree and --profiles to 'accrue run'.");
    }
    Pairs pairs = ((PairsInput) input).read(notices);
    if (pairs.areEveryEdge()) {
      notices.accept(
          new Notice(
              Notice.Kind.DEPENDENT_PAIRS,
              "These pairs are every edge of a tree. They are not independent, so the fit looks more certain than it is. Take them from 'accrue prune' with its default rule."));
    }
    FitData data = of(pairs.features(), pairs.observations(), pairs.arePruned());
    data.file = pairs;
    return data;
  }

  public List<String> features() {
    return features;
  }

  /** Returns the tree and tables that the data came from, unless they came as pairs. */
  public Optional<Dataset> dataset() {
    return Optional.ofNullable(dataset);
  }

  /** Returns the pairs, or each tip of a whole tree as a cross-sectional sample. */
  public List<Observation> samples() {
    return tree == null ? pairs : DataChecks.tipsAsSamples(tree.data());
  }

  /** Fits a model. */
  public Fit fit(FitOptions options) {
    dataset().ifPresent(FitData::checkWidths);
    return tree == null
        ? Fitter.fit(Observations.of(pairs), options)
        : Fitter.fit(tree.data(), options);
  }

  /** The fitter would refuse the same samples, but does not know their names. */
  private static void checkWidths(Dataset dataset) {
    List<String> wide = new ArrayList<>();
    List<String> samples = dataset.sampleNames();
    for (int at = 0; at < samples.size(); at++) {
      if (dataset.observations().get(at).descendant().width() > Cube.MAX_WIDTH) {
        wide.add(samples.get(at));
      }
    }
    dataset
        .pruning()
        .ifPresent(
            pruning -> {
              Tree named = pruning.states().tree();
              IntStream.range(1, named.size())
                  .filter(node -> named.isTip(node) && pruning.verdict(node) == Verdict.KEPT)
                  .filter(tip -> pruning.states().pattern(tip).width() > Cube.MAX_WIDTH)
                  .forEach(tip -> wide.add(named.name(tip)));
            });
    if (!wide.isEmpty()) {
      throw new InputException(
          "The limit is "
              + Cube.MAX_WIDTH
              + " features that are 1 or unknown in a sample, and these have more: "
              + Wording.list(wide)
              + ".",
          "Use 'accrue infer', which has no such limit, or choose fewer --features.");
    }
  }

  /** Returns the reasons to doubt a fit that has a bootstrap of so many replicates. */
  public List<Notice> warnings(Fit fit, int replicates) {
    List<Finding> findings = new ArrayList<>(FitChecks.of(fit, samples(), replicates));
    if (tree != null) {
      DataChecks.onLengths(tree.data()).ifPresent(findings::add);
    }
    if (pruned) {
      findings.add(new Finding.PruningBias());
    }
    return findings.stream().map(new FindingWords(features)::of).toList();
  }

  /** Stages the files that describe the data. */
  public void write(StagedFolder folder, RunSummary summary) throws IOException {
    if (dataset != null) {
      DatasetFiles.write(dataset, folder, summary);
      return;
    }
    if (file != null) {
      summary.addInput(file.file().provenance("pairs"));
      summary.addOptions(file.areOfLosses() ? Map.of("losses", true) : Map.of());
    }
    DatasetFiles.writePairs(pairs, folder);
    summary.put(Keys.FEATURES, features);
    summary.put(Keys.OBSERVATIONS, pairs.size());
    summary.put(Keys.COUNTS, Counts.withoutTree(pairs.size(), pairs.size()));
    if (pruned) {
      summary.put(Keys.PRUNED, true);
    }
  }

  /** Stages what a fit of a whole tree says of its nodes. */
  void writeNodes(Fit fit, StagedFolder folder) throws IOException {
    if (dataset != null && tree != null) {
      TreeFit found = fit.tree().orElseThrow();
      WholeTree whole = tree;
      new NodeTables(
              features,
              whole.states(),
              (node, feature) -> found.present(whole.number(node), feature),
              (feature, present) -> found.process().calledPresent(present),
              List.of())
          .write(true, folder);
      FitFiles.writeGains(features, found, folder);
    }
  }

  String fingerprint() {
    return tree == null ? Fingerprint.of(features, pairs) : Fingerprint.of(features, tree.data());
  }
}

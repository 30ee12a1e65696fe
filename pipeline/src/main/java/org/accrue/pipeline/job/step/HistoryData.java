package org.accrue.pipeline.job.step;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.DataChecks;
import org.accrue.fitter.diagnostics.Finding;
import org.accrue.fitter.diagnostics.LossScreen;
import org.accrue.fitter.diagnostics.Parsimony;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.TipGroups;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.Workers;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.tree.TreeSample;
import org.accrue.pipeline.job.io.Source;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.DatasetOptions;
import org.accrue.pipeline.phylogeny.Grouping;
import org.accrue.pipeline.phylogeny.SampledTrees;
import org.accrue.pipeline.phylogeny.TimeOrigin;
import org.accrue.pipeline.phylogeny.WholeTree;
import org.accrue.pipeline.results.shards.ChainFile;
import org.accrue.pipeline.results.shards.Fingerprint;
import org.accrue.pipeline.results.summary.GroupRecord;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.TreesRecord;
import org.accrue.pipeline.results.tables.DatasetFiles;
import org.jspecify.annotations.Nullable;

/**
 * Named data that are ready for the sampler: one tree, a sample of trees, or independent samples.
 */
public final class HistoryData {
  /** The first tree. */
  public final Forest forest;

  private final Dataset dataset;
  private final WholeTree whole;
  private final @Nullable Grouping grouping;
  private final @Nullable TreeSample sample;
  private final @Nullable SampledTrees trees;
  private final String fingerprint;

  /** The age of the oldest root, if the trees are dated. */
  private final double rootAge;

  /** Reads an input. Every tree is checked now, and not when its turn comes. */
  public HistoryData(TableInput input, InferSettings settings, Consumer<Notice> notices) {
    Source source = input.tree();
    DatasetOptions options = input.options().copy().probabilities(true);
    if (settings.group != null) {
      options.table().group(settings.group);
    }
    if (settings.trees > 0 && options.hasTreeIndex()) {
      throw new InputException(
          "--trees and --tree-index are both given.", "Pool several trees, or choose one.");
    }
    if (settings.timeUnit != null) {
      TimeOrigin.checkRootStays(options);
    }
    sample =
        source == null || settings.trees == 0
            ? null
            : new TreeSample(source.read(), settings.trees, settings.burnIn, notices);
    dataset =
        new TableInput(
                sample == null ? source : Source.of(sample.tree(0)),
                input.tables(),
                options,
                input.names())
            .read(source != null, notices);
    trees = sample == null ? null : new SampledTrees(dataset, sample, options);
    whole = new WholeTree(dataset);
    Object column = dataset.options().get("group");
    grouping = column == null ? null : new Grouping(whole, column.toString(), notices);
    forest = forestOf(whole);
    StringBuilder hashes = new StringBuilder();
    double oldest = 0;
    for (int at = 0; at < settings.treeCount(); at++) {
      WholeTree tree = at == 0 ? whole : requireNonNull(trees).get(at);
      if (settings.timeUnit != null) {
        checkDated(tree.data(), sample == null ? "The tree" : "Tree " + sample.numbers().get(at));
        oldest = Math.max(oldest, (at == 0 ? forest : forestOf(tree)).ages[0]);
      }
      hashes.append(Fingerprint.of(dataset.features(), tree.data()));
    }
    rootAge = oldest;
    if (settings.timeUnit != null) {
      TimeOrigin.warnIfMoved(dataset, settings.timeUnit, notices);
    }
    fingerprint =
        grouping == null && sample == null
            ? hashes.toString()
            : Fingerprint.of(hashes.toString(), whole.groups());
  }

  private void checkDated(TreeData tree, String subject) {
    double[] lengths =
        IntStream.range(0, tree.nodes())
            .filter(node -> tree.parent(node) >= 0)
            .mapToDouble(tree::length)
            .toArray();
    long missing = Arrays.stream(lengths).filter(Double::isNaN).count();
    if (missing > 0 || Arrays.stream(lengths).noneMatch(length -> length > 0)) {
      throw new InputException(
          dataset.inputs().get(0).path(),
          subject
              + (missing == 0 || missing == lengths.length
                  ? " has no branch lengths"
                  : " has " + Wording.count(missing, "edge") + " with no length")
              + ", and --time-unit takes the lengths as times.",
          "Give a dated tree, as from BEAST, BactDating or TreeTime, or leave the option out.");
    }
  }

  private Forest forestOf(WholeTree tree) {
    TipGroups groups = grouping == null ? TipGroups.NONE : grouping.of(tree);
    return dataset.pruning().isPresent()
        ? Forest.ofTree(tree.data(), groups)
        : Forest.ofSamples(tree.data(), groups);
  }

  /** Returns a tree of those in use, counted from 1. */
  public Forest forest(int tree) {
    return tree == 1 ? forest : forestOf(requireNonNull(trees).get(tree - 1));
  }

  public List<String> features() {
    return dataset.features();
  }

  /** Stages the files that describe the data, and warns of what they cannot say under a model. */
  public void write(HistoryModel model, Workers workers, Recording run) throws IOException {
    DatasetFiles.write(dataset, run.folder, run.summary);
    if (grouping != null) {
      run.summary.put(
          Keys.GROUPS,
          grouping.names().stream()
              .map(name -> new GroupRecord(name, grouping.size(name)))
              .toList());
    }
    if (sample != null) {
      run.summary.put(Keys.TREES, new TreesRecord(sample.inFile(), sample.numbers()));
    }
    if (model.dated()) {
      run.summary.put(Keys.ROOT_AGE, rootAge);
    }
    List<Finding> findings =
        new ArrayList<>(DataChecks.onFeatures(DataChecks.tipsAsSamples(whole.data())));
    DataChecks.onLengths(whole.data()).ifPresent(findings::add);
    DataChecks.onGroups(forest).ifPresent(findings::add);
    LossScreen.of(forest, model, workers).ifPresent(findings::add);
    Parsimony.onScatter(forest, model).ifPresent(findings::add);
    findings.stream().map(new FindingWords(run.summary)::of).forEach(run);
  }

  /** Returns a hash of the features, the groups, and every tree with its calls. */
  public String fingerprint() {
    return fingerprint;
  }

  /** Returns finished chains, with the names of the first tree's nodes. */
  public ChainFile with(List<ChainRecord> chains, int warmUp) {
    int[] places = new int[whole.data().nodes()];
    for (int node = 0; node < forest.nodes(); node++) {
      places[forest.number(node)] = node;
    }
    List<Integer> forestNodes =
        IntStream.range(0, places.length).mapToObj(node -> places[whole.number(node)]).toList();
    return new ChainFile(whole.states(), forestNodes, forest.isTree(), warmUp, chains);
  }
}

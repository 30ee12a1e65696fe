package org.accrue.pipeline.results.tables;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.simulation.NearbyTrees;
import org.accrue.fitter.simulation.SimulatedTree;
import org.accrue.fitter.summary.Estimates;
import org.accrue.fitter.summary.ModelEstimates;
import org.accrue.pipeline.format.NewickWriter;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.PhyloXmlWriter;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Reconstruction;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.accrue.pipeline.results.summary.Summaries;
import org.jspecify.annotations.Nullable;

/** Writes simulated data, and the truth behind it in the files that a fit would write. */
public final class SimulatedFiles {
  private SimulatedFiles() {}

  /** Stages {@code model.json} and the tables of the true model. */
  public static void writeTruth(SavedModel truth, StagedFolder folder, RunSummary summary)
      throws IOException {
    Estimates estimates = new ModelEstimates(truth.model());
    new PathwayTables(truth.features(), estimates).write(folder, null);
    truth.stage(folder);
    summary.put(Keys.FEATURES, truth.features());
    summary.put(Keys.MODEL, truth.model().kind().label());
    summary.put(Keys.SUMMARIES, Summaries.of(estimates));
  }

  /** Stages {@code observations.txt}. */
  public static void writePairs(List<Observation> pairs, StagedFolder folder, RunSummary summary)
      throws IOException {
    DatasetFiles.writePairs(pairs, folder);
    summary.put(Keys.OBSERVATIONS, pairs.size());
  }

  /**
   * Stages the tree in both formats, {@code profiles.tsv}, and every node's true state.
   *
   * @param height what the lengths are multiplied by
   * @param groups the group of a node, if there are groups
   */
  public static void writeTree(
      SimulatedTree simulated,
      List<String> features,
      double height,
      @Nullable IntFunction<String> groups,
      StagedFolder folder,
      RunSummary summary)
      throws IOException {
    TreeData data = simulated.data();
    int[] preorder = data.preorder();
    Tree tree = named(data, height, preorder);
    try (Writer writer = folder.writer("tree.nwk")) {
      NewickWriter.write(tree, writer);
    }
    try (Writer writer = folder.writer("tree.xml")) {
      Reconstruction calls = Reconstruction.of(tree, tip -> data.calls(preorder[tip]));
      PhyloXmlWriter.write(calls, features, null, writer);
    }
    List<String> header = new ArrayList<>(List.of("tip"));
    header.addAll(features);
    if (groups != null) {
      header.add("group");
    }
    try (TsvWriter profiles = new TsvWriter(folder.writer("profiles.tsv"), header);
        TsvWriter states = folder.table("states.tsv", "node", "state", "state_text")) {
      for (int node = 0; node < tree.size(); node++) {
        Pattern state = simulated.states().get(preorder[node]);
        states.row(tree.name(node), state, TsvWriter.asText(state));
        if (tree.isTip(node)) {
          List<Object> cells = new ArrayList<>(List.of(tree.name(node)));
          Pattern calls = data.calls(preorder[node]);
          for (int feature = 0; feature < features.size(); feature++) {
            cells.add(calls.at(feature));
          }
          if (groups != null) {
            cells.add(groups.apply(preorder[node]));
          }
          profiles.row(cells);
        }
      }
    }
    summary.put(Keys.TREE, simulated.process());
  }

  /** Stages {@code trees.nwk}, with so many other trees of the same tips. */
  public static void writeTrees(
      TreeData truth, double height, int count, long seed, StagedFolder folder) throws IOException {
    try (Writer writer = folder.writer("trees.nwk")) {
      for (int at = 0; at < count; at++) {
        NewickWriter.write(
            named(
                NearbyTrees.draw(truth, new KeyedRandom(seed, KeyedRandom.Purpose.RESAMPLING, at)),
                height,
                truth.preorder()),
            writer);
      }
    }
  }

  /** Names the nodes by their places in the true tree's preorder. */
  private static Tree named(TreeData data, double height, int[] preorder) {
    int[] places = new int[preorder.length];
    String[] names = new String[preorder.length];
    int digits = Integer.toString(data.tips()).length();
    for (int place = 0, tips = 0; place < preorder.length; place++) {
      places[preorder[place]] = place;
      names[place] =
          data.isTip(preorder[place])
              ? "t" + Strings.padStart(Integer.toString(++tips), digits, '0')
              : "n" + (place - tips + 1);
    }
    return Tree.of(
        Arrays.stream(preorder)
            .map(data::parent)
            .map(parent -> parent < 0 ? -1 : places[parent])
            .toArray(),
        names,
        Arrays.stream(preorder)
            .mapToDouble(
                node ->
                    data.parent(node) < 0
                        ? Double.NaN
                        : Double.parseDouble(Numbers.rounded(height * data.length(node))))
            .toArray());
  }
}

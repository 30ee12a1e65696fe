package org.accrue.pipeline.results.tables;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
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

  /** Stages the tree in both formats, {@code profiles.tsv}, and every node's true state. */
  public static void writeTree(
      SimulatedTree simulated, List<String> features, StagedFolder folder, RunSummary summary)
      throws IOException {
    TreeData data = simulated.data();
    int[] preorder = data.preorder();
    Tree tree = named(data, preorder);
    try (Writer writer = folder.writer("tree.nwk")) {
      NewickWriter.write(tree, writer);
    }
    try (Writer writer = folder.writer("tree.xml")) {
      Reconstruction calls = Reconstruction.of(tree, tip -> data.calls(preorder[tip]));
      PhyloXmlWriter.write(calls, features, null, writer);
    }
    List<String> header = new ArrayList<>(List.of("tip"));
    header.addAll(features);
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
          profiles.row(cells);
        }
      }
    }
    summary.put(Keys.TREE, simulated.process());
  }

  private static Tree named(TreeData data, int[] preorder) {
    int[] places = new int[preorder.length];
    int[] parents = new int[preorder.length];
    String[] names = new String[preorder.length];
    double[] lengths = new double[preorder.length];
    int digits = Integer.toString(data.tips()).length();
    for (int place = 0, tips = 0; place < preorder.length; place++) {
      int node = preorder[place];
      places[node] = place;
      parents[place] = place == 0 ? -1 : places[data.parent(node)];
      lengths[place] =
          place == 0 ? Double.NaN : Double.parseDouble(Numbers.rounded(data.length(node)));
      names[place] =
          data.isTip(node)
              ? "t" + Strings.padStart(Integer.toString(++tips), digits, '0')
              : "n" + (place - tips + 1);
    }
    return Tree.of(parents, names, lengths);
  }
}

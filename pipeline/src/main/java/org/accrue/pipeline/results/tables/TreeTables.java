package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.accrue.fitter.method.TreeFit;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.WholeTree;
import org.accrue.pipeline.results.folder.StagedFolder;

/** The tables that only the tree method writes, as listed in docs/outputs.md. */
public final class TreeTables {
  private static final int DOUBTED = 100;

  private record Doubt(String tip, int feature, char call, double wrong) {}

  private static final Comparator<Doubt> MOST_DOUBTED_FIRST =
      Comparator.comparingDouble(Doubt::wrong)
          .reversed()
          .thenComparing(Doubt::tip)
          .thenComparingInt(Doubt::feature);

  private TreeTables() {}

  /** Stages the tables, and {@code tree.xml} with the posteriors. */
  public static void write(Dataset dataset, WholeTree whole, TreeFit fit, StagedFolder folder)
      throws IOException {
    List<String> features = dataset.features();
    Tree tree = whole.states().tree();
    PriorityQueue<Doubt> doubts = new PriorityQueue<>(MOST_DOUBTED_FIRST.reversed());
    try (TsvWriter ancestors = folder.table("ancestors.tsv", "node", "feature", "present");
        TsvWriter imputed =
            folder.table("imputed.tsv", "tip", "feature", "present", "called_present")) {
      for (int node = 0; node < tree.size(); node++) {
        for (int feature = 0; feature < features.size(); feature++) {
          double present = fit.present(whole.number(node), feature);
          char call = whole.states().pattern(node).at(feature);
          double wrong = call == '1' ? 1 - present : present;
          if (!tree.isTip(node)) {
            ancestors.row(tree.name(node), features.get(feature), Numbers.rounded(present));
          } else if (call == '?') {
            imputed.row(
                tree.name(node),
                features.get(feature),
                Numbers.rounded(present),
                Numbers.rounded(fit.process().calledPresent(present)));
          } else if (wrong > 1e-6) {
            doubts.add(new Doubt(tree.name(node), feature, call, wrong));
            if (doubts.size() > DOUBTED) {
              doubts.remove();
            }
          }
        }
      }
    }
    List<Doubt> sorted = new ArrayList<>(doubts);
    sorted.sort(MOST_DOUBTED_FIRST);
    try (TsvWriter table =
        folder.table("doubted.tsv", "tip", "feature", "call", "probability_wrong")) {
      for (Doubt doubt : sorted) {
        table.row(doubt.tip, features.get(doubt.feature), doubt.call, Numbers.rounded(doubt.wrong));
      }
    }
    try (TsvWriter table = folder.table("gains.tsv", "feature", "gains")) {
      for (int feature = 0; feature < features.size(); feature++) {
        table.row(features.get(feature), Numbers.rounded(fit.gains(feature)));
      }
    }
    DatasetFiles.writePhyloXml(
        dataset, (node, feature) -> fit.present(whole.number(node), feature), folder);
  }
}

package org.accrue.pipeline.report.data;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.accrue.pipeline.input.tree.Tree;

/** What the tree method infers of ancestors, unknown cells and the number of gains. */
public final class Posteriors {
  private final TipRows tips;
  private final Map<String, Integer> nodes = new HashMap<>();
  private final float[][] present;
  private final double[][] imputedSums;
  private final double[] gains;
  private final int unknowns;

  Posteriors(ResultFolder results, TipRows tips) throws IOException {
    this.tips = tips;
    Tree tree = tips.tree;
    int features = results.features();
    for (int node = 0; node < tree.size(); node++) {
      nodes.put(tree.name(node), node);
    }
    present = new float[features][tree.size()];
    imputedSums = new double[tips.rows.size()][features];
    gains = new double[features];
    for (int feature = 0; feature < features; feature++) {
      float[] own = present[feature];
      tips.ones[feature].stream().forEach(tip -> own[tip] = 1);
    }
    int ancestors =
        results.read(
            "ancestors.tsv",
            row ->
                present[row.feature("feature")][node(row, "node")] =
                    (float) row.probability("present"));
    results.expectRows(
        "ancestors.tsv", ancestors, (long) features * (tree.size() - tips.allTips.patterns()));
    unknowns =
        results.read(
            "imputed.tsv",
            row -> {
              int tip = node(row, "tip");
              int feature = row.feature("feature");
              double probability = row.probability("present");
              present[feature][tip] = (float) probability;
              imputedSums[tips.rowOf(tip)][feature] += probability;
            });
    long expected = 0;
    for (int feature = 0; feature < features; feature++) {
      expected += tips.allTips.unknowns(feature);
    }
    results.expectRows("imputed.tsv", unknowns, expected);
    int rows =
        results.read("gains.tsv", row -> gains[row.feature("feature")] = row.finite("gains"));
    results.expectRows("gains.tsv", rows, features);
  }

  int node(ResultFolder.Row row, String column) {
    Integer node = nodes.get(row.text(column));
    if (node == null) {
      throw row.refuse(column, "a node of tree.nwk");
    }
    return node;
  }

  public boolean hasUnknowns() {
    return unknowns > 0;
  }

  /** Returns the probability that a node has a feature; for a tip with a known call, that call. */
  public double present(int node, int feature) {
    return present[feature][node];
  }

  /** Returns the mean over a row's unknown cells of a feature, or NaN if it has none. */
  public double imputed(int row, int feature) {
    int cells = tips.rows.get(row).calls.unknowns(feature);
    return cells == 0 ? Double.NaN : imputedSums[row][feature] / cells;
  }

  public double gains(int feature) {
    return gains[feature];
  }
}

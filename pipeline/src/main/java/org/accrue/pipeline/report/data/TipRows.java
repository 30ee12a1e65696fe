package org.accrue.pipeline.report.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.input.tree.TreeReader;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Words;

/**
 * The tree and its calls, with neighbouring tips pooled where there are too many for a row each.
 */
public final class TipRows {
  private static final String EDGES = "edges.tsv";
  private static final int MOST_COLUMNS = 128;
  private static final int MOST_UNPOOLED = 1200;
  private static final int POOLED_ROWS = 250;

  /** One tip, or a run of them. */
  public static final class Row {
    public final Calls calls;
    public int kept;
    public String first = "";
    public String last = "";

    /** Why the last tip was pruned, if it was. */
    public String reason = "";

    private Row(int features) {
      calls = new Calls(features);
    }
  }

  public final Tree tree;
  public final List<Row> rows = new ArrayList<>();
  public final Calls allTips;

  /** The features that are drawn: all, or else the commonest, in the order of the table. */
  public final List<Integer> columns;

  /** The most tips in a row. */
  public final int pool;

  /**
   * By feature, the nodes that are 1: tips by their calls, and the others by the rule of pruning.
   */
  final BitSet[] ones;

  /**
   * By feature, the nodes that are unknown: tips by their calls, and the others by the rule of
   * pruning.
   */
  final BitSet[] unknowns;

  private final int[] rowOfTip;

  TipRows(ResultFolder results) throws IOException {
    tree = TreeReader.read(InputFile.read(results.path("tree.nwk")), 0, notice -> {}).tree();
    int tips = tree.tipNames().size();
    pool = tips <= MOST_UNPOOLED ? 1 : (tips + POOLED_ROWS - 1) / POOLED_ROWS;
    allTips = new Calls(results.features());
    rowOfTip = new int[tree.size()];
    ones = new BitSet[results.features()];
    Arrays.setAll(ones, feature -> new BitSet());
    unknowns = new BitSet[ones.length];
    Arrays.setAll(unknowns, feature -> new BitSet());
    int edges =
        results.read(
            EDGES,
            edge -> {
              // Both files are in preorder, and the root has no edge.
              int node = edge.index() + 1;
              if (node >= tree.size() || !tree.name(node).equals(edge.text("child"))) {
                throw edge.refuse("child", "the next node of tree.nwk");
              }
              if (node == 1) {
                mark(0, edge.pattern("ancestor"));
              }
              mark(node, edge.pattern("descendant"));
              if (tree.isTip(node)) {
                add(node, edge, results.features());
              }
            });
    results.expectRows(EDGES, edges, Math.max(1, tree.size() - 1));
    columns = commonest(allTips, results.features());
  }

  private void mark(int node, String pattern) {
    for (int feature = 0; feature < ones.length; feature++) {
      if (pattern.charAt(feature) != '0') {
        (pattern.charAt(feature) == '1' ? ones : unknowns)[feature].set(node);
      }
    }
  }

  /** Returns a tip's call, or what the rule of pruning makes of another node: 0, 1 or ?. */
  public char call(int node, int feature) {
    return ones[feature].get(node) ? '1' : unknowns[feature].get(node) ? '?' : '0';
  }

  private void add(int tip, ResultFolder.Row edge, int features) {
    if (allTips.patterns() % pool == 0) {
      rows.add(new Row(features));
    }
    rowOfTip[tip] = rows.size() - 1;
    Row row = rows.get(rows.size() - 1);
    String pattern = edge.pattern("descendant");
    row.calls.add(pattern);
    allTips.add(pattern);

    row.last = tree.name(tip);
    row.first = row.first.isEmpty() ? row.last : row.first;
    row.kept += edge.text("kept").equals("yes") ? 1 : 0;
    row.reason = edge.text("reason");
    if (!edge.text("kept_instead").isEmpty()) {
      row.reason += "; " + Labels.isolate(edge.text("kept_instead")) + " is kept instead";
    }
  }

  public int rowOf(int tip) {
    return rowOfTip[tip];
  }

  /** Returns as many features as a figure has room for, those with the most ones, in order. */
  public static List<Integer> commonest(Calls calls, int features) {
    List<Integer> all = new ArrayList<>();
    for (int feature = 0; feature < features; feature++) {
      all.add(feature);
    }
    if (features <= MOST_COLUMNS) {
      return all;
    }
    all.sort(Comparator.comparingInt(feature -> -calls.ones(feature)));
    return all.subList(0, MOST_COLUMNS).stream().sorted().toList();
  }

  /** Returns a sentence for a caption if features were left out. */
  public static String onLeftOut(List<Integer> columns, int features) {
    return columns.size() == features
        ? ""
        : " Only the "
            + columns.size()
            + " commonest of "
            + Words.count(features, "feature")
            + " are drawn.";
  }
}

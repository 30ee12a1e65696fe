package org.accrue.pipeline.phylogeny;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.accrue.pipeline.input.tree.Tree;

/** Random trees with polytomies, and plain walks over them. */
final class RandomTrees {
  private RandomTrees() {}

  /** Returns Newick for tips t0, t1 and so on. One shape has many orders of children. */
  static String newick(int tips, Random shape, Random order) {
    List<String> clades = new ArrayList<>();
    for (int tip = 0; tip < tips; tip++) {
      clades.add("t" + tip);
    }
    while (clades.size() > 1) {
      List<String> children = new ArrayList<>();
      int wanted = Math.min(clades.size(), 2 + (shape.nextInt(3) == 0 ? shape.nextInt(4) : 0));
      while (children.size() < wanted) {
        children.add(
            clades.remove(shape.nextInt(clades.size())) + ":" + (1 + shape.nextInt(8)) / 4.0);
      }
      Collections.shuffle(children, order);
      clades.add("(" + String.join(",", children) + ")");
    }
    return clades.get(0) + ";";
  }

  /** Returns a table of mostly ones, so that ancestors often share a feature. */
  static String table(int tips, int features, Random calls, Random order) {
    List<String> rows = new ArrayList<>();
    for (int tip = 0; tip < tips; tip++) {
      StringBuilder row = new StringBuilder("t" + tip);
      for (int feature = 0; feature < features; feature++) {
        row.append(',')
            .append(tip == 0 ? '0' : tip == 1 ? '1' : "1111?00".charAt(calls.nextInt(7)));
      }
      rows.add(row.toString());
    }
    Collections.shuffle(rows, order);
    return String.join("\n", rows);
  }

  static List<Integer> lineage(Tree tree, int node) {
    List<Integer> lineage = new ArrayList<>();
    for (int above = node; above >= 0; above = tree.parent(above)) {
      lineage.add(above);
    }
    return lineage;
  }

  static int commonAncestor(Tree tree, int first, int second) {
    List<Integer> shared = lineage(tree, first);
    shared.retainAll(lineage(tree, second));
    return shared.get(0);
  }

  static List<Integer> tipsBelow(Tree tree, int node) {
    List<Integer> tips = new ArrayList<>();
    for (int tip = 0; tip < tree.size(); tip++) {
      if (tree.isTip(tip) && lineage(tree, tip).contains(node)) {
        tips.add(tip);
      }
    }
    return tips;
  }

  static double distance(Tree tree, int first, int second) {
    int ancestor = commonAncestor(tree, first, second);
    double distance = 0;
    for (int end : List.of(first, second)) {
      for (int node = end; node != ancestor; node = tree.parent(node)) {
        distance += tree.length(node);
      }
    }
    return distance;
  }
}

package org.accrue.pipeline.phylogeny;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.tree.Tree;

/** Cuts a tree down to some of its tips, and names its inner nodes. */
final class Restriction {
  private Restriction() {}

  /** Keeps the chosen tips, in order, and splices out nodes left with one child, adding lengths. */
  static Tree keep(Tree tree, IntPredicate isKeptTip) {
    int[] children = new int[tree.size()];
    boolean[] alive = new boolean[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      alive[node] = tree.isTip(node) ? isKeptTip.test(node) : children[node] > 0;
      if (alive[node] && node > 0) {
        children[tree.parent(node)]++;
      }
    }
    int[] parents = new int[tree.size()];
    String[] names = new String[tree.size()];
    double[] lengths = new double[tree.size()];
    // For each node, its own new number or that of the nearest ancestor that stays.
    int[] anchors = new int[tree.size()];
    double[] spliced = new double[tree.size()];
    int size = 0;
    for (int node = 0; node < tree.size(); node++) {
      int above = node == 0 ? -1 : anchors[tree.parent(node)];
      double length = tree.length(node) + (node == 0 ? 0 : spliced[tree.parent(node)]);
      if (children[node] == 1) {
        anchors[node] = above;
        spliced[node] = length;
      } else if (alive[node]) {
        anchors[node] = size;
        parents[size] = above;
        names[size] = tree.name(node);
        lengths[size++] = Math.min(length, Double.MAX_VALUE);
      }
    }
    return Tree.of(
        Arrays.copyOf(parents, size), Arrays.copyOf(names, size), Arrays.copyOf(lengths, size));
  }

  /**
   * Gives each inner node a name that no other node has. A label stays if it is unique and no
   * support value; the rest become {@code node1} and so on, in preorder.
   */
  static Tree nameInnerNodes(Tree tree) {
    Map<String, Boolean> repeated = new HashMap<>(tree.size());
    String[] names = tree.names();
    for (String name : names) {
      repeated.put(name, repeated.containsKey(name));
    }
    int number = 0;
    for (int node = 0; node < tree.size(); node++) {
      String label = names[node];
      if (!tree.isTip(node)
          && (isSupport(label) || repeated.getOrDefault(label, true) || !Names.isWritable(label))) {
        do {
          names[node] = "node" + ++number;
        } while (repeated.containsKey(names[node]));
      }
    }
    return Tree.of(tree.parents(), names, tree.lengths());
  }

  /** Support values look like 95, 0.98 or 80.5/99, and ASTRAL's are in brackets. */
  private static boolean isSupport(String label) {
    for (int at = 0; at < label.length(); at++) {
      if ("0123456789./% ".indexOf(label.charAt(at)) < 0) {
        return label.startsWith("[") && label.endsWith("]");
      }
    }
    return true;
  }
}

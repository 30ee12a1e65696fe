package org.accrue.pipeline.phylogeny;

import static org.accrue.pipeline.input.Wording.list;
import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.tree.Tree;

/** Moves the root of a tree. Written here, since forester's methods recurse. */
final class Rooting {
  /** A midpoint this close to a node, as a share of the longest path, is on the node. */
  private static final double ON_NODE = 1e-12;

  private Rooting() {}

  /** Roots halfway along the edge that parts the outgroup from the other tips. */
  static Tree byOutgroup(Tree given, List<String> outgroup, String file) {
    Tree tree = Restriction.keep(given, tip -> true);
    Set<String> names = tipsNamed(tree, outgroup, file);
    int[] inside = new int[tree.size()];
    int[] tips = new int[tree.size()];
    for (int node = tree.size() - 1; node > 0; node--) {
      if (tree.isTip(node)) {
        tips[node] = 1;
        inside[node] = names.contains(tree.name(node)) ? 1 : 0;
      }
      tips[tree.parent(node)] += tips[node];
      inside[tree.parent(node)] += inside[node];
    }
    for (int node = 1; node < tree.size(); node++) {
      boolean below = inside[node] == names.size() && tips[node] == names.size();
      boolean above = inside[node] == 0 && tips[node] == tips[0] - names.size();
      if (below || above) {
        boolean rootedThere = tree.parent(node) == 0 && childrenOfRoot(tree) == 2;
        return rootedThere ? tree : rootAbove(tree, node, tree.length(node) / 2);
      }
    }
    throw new InputException(
        file,
        "No edge parts the outgroup (" + list(outgroup) + ") from the other tips.",
        "Give --outgroup all the tips of one clade, or a single tip.");
  }

  private static Set<String> tipsNamed(Tree tree, List<String> outgroup, String file) {
    List<String> tips = tree.tipNames();
    TipIndex index = new TipIndex(tips);
    Set<String> names = new HashSet<>();
    for (String item : outgroup) {
      // A name can hold a comma.
      boolean whole = index.find(item) >= 0;
      for (String name : whole ? List.of(item) : Splitter.on(',').splitToList(item)) {
        if (index.find(name) < 0) {
          String near = NearMisses.nearest(name, tips);
          throw new InputException(
              file,
              "There is no tip " + quote(name) + " for --outgroup.",
              near.isEmpty()
                  ? "Give names such as " + list(tips, 3) + "."
                  : "Did you mean " + quote(near) + "?");
        }
        names.add(tips.get(index.find(name)));
      }
    }
    return names;
  }

  /** Returns the number of children at the first fork, below any extra pairs of parentheses. */
  static int childrenOfRoot(Tree tree) {
    int[] children = new int[tree.size()];
    for (int node = 1; node < tree.size(); node++) {
      children[tree.parent(node)]++;
    }
    int fork = 0;
    while (children[fork] == 1) {
      fork++;
    }
    return children[fork];
  }

  /** Roots halfway along the longest path between two tips. A negative length counts as 0. */
  static Tree atMidpoint(Tree given, String file) {
    Tree tree = Restriction.keep(given, tip -> true);
    double[] reach = new double[tree.size()];
    int[] farthest = new int[tree.size()];
    Arrays.fill(farthest, -1);
    double longest = 0;
    int end = -1;
    for (int node = tree.size() - 1; node > 0; node--) {
      int parent = tree.parent(node);
      farthest[node] = tree.isTip(node) ? node : farthest[node];
      double path = reach[node] + Math.max(0, tree.length(node));
      if (farthest[parent] >= 0 && !(path + reach[parent] <= longest)) {
        longest = path + reach[parent];
        end = path > reach[parent] ? farthest[node] : farthest[parent];
      }
      if (farthest[parent] < 0 || path > reach[parent]) {
        reach[parent] = path;
        farthest[parent] = farthest[node];
      }
      if (!Double.isFinite(path + longest)) {
        throw lacksLengths(file);
      }
    }
    if (end < 0) {
      throw lacksLengths(file);
    }
    // The midpoint lies above whichever end is farther from the ends' common ancestor.
    double left = longest / 2;
    int node = end;
    while (left - Math.max(0, tree.length(node)) > ON_NODE * longest && tree.parent(node) > 0) {
      left -= Math.max(0, tree.length(node));
      node = tree.parent(node);
    }
    return tree.length(node) - left <= ON_NODE * longest
        ? rootAt(tree.parents(), tree.names(), tree.lengths(), tree.parent(node))
        : rootAbove(tree, node, left);
  }

  private static InputException lacksLengths(String file) {
    return new InputException(
        file,
        "--midpoint needs a length on every edge, and some that are not 0.",
        "Root with --outgroup instead.");
  }

  /** Puts a new node on the edge above a node, at a distance from it, and roots there. */
  private static Tree rootAbove(Tree tree, int node, double distance) {
    int added = tree.size();
    int[] parents = Arrays.copyOf(tree.parents(), added + 1);
    String[] names = Arrays.copyOf(tree.names(), added + 1);
    double[] lengths = Arrays.copyOf(tree.lengths(), added + 1);
    parents[added] = parents[node];
    names[added] = "";
    lengths[added] = lengths[node] - distance;
    parents[node] = added;
    lengths[node] = distance;
    return rootAt(parents, names, lengths, added);
  }

  /** Turns the edges between a node and the old root round. */
  private static Tree rootAt(int[] parents, String[] names, double[] lengths, int root) {
    int below = -1;
    double lengthBelow = Double.NaN;
    int node = root;
    while (node >= 0) {
      int above = parents[node];
      double lengthAbove = lengths[node];
      parents[node] = below;
      lengths[node] = lengthBelow;
      // The label named a clade that the node no longer heads.
      names[node] = "";
      below = node;
      lengthBelow = lengthAbove;
      node = above;
    }
    return Tree.of(parents, names, lengths);
  }
}

package org.accrue.pipeline.input.tree;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable rooted tree in arrays, so that no depth needs recursion.
 *
 * <p>Nodes are numbered in preorder: the root is 0, a parent comes before its children, and every
 * clade is a run of numbers. A loop downwards from {@code size() - 1} meets children first.
 */
public final class Tree {
  private final int[] parents;
  private final String[] names;
  private final double[] lengths;

  private Tree(int[] parents, String[] names, double[] lengths) {
    this.parents = parents;
    this.names = names;
    this.lengths = lengths;
  }

  /**
   * Returns a tree from nodes in any order, numbered anew unless they are in preorder already.
   * Children keep their order.
   *
   * @param parents each node's parent, and -1 for the one root
   * @param names each node's name, which may be empty
   * @param lengths the length of the edge above each node, or NaN if it has none
   */
  public static Tree of(int[] parents, String[] names, double[] lengths) {
    int size = parents.length;
    checkArgument(names.length == size && lengths.length == size, "the arrays differ in length");
    int[] firstChild = new int[size];
    int[] nextSibling = new int[size];
    Arrays.fill(firstChild, -1);
    int root = -1;
    for (int node = size - 1; node >= 0; node--) {
      if (parents[node] < 0) {
        checkArgument(root < 0, "nodes %s and %s are both roots", node, root);
        root = node;
        nextSibling[node] = -1;
      } else {
        nextSibling[node] = firstChild[parents[node]];
        firstChild[parents[node]] = node;
      }
    }
    checkArgument(root >= 0, "there is no root");
    Tree tree = new Tree(new int[size], new String[size], new double[size]);
    int[] numbers = new int[size];
    int count = 0;
    int node = root;
    while (node >= 0) {
      numbers[node] = count;
      tree.parents[count] = node == root ? -1 : numbers[parents[node]];
      tree.names[count] = names[node];
      tree.lengths[count++] = lengths[node];
      int next = firstChild[node];
      for (int above = node; next < 0 && above != root; above = parents[above]) {
        next = nextSibling[above];
      }
      node = next;
    }
    checkArgument(count == size, "%s nodes are not below the root", size - count);
    return tree;
  }

  /** Returns the number of nodes. */
  public int size() {
    return parents.length;
  }

  /** Returns a node's parent, or -1 for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns a node's name, which may be empty. */
  public String name(int node) {
    return names[node];
  }

  /** Returns the length of the edge above a node, which may be negative, or NaN if it has none. */
  public double length(int node) {
    return lengths[node];
  }

  /** Returns whether a node has no children. */
  public boolean isTip(int node) {
    return node + 1 == parents.length || parents[node + 1] != node;
  }

  /** Returns every node's parent, in a new array. */
  public int[] parents() {
    return parents.clone();
  }

  /** Returns every node's length, in a new array. */
  public double[] lengths() {
    return lengths.clone();
  }

  /** Returns every node's name, in a new array. */
  public String[] names() {
    return names.clone();
  }

  /** Returns the names of the tips, from first to last, in a new list. */
  public List<String> tipNames() {
    List<String> tips = new ArrayList<>();
    for (int node = 0; node < size(); node++) {
      if (isTip(node)) {
        tips.add(names[node]);
      }
    }
    return tips;
  }
}

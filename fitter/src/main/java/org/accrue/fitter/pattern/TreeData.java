package org.accrue.fitter.pattern;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A rooted tree with a pattern of calls at each tip. Nodes are numbered from 0 in any order. */
public final class TreeData {
  private final int[] parents;
  private final double[] lengths;
  private final int[][] children;
  private final int[] preorder;
  private final @Nullable Pattern[] calls;
  private final int tips;
  private final Map<Integer, double[]> priors;
  private final int features;

  private TreeData(
      int[] parents, double[] lengths, IntFunction<Pattern> tips, Map<Integer, double[]> priors) {
    this.parents = parents;
    this.lengths = lengths;
    this.priors = priors;
    calls = new Pattern[parents.length];
    children = childrenOf(parents);
    preorder = preorderOf(parents, children);
    features = tips.apply(preorder[preorder.length - 1]).length();
    for (int node = 0; node < parents.length; node++) {
      if (isTip(node)) {
        Pattern pattern = tips.apply(node);
        checkArgument(pattern.length() == features, "tip %s has another number of features", node);
        calls[node] = pattern;
      }
    }
    this.tips = (int) Arrays.stream(calls).filter(Objects::nonNull).count();
  }

  /**
   * Builds a tree.
   *
   * @param parents each node's parent, and -1 for the one root
   * @param lengths the length of the edge above each node, NaN where it has none
   * @param tips the calls of a tip, by its node number
   */
  public static TreeData of(int[] parents, double[] lengths, IntFunction<Pattern> tips) {
    checkArgument(parents.length > 1, "a tree needs an edge");
    checkArgument(parents.length == lengths.length, "parents and lengths differ in number");
    return new TreeData(parents.clone(), lengths.clone(), tips, Map.of());
  }

  /**
   * Returns this tree with the prior probability that some unknown cells are 1.
   *
   * @param priors by tip, a value for each feature, NaN where there is none
   */
  public TreeData withPriors(Map<Integer, double[]> priors) {
    Map<Integer, double[]> copy = new HashMap<>();
    priors.forEach(
        (tip, row) -> {
          checkArgument(isTip(tip) && row.length == features, "node %s cannot take priors", tip);
          for (int feature = 0; feature < features; feature++) {
            double prior = row[feature];
            checkArgument(
                Double.isNaN(prior) || (prior > 0 && prior < 1 && calls(tip).at(feature) == '?'),
                "the prior of tip %s, feature %s must be on an unknown cell and between 0 and 1",
                tip,
                feature);
          }
          copy.put(tip, row.clone());
        });
    return new TreeData(parents, lengths, this::calls, copy);
  }

  /** Returns the same tree with other calls and no priors. */
  public TreeData withCalls(IntFunction<Pattern> tips) {
    return new TreeData(parents, lengths, tips, Map.of());
  }

  /**
   * Returns the same tree with some cells, named by tip and feature, unknown and without priors.
   */
  public TreeData hiding(BiPredicate<Integer, Integer> hidden) {
    Map<Integer, double[]> kept = new HashMap<>();
    priors.forEach(
        (tip, row) -> {
          double[] own = new double[features];
          Arrays.setAll(own, feature -> hidden.test(tip, feature) ? Double.NaN : row[feature]);
          kept.put(tip, own);
        });
    IntFunction<Pattern> fewer =
        tip -> {
          StringBuilder text = new StringBuilder();
          for (int feature = 0; feature < features; feature++) {
            text.append(hidden.test(tip, feature) ? '?' : calls(tip).at(feature));
          }
          return Pattern.of(text);
        };
    return new TreeData(parents, lengths, fewer, kept);
  }

  /** Returns the number of features. */
  public int features() {
    return features;
  }

  /** Returns the number of nodes, tips included. */
  public int nodes() {
    return parents.length;
  }

  /** Returns the number of tips. */
  public int tips() {
    return tips;
  }

  /** Returns a node's parent, or -1 for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns the length of the edge above a node, NaN if it has none. */
  public double length(int node) {
    return lengths[node];
  }

  /** Returns whether a node has no children. */
  public boolean isTip(int node) {
    return children[node].length == 0;
  }

  /** Returns a node's children, as a new array. */
  public int[] children(int node) {
    return children[node].clone();
  }

  /** Returns the nodes depth first, each before its children, as a new array. */
  public int[] preorder() {
    return preorder.clone();
  }

  /** Returns the calls at a tip. */
  public Pattern calls(int tip) {
    return requireNonNull(calls[tip], "not a tip");
  }

  /** Returns the prior probability that an unknown cell is 1, or NaN if none was given. */
  public double prior(int tip, int feature) {
    double[] row = priors.isEmpty() ? null : priors.get(tip);
    return row == null ? Double.NaN : row[feature];
  }

  private static int[][] childrenOf(int[] parents) {
    int[] counts = new int[parents.length];
    for (int parent : parents) {
      checkArgument(parent >= -1 && parent < parents.length, "parent %s is not a node", parent);
      if (parent >= 0) {
        counts[parent]++;
      }
    }
    int[][] children = new int[parents.length][];
    for (int node = 0; node < parents.length; node++) {
      children[node] = new int[counts[node]];
    }
    for (int node = parents.length - 1; node >= 0; node--) {
      if (parents[node] >= 0) {
        children[parents[node]][--counts[parents[node]]] = node;
      }
    }
    return children;
  }

  private static int[] preorderOf(int[] parents, int[][] children) {
    int[] stack = new int[parents.length];
    int top = 0;
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] < 0) {
        stack[top++] = node;
      }
    }
    checkArgument(top == 1, "a tree has one root, not %s", top);
    int[] order = new int[parents.length];
    int visited = 0;
    while (top > 0) {
      int node = stack[--top];
      order[visited++] = node;
      for (int child = children[node].length - 1; child >= 0; child--) {
        stack[top++] = children[node][child];
      }
    }
    checkArgument(visited == parents.length, "some nodes do not descend from the root");
    return order;
  }
}

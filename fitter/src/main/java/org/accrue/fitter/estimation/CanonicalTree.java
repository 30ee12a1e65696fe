package org.accrue.fitter.estimation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * A tree with its features in {@link CanonicalOrder}, and its nodes in a preorder that depends on
 * the clades alone. Lengths only break ties, so their unit and their last digits do not matter.
 */
public final class CanonicalTree {
  public final TreeData data;

  /** The place in {@link #data} of each feature as it was given. */
  public final int[] places;

  /** The number in {@link #data} of each node as it was given. */
  public final int[] numbers;

  private CanonicalTree(TreeData data, int[] places, int[] numbers) {
    this.data = data;
    this.places = places;
    this.numbers = numbers;
  }

  /**
   * Arranges a tree. A cell that holds a probability counts as the nearer call, so that a small
   * change to it moves no fold. Its exact value only breaks ties.
   */
  public static CanonicalTree of(TreeData given) {
    if (IntStream.range(0, given.nodes())
        .allMatch(
            node ->
                IntStream.range(0, given.features())
                    .allMatch(feature -> Double.isNaN(given.prior(node, feature))))) {
      return new Arranger(given, true).arranged();
    }
    CanonicalTree exact = new Arranger(given, false).arranged();
    CanonicalTree rough = new Arranger(exact.data, true).arranged();
    return new CanonicalTree(
        rough.data,
        Arrays.stream(exact.places).map(place -> rough.places[place]).toArray(),
        Arrays.stream(exact.numbers).map(number -> rough.numbers[number]).toArray());
  }

  private static final class Arranger {
    private final TreeData given;
    private final int[] preorder;
    private final boolean rounded;

    Arranger(TreeData given, boolean rounded) {
      this.given = given;
      this.rounded = rounded;
      preorder = given.preorder();
    }

    CanonicalTree arranged() {
      long[] ones = new long[given.features()];
      for (int node : preorder) {
        for (int feature = 0; given.isTip(node) && feature < ones.length; feature++) {
          ones[feature] += cell(node, feature) == '1' ? 1 : 0;
        }
      }
      int[] order = CanonicalOrder.of(ones, this::hashes);
      int[] places = CanonicalOrder.places(order);
      int[] nodes = sortedNodes(clades(Arrays.stream(places).asLongStream().toArray()));
      int[] numbers = CanonicalOrder.places(nodes);
      Map<Integer, double[]> priors = new HashMap<>();
      for (int node : nodes) {
        double[] row = Arrays.stream(order).mapToDouble(at -> given.prior(node, at)).toArray();
        if (!Arrays.stream(row).allMatch(Double::isNaN)) {
          priors.put(numbers[node], row);
        }
      }
      TreeData data =
          TreeData.of(
                  Arrays.stream(nodes)
                      .map(given::parent)
                      .map(up -> up < 0 ? -1 : numbers[up])
                      .toArray(),
                  Arrays.stream(nodes).mapToDouble(given::length).toArray(),
                  number -> CanonicalOrder.arranged(given.calls(nodes[number]), order))
              .withPriors(priors);
      return new CanonicalTree(data, places, numbers);
    }

    private long cell(int tip, int feature) {
      double prior = given.prior(tip, feature);
      if (Double.isNaN(prior)) {
        return given.calls(tip).at(feature);
      }
      return rounded ? (prior < 0.5 ? '0' : '1') : Double.doubleToLongBits(prior);
    }

    /** Returns a hash of each node's clade: its shape, and its calls by the features' colours. */
    private long[] clades(long[] colours) {
      long[] clades = new long[preorder.length];
      for (int at = preorder.length - 1; at > 0; at--) {
        int node = preorder[at];
        for (int feature = 0; given.isTip(node) && feature < colours.length; feature++) {
          clades[node] += KeyedRandom.key(colours[feature], cell(node, feature));
        }
        clades[given.parent(node)] += KeyedRandom.key(clades[node], 0);
      }
      return clades;
    }

    private long[] hashes(long[] colours) {
      long[] lineages = clades(colours);
      long[] hashes = new long[colours.length];
      for (int at = 1; at < preorder.length; at++) {
        int node = preorder[at];
        lineages[node] = KeyedRandom.key(lineages[given.parent(node)], lineages[node]);
        for (int feature = 0; given.isTip(node) && feature < colours.length; feature++) {
          hashes[feature] += KeyedRandom.key(lineages[node], cell(node, feature));
        }
      }
      return hashes;
    }

    private int[] sortedNodes(long[] clades) {
      // Weighted by clade, so that clades with the same lengths in other places differ.
      double[] below = new double[preorder.length];
      for (int at = preorder.length - 1; at > 0; at--) {
        int node = preorder[at];
        below[given.parent(node)] +=
            KeyedRandom.uniform(clades[node]) * (below[node] + given.length(node));
      }
      Comparator<Integer> byClade =
          Comparator.<Integer>comparingLong(node -> clades[node])
              .thenComparingDouble(given::length)
              .thenComparingDouble(node -> below[node]);
      int[] nodes = new int[preorder.length];
      Deque<Integer> waiting = new ArrayDeque<>(List.of(preorder[0]));
      for (int number = 0; number < nodes.length; number++) {
        nodes[number] = waiting.pop();
        Arrays.stream(given.children(nodes[number])).boxed().sorted(byClade).forEach(waiting::push);
      }
      return nodes;
    }
  }
}

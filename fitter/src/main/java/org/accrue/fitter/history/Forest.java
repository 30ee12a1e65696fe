package org.accrue.fitter.history;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.TreeData;

/**
 * The edges on which histories run, with the calls at their tips. Each edge is known by its lower
 * node, and comes after its parent. A node without a parent starts from the empty state: the root
 * of a tree, whose edge is the stem, or each of some independent samples.
 */
public final class Forest {
  /** Each node's parent, or -1. */
  public final int[] parents;

  /** Each edge's length over the mean length; 0 for the stem. */
  public final double[] lengths;

  /** The mean length in the tree's own units, or 1 if it has none. */
  public final double meanLength;

  /** As {@link #parents}, with the number of nodes for -1, so that a loop needs no test for it. */
  public final int[] ups;

  /** The tips, in ascending order. */
  public final int[] tips;

  /** By feature and node: 0, 1, or {@link #UNKNOWN}, as all inner nodes are. */
  public final byte[][] calls;

  /**
   * By feature and place in {@link #tips}, the probability in a cell or NaN. A feature without any
   * has an empty row.
   */
  public final double[][] chances;

  /** The call of a cell that is unknown or holds a probability. */
  public static final byte UNKNOWN = 2;

  /** The number of groups, which is 1 if the tips have none. Group 0 is the reference. */
  public final int groups;

  /** By place in {@link #tips}, the group, or -1 where it is unknown. */
  public final int[] tipGroups;

  /** How long before the latest tip each node lived, in the tree's own units. */
  public final double[] ages;

  private static final int WINDOW = 256;

  private final int[] numbers;
  private final boolean tree;

  private Forest(TreeData data, boolean tree, TipGroups labels) {
    this.tree = tree;
    int[] preorder = data.preorder();
    numbers = Arrays.copyOfRange(spread(data, preorder), tree ? 0 : 1, preorder.length);
    int[] places = new int[data.nodes()];
    double[] relative = TreeProcess.relativeLengths(data);
    parents = new int[numbers.length];
    lengths = new double[numbers.length];
    for (int node = 0; node < numbers.length; node++) {
      places[numbers[node]] = node;
      parents[node] = tree && node > 0 ? places[data.parent(numbers[node])] : -1;
      lengths[node] = !tree ? 1 : node == 0 ? 0 : relative[numbers[node]];
    }
    double mean =
        IntStream.range(1, preorder.length)
            .mapToDouble(at -> data.length(preorder[at]))
            .filter(length -> !Double.isNaN(length))
            .map(length -> Math.max(0, length))
            .average()
            .orElse(0);
    meanLength = tree && mean > 0 ? mean : 1;
    tips = IntStream.range(0, numbers.length).filter(node -> data.isTip(numbers[node])).toArray();
    groups = labels.count();
    tipGroups = Arrays.stream(tips).map(tip -> labels.ofTip().applyAsInt(numbers[tip])).toArray();
    ages = new double[numbers.length];
    for (int node = 1; tree && node < ages.length; node++) {
      ages[node] = ages[parents[node]] + lengths[node] * meanLength;
    }
    double height = Doubles.max(ages);
    Arrays.setAll(ages, node -> height - ages[node]);
    ups = Arrays.stream(parents).map(parent -> parent < 0 ? numbers.length : parent).toArray();

    calls = new byte[data.features()][numbers.length];
    chances = new double[data.features()][];
    for (int feature = 0; feature < calls.length; feature++) {
      readCells(data, feature);
    }
  }

  /**
   * Sorts each window of a preorder by height. A node is then seldom next to its parent, so that a
   * processor can overlap their work, and yet near enough to be in the cache.
   */
  private static int[] spread(TreeData data, int[] preorder) {
    int[] heights = new int[preorder.length];
    for (int at = preorder.length - 1; at > 0; at--) {
      int parent = data.parent(preorder[at]);
      heights[parent] = Math.max(heights[parent], heights[preorder[at]] + 1);
    }
    return IntStream.range(0, preorder.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(at -> at / WINDOW)
                .thenComparingInt(at -> -heights[preorder[at]]))
        .mapToInt(at -> preorder[at])
        .toArray();
  }

  private void readCells(TreeData data, int feature) {
    Arrays.fill(calls[feature], UNKNOWN);
    double[] row = new double[tips.length];
    for (int at = 0; at < tips.length; at++) {
      char call = data.calls(numbers[tips[at]]).at(feature);
      calls[feature][tips[at]] = call == '?' ? UNKNOWN : (byte) (call - '0');
      row[at] = data.prior(numbers[tips[at]], feature);
    }
    chances[feature] = Arrays.stream(row).allMatch(Double::isNaN) ? new double[0] : row;
  }

  /** Takes a tree. */
  public static Forest ofTree(TreeData tree) {
    return ofTree(tree, TipGroups.NONE);
  }

  public static Forest ofTree(TreeData tree, TipGroups groups) {
    return new Forest(tree, true, groups);
  }

  /** Takes independent samples, given as the children of a root that is not used. */
  public static Forest ofSamples(TreeData star, TipGroups groups) {
    checkArgument(star.tips() == star.nodes() - 1, "every sample must be a child of the root");
    return new Forest(star, false, groups);
  }

  public int nodes() {
    return parents.length;
  }

  public int features() {
    return calls.length;
  }

  /** Returns whether it is one tree, so that the edge of node 0 is the stem. */
  public boolean isTree() {
    return tree;
  }

  /** Returns the first node whose edge is not the stem. */
  public int firstEdge() {
    return tree ? 1 : 0;
  }

  /** Returns a node's number in the data that the forest was made from. */
  public int number(int node) {
    return numbers[node];
  }

  /** Returns the fewest gains that explain a feature's 1s, if no call is wrong and none is lost. */
  public int fewestGains(int feature) {
    boolean[] anyOne = new boolean[nodes()];
    boolean[] anyZero = new boolean[nodes()];
    for (int tip : tips) {
      anyOne[tip] = calls[feature][tip] == 1;
      anyZero[tip] = calls[feature][tip] == 0;
    }
    for (int node = nodes() - 1; node >= 0; node--) {
      if (parents[node] >= 0) {
        anyOne[parents[node]] |= anyOne[node];
        anyZero[parents[node]] |= anyZero[node];
      }
    }
    int gains = 0;
    for (int node = 0; node < nodes(); node++) {
      gains +=
          anyOne[node] && !anyZero[node] && (parents[node] < 0 || anyZero[parents[node]]) ? 1 : 0;
    }
    return gains;
  }
}

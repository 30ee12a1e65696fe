package org.accrue.fitter.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;

/** Trees that are a little wrong, to stand for a posterior or bootstrap sample round a true one. */
public final class NearbyTrees {
  /** The standard deviation of the log of the factor on each inner node's age. */
  private static final double AGE_ERROR = 0.15;

  private NearbyTrees() {}

  /**
   * Blurs the ages of a tree from {@link RandomTree#yule}. A node that becomes older than its
   * parent gives one of its clades to that parent, in exchange for its sister.
   */
  public static TreeData draw(TreeData tree, KeyedRandom random) {
    int[] parents = IntStream.range(0, tree.nodes()).map(tree::parent).toArray();
    int[][] children =
        IntStream.range(0, tree.nodes()).mapToObj(tree::children).toArray(int[][]::new);
    double[] truth = new double[tree.nodes()];
    double[] ages = new double[tree.nodes()];
    truth[0] = 1;
    ages[0] = Math.exp(AGE_ERROR * random.nextGaussian());
    for (int node = 1; node < ages.length; node++) {
      truth[node] = truth[tree.parent(node)] - tree.length(node);
      ages[node] = tree.isTip(node) ? 0 : truth[node] * Math.exp(AGE_ERROR * random.nextGaussian());
      int parent = parents[node];
      if (ages[node] >= ages[parent] && !tree.isTip(node)) {
        int place = children[parent][0] == node ? 1 : 0;
        int sister = children[parent][place];
        int given = random.nextInt(2);
        children[parent][place] = children[node][given];
        parents[children[node][given]] = parent;
        children[node][given] = sister;
        parents[sister] = node;
        ages[node] = (ages[parent] + Math.min(ages[parent], ages[sister])) / 2;
        ages[node] = Math.max(ages[node], 0.95 * ages[parent]);
      }
    }
    double[] lengths = new double[ages.length];
    Arrays.setAll(lengths, node -> node == 0 ? Double.NaN : ages[parents[node]] - ages[node]);
    return TreeData.of(parents, lengths, tree::calls);
  }
}

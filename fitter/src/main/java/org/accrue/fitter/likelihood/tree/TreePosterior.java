package org.accrue.fitter.likelihood.tree;

import java.util.Arrays;
import org.accrue.fitter.pattern.TreeData;

/** The probability that each feature is present at each node of a tree, given all the calls. */
public final class TreePosterior {
  private final TreePlan plan;

  /** By node, for the features of its cube; the others are surely absent. */
  private final double[][] marginals;

  private final double[] tipDepths;

  TreePosterior(TreePlan plan) {
    this.plan = plan;
    marginals = new double[plan.tree.nodes()][];
    tipDepths = new double[plan.tree.features() + 1];
  }

  void add(int node, double[] posterior) {
    int width = plan.cubes.width(plan.cube[node]);
    for (int state = 0; plan.tree.isTip(node) && state < 1 << width; state++) {
      tipDepths[Integer.bitCount(state)] += posterior[state];
    }
    marginals[node] = new double[width];
    TipEvidence.marginals(Arrays.copyOf(posterior, 1 << width), width, marginals[node]);
  }

  /** Returns the probability that a node truly has a feature. */
  public double present(int node, int feature) {
    int bit = Arrays.binarySearch(plan.cubes.free(plan.cube[node]), feature);
    return bit < 0 ? 0 : Math.min(1, marginals[node][bit]);
  }

  /** Returns the expected number of edges, the stem included, on which a feature is gained. */
  public double gains(int feature) {
    TreeData tree = plan.tree;
    double gains = 0;
    for (int node : plan.order) {
      int parent = tree.parent(node);
      gains += Math.max(0, present(node, feature) - (parent < 0 ? 0 : present(parent, feature)));
    }
    return gains;
  }

  /** Returns the expected number of tips that have 0, 1, ... L features. */
  public double[] tipDepths() {
    return tipDepths.clone();
  }
}

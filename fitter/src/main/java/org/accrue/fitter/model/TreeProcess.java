package org.accrue.fitter.model;

import static com.google.common.base.Preconditions.checkArgument;

import org.accrue.fitter.pattern.TreeData;

/**
 * What the tree method adds to a model: how long edges last, and how often calls are wrong. An edge
 * of length ℓ lasts on average {@code lengthScale · ℓ / mean ℓ + lengthOffset}.
 *
 * @param lengthScale τ
 * @param lengthOffset τδ, the time that even an edge of length 0 takes
 * @param stem the mean time from the empty state to the root
 * @param falsePositive the probability that an absent feature is called present
 * @param falseNegative the probability that a present feature is called absent
 */
public record TreeProcess(
    double lengthScale,
    double lengthOffset,
    double stem,
    double falsePositive,
    double falseNegative) {
  /** Refuses error rates that are not probabilities. */
  public TreeProcess {
    checkArgument(
        falsePositive >= 0 && falsePositive <= 1 && falseNegative >= 0 && falseNegative <= 1,
        "call error rates must be between 0 and 1");
  }

  /**
   * Returns each edge's length over the mean length. A negative length counts as 0 and a missing
   * one as the mean; if no length is positive, all are 1.
   */
  public static double[] relativeLengths(TreeData tree) {
    double sum = 0;
    int known = 0;
    for (int node = 0; node < tree.nodes(); node++) {
      if (tree.parent(node) >= 0 && !Double.isNaN(tree.length(node))) {
        sum += Math.max(0, tree.length(node));
        known++;
      }
    }
    double[] relative = new double[tree.nodes()];
    for (int node = 0; node < tree.nodes(); node++) {
      double length = tree.length(node);
      relative[node] = Double.isNaN(length) || sum == 0 ? 1 : Math.max(0, length) / (sum / known);
    }
    return relative;
  }

  /** Returns the mean duration of an edge other than the stem. */
  public double duration(double relativeLength) {
    return lengthScale * relativeLength + lengthOffset;
  }

  /** Returns the probability of a call of 1, given the probability that the feature is present. */
  public double calledPresent(double present) {
    return present * (1 - falseNegative) + (1 - present) * falsePositive;
  }
}

package org.accrue.fitter.simulation;

import java.util.Set;

/**
 * What a simulated history has besides gains.
 *
 * @param reversible the features that can be lost again
 * @param lossRate their rate of loss, in units of the height of the tree
 * @param groups the number of groups, or 1 for none
 * @param groupFactor how many times as fast the second group gains {@code groupFeature}
 */
public record Scenario(
    Set<Integer> reversible, double lossRate, int groups, int groupFeature, double groupFactor) {
  public Scenario {
    reversible = Set.copyOf(reversible);
  }

  /** Returns what a group multiplies a feature's rate of gain by. */
  public double factor(int group, int feature) {
    return group == 1 && feature == groupFeature ? groupFactor : 1;
  }
}

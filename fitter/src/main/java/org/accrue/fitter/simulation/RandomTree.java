package org.accrue.fitter.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;

/** Draws clock trees from the Yule process. */
public final class RandomTree {
  private RandomTree() {}

  /** Returns a binary tree of height 1 whose tips have nothing. Parents precede their children. */
  public static TreeData yule(int tips, int features, KeyedRandom random) {
    checkArgument(tips >= 2, "a tree needs two tips, not %s", tips);
    int[] parents = new int[2 * tips - 1];
    double[] splits = new double[parents.length];
    int[] living = new int[tips];
    parents[0] = -1;
    double now = 0;
    for (int count = 1; count < tips; count++) {
      int place = random.nextInt(count);
      int left = 2 * count - 1;
      splits[living[place]] = now;
      parents[left] = living[place];
      parents[left + 1] = living[place];
      living[place] = left;
      living[count] = left + 1;
      now += random.nextExponential() / (count + 1);
    }
    for (int tip : living) {
      splits[tip] = now;
    }
    double[] lengths = new double[parents.length];
    lengths[0] = Double.NaN;
    for (int node = 1; node < parents.length; node++) {
      lengths[node] = (splits[node] - splits[parents[node]]) / now;
    }
    Pattern nothing = Pattern.zeros(features);
    return TreeData.of(parents, lengths, tip -> nothing);
  }
}

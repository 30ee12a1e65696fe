package org.accrue.fitter.simulation;

import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Terms;
import org.accrue.fitter.runtime.KeyedRandom;

/** Draws a model to serve as a known truth. */
public final class RandomModel {
  private RandomModel() {}

  /**
   * Draws a model whose log base rates fall evenly from the first feature to the last, and whose
   * interactions are normal.
   *
   * @param spread the difference between the first and the last log base rate
   * @param synergy the mean effect of one feature on another; higher terms have mean 0
   * @param effectSize the standard deviation of every interaction
   */
  public static Model draw(
      int features,
      int order,
      double spread,
      double synergy,
      double effectSize,
      KeyedRandom random) {
    Terms terms = new Terms(features, order);
    boolean[] used = terms.used();
    double[] effects = new double[terms.parameters()];
    for (int at = 0; at < effects.length; at++) {
      if (at < features) {
        effects[at] = spread * (0.5 - at / Math.max(1.0, features - 1.0));
      } else if (used[at]) {
        effects[at] =
            (at / features <= features ? synergy : 0) + effectSize * random.nextGaussian();
      }
    }
    return Model.ofOrder(features, order, effects);
  }
}

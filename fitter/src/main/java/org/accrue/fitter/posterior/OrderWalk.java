package org.accrue.fitter.posterior;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * A lineage that gains one feature after another under one draw. It holds only the features that
 * are still absent, which halves the work of a whole walk.
 */
final class OrderWalk {
  /** The absent features in ascending order, and their rates up to a common factor. */
  final int[] absent;

  final double[] rates;
  int count;
  double total;

  private final double[] base;
  private final double[][] factors;

  OrderWalk(double[] base, double[][] factors) {
    this.base = base;
    this.factors = factors;
    absent = new int[base.length];
    rates = new double[base.length];
  }

  /** Goes to the state with no feature. */
  void restart() {
    count = base.length;
    Arrays.setAll(absent, feature -> feature);
    System.arraycopy(base, 0, rates, 0, count);
    total = 0;
    for (double rate : base) {
      total += rate;
    }
  }

  /** Draws the place in {@link #absent} of the next gain. */
  int choose(KeyedRandom random) {
    return random.choose(rates, count, total);
  }

  /** Gains the feature at a place, and returns it. */
  @CanIgnoreReturnValue
  int gain(int place) {
    int feature = absent[place];
    count--;
    System.arraycopy(absent, place + 1, absent, place, count - place);
    System.arraycopy(rates, place + 1, rates, place, count - place);
    double[] own = factors[feature];
    // Dividing by the last total keeps the rates in range, with no pass of its own.
    double scale = 1 / total;
    double sum = 0;
    for (int at = 0; at < count; at++) {
      double rate = rates[at] * scale * own[absent[at]];
      rates[at] = rate;
      sum += rate;
    }
    total = sum;
    return feature;
  }
}

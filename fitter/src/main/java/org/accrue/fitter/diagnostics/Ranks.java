package org.accrue.fitter.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * Replaces an even number of values by the normal quantiles of their ranks. Ties share their mean
 * rank.
 */
final class Ranks {
  private final double[] sorted;

  /** By value, a place in {@link #sorted} that holds it. */
  private final int[] places;

  Ranks(double[] values) {
    sorted = values.clone();
    Arrays.sort(sorted);
    places = new int[values.length];
    Arrays.setAll(places, at -> Arrays.binarySearch(sorted, values[at]));
  }

  boolean areAllTied() {
    return sorted[0] == sorted[sorted.length - 1];
  }

  double[] ofValues() {
    return inFirstOrder(scores(sorted));
  }

  /** Ranks the distances from the median. Going outward from the middle finds them in order. */
  double[] ofDistances() {
    int above = sorted.length / 2;
    int below = above - 1;
    double median = (sorted[below] + sorted[above]) / 2;
    int[] outward = new int[sorted.length];
    double[] distances = new double[sorted.length];
    for (int at = 0; at < outward.length; at++) {
      boolean down =
          above == sorted.length
              || (below >= 0 && median - sorted[below] <= sorted[above] - median);
      outward[at] = down ? below-- : above++;
      distances[at] = Math.abs(sorted[outward[at]] - median);
    }
    double[] scores = scores(distances);
    double[] byPlace = new double[scores.length];
    for (int at = 0; at < scores.length; at++) {
      byPlace[outward[at]] = scores[at];
    }
    return inFirstOrder(byPlace);
  }

  private double[] inFirstOrder(double[] byPlace) {
    double[] scores = new double[places.length];
    Arrays.setAll(scores, at -> byPlace[places[at]]);
    return scores;
  }

  private static double[] scores(double[] ascending) {
    double[] scores = new double[ascending.length];
    for (int first = 0, end; first < scores.length; first = end) {
      end = first + 1;
      while (end < scores.length && ascending[end] == ascending[first]) {
        end++;
      }
      double share = ((first + end + 1) / 2.0 - 0.375) / (scores.length + 0.25);
      Arrays.fill(scores, first, end, Math.sqrt(2) * Erf.erfInv(2 * share - 1));
    }
    return scores;
  }
}

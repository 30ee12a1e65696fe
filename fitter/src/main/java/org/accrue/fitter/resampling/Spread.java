package org.accrue.fitter.resampling;

import java.util.Arrays;

/**
 * How one quantity varies over bootstrap replicates or posterior draws.
 *
 * @param mean the mean
 * @param sd the sample standard deviation; NaN for a single replicate
 * @param low the 2.5% quantile
 * @param high the 97.5% quantile
 */
public record Spread(double mean, double sd, double low, double high) {
  /**
   * Describes some values. Quantile q is at rank q · (n + 1), which leaves the right share outside
   * on average; with fewer than 39 values the interval is their range.
   */
  public static Spread of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double sum = 0;
    for (double value : sorted) {
      sum += value;
    }
    double mean = sum / sorted.length;
    double squares = 0;
    for (double value : sorted) {
      squares += (value - mean) * (value - mean);
    }
    double sd = Math.sqrt(squares / (sorted.length - 1));
    return new Spread(mean, sd, quantile(sorted, 0.025), quantile(sorted, 0.975));
  }

  private static double quantile(double[] sorted, double share) {
    double place = Math.max(0, Math.min(sorted.length - 1, share * (sorted.length + 1) - 1));
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }
}

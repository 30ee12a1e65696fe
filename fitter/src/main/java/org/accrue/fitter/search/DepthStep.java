package org.accrue.fitter.search;

import java.util.Arrays;
import org.accrue.fitter.likelihood.ParameterLayout;

/**
 * The M step for sampling depths. It raises Σ n_α log α + Σ n_β log β − N log Z less the ridge, by
 * putting the tangent of log Z in its place, after which each weight has its own maximum.
 */
final class DepthStep {
  private static final int ROUNDS = 3;

  /** Without a ridge, a depth that nothing uses would go to −∞. */
  private static final double LOWEST_LOG = -200;

  private DepthStep() {}

  /** Improves log α and log β in a parameter vector. */
  static void improve(
      double[] x, ParameterLayout layout, double[] ancestors, double[] descendants, double ridge) {

    for (int round = 0; round < ROUNDS; round++) {
      improveSide(x, layout.ancestorDepth(0), ancestors, layout.depths(x).ancestorShares(), ridge);
      double[] shares = layout.depths(x).descendantShares();
      improveSide(x, layout.descendantDepth(0), descendants, shares, ridge);
    }
  }

  private static void improveSide(
      double[] x, int first, double[] counts, double[] shares, double ridge) {
    double total = Arrays.stream(counts).sum();
    double sum = 0;
    for (int depth = 0; depth < counts.length; depth++) {
      x[first + depth] = maximise(x[first + depth], counts[depth], total * shares[depth], ridge);
      sum += x[first + depth];
    }
    // The likelihood ignores a common factor, and the ridge is least when the logs sum to 0.
    for (int depth = 0; ridge > 0 && depth < counts.length; depth++) {
      x[first + depth] -= sum / counts.length;
    }
  }

  /** Maximises count · u − expected · exp(u − from) − ridge · u² / 2. */
  private static double maximise(double from, double count, double expected, double ridge) {
    if (ridge == 0) {
      return expected > 0 ? Math.max(from + Math.log(count / expected), LOWEST_LOG) : from;
    }
    double log = from;
    double step = 1;
    for (int iteration = 0; iteration < 100 && Math.abs(step) > 1e-7; iteration++) {
      double pull = expected * Math.exp(log - from);
      step = Math.min(1, (count - pull - ridge * log) / (pull + ridge));
      log += step;
    }
    return log;
  }
}

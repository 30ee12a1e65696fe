package org.accrue.fitter.estimation;

import java.util.stream.IntStream;
import org.accrue.fitter.likelihood.Likelihood;

/**
 * A log-likelihood of absolute rates, less a ridge that pulls each log base rate toward the mean of
 * them all. A feature that was hardly tested then looks like the others. The mean itself has only
 * the weak ridge that keeps it finite.
 */
final class PooledRates implements Likelihood {
  /** Base rates are expected to differ from their mean by a factor of about e. */
  static final double STRENGTH = 1;

  private final Likelihood likelihood;
  private final double[] centre;
  private final double weak;

  /** Takes a centre for each base rate; these are the first parameters. */
  PooledRates(Likelihood likelihood, double[] centre, double weak) {
    this.likelihood = likelihood;
    this.centre = centre;
    this.weak = weak;
  }

  @Override
  public double value(double[] x) {
    return likelihood.value(x) - penalty(x, new double[centre.length]);
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    return likelihood.gradient(x, gradient) - penalty(x, gradient);
  }

  /** Returns the penalty, and takes its slope off a gradient. */
  private double penalty(double[] x, double[] gradient) {
    int count = centre.length;
    double mean = IntStream.range(0, count).mapToDouble(at -> x[at] - centre[at]).sum() / count;
    double sum = weak * mean * mean;
    for (int at = 0; at < count; at++) {
      double offset = x[at] - centre[at] - mean;
      sum += STRENGTH * offset * offset;
      gradient[at] -= STRENGTH * offset + weak * mean / count;
    }
    return sum / 2;
  }

  @Override
  public void information(double[] x, double[] information) {
    likelihood.information(x, information);
    double share = 1.0 / centre.length;
    for (int at = 0; at < centre.length; at++) {
      information[at] += STRENGTH * (1 - share) + weak * share * share;
    }
  }
}

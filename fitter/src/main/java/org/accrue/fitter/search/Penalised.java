package org.accrue.fitter.search;

import org.accrue.fitter.likelihood.Likelihood;

/** A log-likelihood less a ridge penalty Σ ridge(i) · x(i)² / 2. */
public final class Penalised implements Likelihood {
  private final Likelihood likelihood;
  final double[] ridge;

  /** Takes a strength for each parameter. */
  public Penalised(Likelihood likelihood, double[] ridge) {
    this.likelihood = likelihood;
    this.ridge = ridge.clone();
  }

  /** Returns the penalty at a point. */
  public double penalty(double[] x) {
    double sum = 0;
    for (int parameter = 0; parameter < x.length; parameter++) {
      sum += ridge[parameter] * x[parameter] * x[parameter];
    }
    return sum / 2;
  }

  @Override
  public double value(double[] x) {
    return likelihood.value(x) - penalty(x);
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double value = likelihood.gradient(x, gradient);
    for (int parameter = 0; parameter < x.length; parameter++) {
      gradient[parameter] -= ridge[parameter] * x[parameter];
    }
    return value - penalty(x);
  }

  @Override
  public void information(double[] x, double[] information) {
    likelihood.information(x, information);
    for (int parameter = 0; parameter < x.length; parameter++) {
      information[parameter] += ridge[parameter];
    }
  }
}

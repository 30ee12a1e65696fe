package org.accrue.fitter.search;

import java.util.Arrays;
import org.accrue.fitter.likelihood.Likelihood;

/** A log-likelihood less a ridge penalty Σ ridge(i) · (x(i) − centre(i))² / 2. */
public final class Penalised implements Likelihood {
  private final Likelihood likelihood;
  final double[] ridge;
  private final double[] centre;

  /** Takes a strength for each parameter, and centres for the first few; the others' are 0. */
  public Penalised(Likelihood likelihood, double[] ridge, double... centre) {
    this.likelihood = likelihood;
    this.ridge = ridge.clone();
    this.centre = Arrays.copyOf(centre, ridge.length);
  }

  /** Returns the penalty at a point. */
  public double penalty(double[] x) {
    double sum = 0;
    for (int parameter = 0; parameter < x.length; parameter++) {
      double offset = x[parameter] - centre[parameter];
      sum += ridge[parameter] * offset * offset;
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
      gradient[parameter] -= ridge[parameter] * (x[parameter] - centre[parameter]);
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

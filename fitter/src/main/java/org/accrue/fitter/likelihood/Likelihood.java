package org.accrue.fitter.likelihood;

/** A smooth log-likelihood of a parameter vector. It owns working arrays, so one thread uses it. */
public interface Likelihood {
  /** Returns the log-likelihood, which may be −∞ or NaN far from any optimum. */
  double value(double[] x);

  /** Returns the log-likelihood and writes its gradient. */
  double gradient(double[] x, double[] gradient);

  /**
   * Writes a rough, non-negative curvature for each parameter: the expected number of events that
   * it governs. Searches scale their steps by it.
   */
  void information(double[] x, double[] information);
}

package org.accrue.fitter.likelihood;

/** Rates that depend on the first entries of a parameter vector. */
interface Rates extends CubeRates {
  /** Takes new parameters, and forgets the derivatives pulled so far. */
  void set(double[] x);

  /** Writes the gradient of everything pulled since {@link #set}. Call it once. */
  void gradient(double[] gradient);
}

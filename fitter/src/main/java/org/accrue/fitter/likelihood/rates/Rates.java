package org.accrue.fitter.likelihood.rates;

import org.accrue.fitter.likelihood.cube.CubeRates;

/** Rates that depend on the first entries of a parameter vector. */
public interface Rates extends CubeRates {
  /** Takes new parameters, and forgets the derivatives pulled so far. */
  void set(double[] x);

  /** Writes the gradient of everything pulled since {@link #set}. Call it once. */
  void gradient(double[] gradient);
}

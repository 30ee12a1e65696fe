package org.accrue.fitter.likelihood.cube;

/** Where a likelihood gets its rates, and leaves its derivatives. */
public interface CubeRates {
  /** Writes the rates of the cube that the table names. */
  void fill(CubeTable table);

  /** Takes up the derivatives that a sweep has left in a table. */
  void pull(CubeTable table);
}

package org.accrue.fitter.estimation;

/** How close each kind of climb must come, in standard errors of a parameter. */
final class Tolerance {
  /** The fit that is reported. */
  static final double FINAL = 1e-4;

  /** A bootstrap replicate, which is itself about one standard error from the fit. */
  static final double REPLICATE = 1e-3;

  /** A fold, of which only the held-out likelihood is used. */
  static final double FOLD = 3e-3;

  private Tolerance() {}
}

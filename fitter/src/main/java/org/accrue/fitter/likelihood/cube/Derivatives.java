package org.accrue.fitter.likelihood.cube;

/** How much of the reverse sweep is wanted. */
public enum Derivatives {
  NONE,
  /** Only the part through total rates, which is minus the expected number of gains on offer. */
  EXPOSURE,
  ALL
}

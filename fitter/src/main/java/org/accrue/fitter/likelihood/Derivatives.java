package org.accrue.fitter.likelihood;

/** How much of the reverse sweep is wanted. */
enum Derivatives {
  NONE,
  /** Only the part through total rates, which is minus the expected number of gains on offer. */
  EXPOSURE,
  ALL
}

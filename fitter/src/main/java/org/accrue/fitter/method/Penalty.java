package org.accrue.fitter.method;

import java.util.Arrays;
import org.accrue.fitter.likelihood.RateFamily;

/**
 * The strengths in force.
 *
 * @param weak the ridge on base rates, depths, durations and error rates, which only keeps them
 *     finite
 * @param interactions λ
 * @param full κ
 */
record Penalty(double weak, double interactions, double full) {
  static final Penalty NONE = new Penalty(0, 0, 0);
  static final Penalty WEAK = new Penalty(0.02, 0, 0);

  Penalty withInteractions(double strength) {
    return new Penalty(weak, strength, full);
  }

  Penalty withFull(double strength) {
    return new Penalty(weak, interactions, strength);
  }

  double[] ridge(RateFamily family, int parameters) {
    double[] ridge = new double[parameters];
    Arrays.fill(ridge, weak);
    Arrays.fill(ridge, family.terms().features(), family.terms().parameters(), interactions);
    Arrays.fill(ridge, family.terms().parameters(), family.parameters(), full);
    return ridge;
  }
}

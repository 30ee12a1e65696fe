package org.accrue.fitter.estimation;

import java.util.List;

/**
 * The strengths of the penalties, with the trials from which they were chosen.
 *
 * @param interactions λ, or 0
 * @param full κ, or 0
 */
public record Strengths(
    double interactions, double full, List<Trial> interactionTrials, List<Trial> fullTrials) {
  /** A strength, and its held-out log-likelihood. */
  public record Trial(double strength, double heldOut) {}
}

package org.accrue.fitter.method;

import java.util.List;

/**
 * The strengths of the penalties, and how they were chosen.
 *
 * @param interactions λ, the ridge on interactions; 0 if there is none
 * @param full κ, which holds model F to order 2; 0 if there is none
 * @param interactionTrials the values of λ that were cross-validated
 * @param fullTrials the values of κ that were
 */
public record Shrinkage(
    double interactions, double full, List<Trial> interactionTrials, List<Trial> fullTrials) {
  /**
   * One cross-validated strength.
   *
   * @param strength the value tried
   * @param heldOut the held-out log-likelihood, summed over the folds
   */
  public record Trial(double strength, double heldOut) {}
}

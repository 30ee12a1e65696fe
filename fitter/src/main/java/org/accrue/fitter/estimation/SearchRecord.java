package org.accrue.fitter.estimation;

import java.util.List;
import java.util.Map;

/**
 * How the starts of a search went.
 *
 * @param stages the best start's objective at each step, by stage, in order
 * @param gradient the best start's largest derivative, in standard errors
 * @param ends where each start ended
 */
public record SearchRecord(
    Map<String, List<Double>> stages,
    double tolerance,
    double gradient,
    int iterations,
    List<End> ends) {
  /** A start's objective, and its largest difference from the best start in a precedence. */
  public record End(double objective, boolean converged, double disagreement) {}
}

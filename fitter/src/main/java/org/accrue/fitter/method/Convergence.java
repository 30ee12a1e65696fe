package org.accrue.fitter.method;

import java.util.List;

/**
 * How well the search ended.
 *
 * @param tolerance the bound on {@code gradient}
 * @param gradient the largest derivative at the best start, each over the square root of its
 *     information: roughly, how many standard errors a parameter is from its best value
 * @param iterations the iterations of the best start
 * @param starts every start, in the order made
 */
public record Convergence(double tolerance, double gradient, int iterations, List<Start> starts) {
  /**
   * Where one start ended.
   *
   * @param objective the value by which starts are ranked
   * @param converged whether it met the tolerance
   * @param disagreement its largest difference from the best start in a precedence probability
   */
  public record Start(double objective, boolean converged, double disagreement) {}

  /** Returns whether the best start met the tolerance. */
  public boolean converged() {
    return gradient <= tolerance;
  }

  /** Returns the largest disagreement of any start. */
  public double disagreement() {
    return starts.stream().mapToDouble(Start::disagreement).max().orElse(0);
  }
}

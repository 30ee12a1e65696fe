package org.accrue.fitter.search;

import java.util.List;

/** Where a search stopped. */
public final class Climb {
  private final double[] point;
  private final double gradient;
  private final List<Double> trace;

  /** The last steps of L-BFGS, oldest first, with the penalty taken off. */
  final List<Move> moves;

  Climb(double[] point, double gradient, List<Double> trace, List<Move> moves) {
    this.moves = moves;
    this.point = point;
    this.gradient = gradient;
    this.trace = List.copyOf(trace);
  }

  /** Returns the parameters, as a new array. */
  public double[] point() {
    return point.clone();
  }

  /** Returns the objective there. */
  public double value() {
    return trace.get(trace.size() - 1);
  }

  /**
   * Returns the largest derivative over the square root of its information, which is roughly how
   * many standard errors a parameter is from its best value given the others.
   */
  public double gradient() {
    return gradient;
  }

  /** Returns the objective at the start and after each iteration. */
  public List<Double> trace() {
    return trace;
  }
}

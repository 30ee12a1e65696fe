package org.accrue.fitter.search;

/** A step of a search and the fall in the gradient along it, which together measure curvature. */
final class Move {
  final double[] step;
  final double[] change;
  final double curvature;

  Move(double[] step, double[] change) {
    this.step = step;
    this.change = change;
    curvature = Lbfgs.dot(step, change);
  }

  /** Returns the same step on a surface with a ridge penalty added, or with sign −1 taken off. */
  Move withRidge(double[] ridge, int sign) {
    double[] changed = new double[change.length];
    for (int at = 0; at < changed.length; at++) {
      changed[at] = change[at] + sign * ridge[at] * step[at];
    }
    return new Move(step, changed);
  }
}

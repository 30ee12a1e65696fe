package org.accrue.fitter.history.pass;

/**
 * exp(A) for one trait on one segment, up to a factor.
 *
 * <pre>
 *   A = [ −a  a ;  b  −b−d ]      δ = (b + d − a) / 2      q² = δ² + ab
 *   exp(A) = exp(−(a + b + d) / 2) · (cosh q · I + sinh q / q · [ δ  a ;  b  −δ ])
 * </pre>
 *
 * <p>a and b are the rates of gain and loss times the segment's duration. d is what having the
 * trait costs in gains of others that did not happen, and can be negative.
 */
final class Transfer {

  /** A smaller chance is as good as none, but a true 0 could leave no history possible. */
  private static final double FLOOR = 1e-100;

  double stayAbsent;
  double gain;
  double loss;
  double stayPresent;

  /** The log of the factor that the entries leave out. */
  double logFactor;

  void set(double a, double b, double d) {
    double delta = 0.5 * (b + d - a);
    double square = delta * delta + a * b;
    logFactor = -0.5 * (a + b + d);
    // A q of 0 would divide by 0, and one this small gives the same entries.
    double q = Math.max(1e-150, Math.sqrt(square));
    double decay = q > 115 ? FLOOR : Math.exp(-2 * q);
    double rise = q < 0.1 ? -Math.expm1(-2 * q) : 1 - decay;
    double larger = q + Math.abs(delta);
    // q − |δ|, without the cancellation.
    double smaller = square < 1e-300 ? q : a * b / larger;
    double half = 0.5 / q;
    double favoured = (larger + decay * smaller) * half;
    double other = (smaller + decay * larger) * half;
    stayAbsent = delta > 0 ? favoured : other;
    stayPresent = delta > 0 ? other : favoured;
    gain = rise * half * a;
    loss = rise * half * b;
    logFactor += q;
  }

  /**
   * As {@link #set}, up to a factor that is not kept, and mostly by the Padé approximant of tanh q
   * / q.
   */
  void setUnscaled(double a, double b, double d) {
    double delta = 0.5 * (b + d - a);
    double square = delta * delta + a * b;
    if (square > 2) {
      set(a, b, d);
      return;
    }
    double odd = 135135 + square * (17325 + square * (378 + square));
    double even = 135135 + square * (62370 + square * (3150 + square * 28));
    stayAbsent = even + odd * delta;
    stayPresent = even - odd * delta;
    gain = odd * a;
    loss = odd * b;
  }

  double between(boolean from, boolean to) {
    return from ? (to ? stayPresent : loss) : (to ? gain : stayAbsent);
  }
}

package org.accrue.fitter.kernel;

/**
 * The annealer's random shifts, as a hash of (step key, parameter). Any step can be drawn without
 * the ones before it, and 32-bit arithmetic lets a vector draw a lane of steps at once.
 */
public final class Noise {
  /** A shift is uniform on an interval of this length around 0. */
  public static final double SPAN = 0.05;

  /** What a probability of model F becomes when a shift takes it below 0. */
  public static final double FLOOR = 1e-4;

  static final int STRIDE = 0x9E3779B9;
  static final int FIRST_MULTIPLIER = 0x21F0AAAD;
  static final int SECOND_MULTIPLIER = 0x735A2D97;
  static final int ONE_BITS = 0x3F800000;

  private Noise() {}

  /** Returns a uniform value in [1, 2) with 23 random bits, which a float holds exactly. */
  public static float unit(long stepKey, int parameter) {
    int hash = (int) stepKey ^ (parameter * STRIDE);
    hash = (hash ^ (hash >>> 16)) * FIRST_MULTIPLIER;
    hash = ((hash ^ (hash >>> 15)) + (int) (stepKey >>> 32)) * SECOND_MULTIPLIER;
    return Float.intBitsToFloat(((hash ^ (hash >>> 15)) >>> 9) | ONE_BITS);
  }

  /** Returns the shift that a {@link #unit} value stands for. */
  public static double shift(float unit) {
    return (unit - 1.5) * SPAN;
  }
}

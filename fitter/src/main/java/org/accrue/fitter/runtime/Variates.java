package org.accrue.fitter.runtime;

import java.util.function.DoubleUnaryOperator;

/**
 * Draws from the distributions that the sampler needs. A library's samplers would tie every result
 * to that library's version, and most of them build an object for each new shape.
 */
public final class Variates {
  /** The share of steps that should be fresh draws where {@link #reflect} is used. */
  public static final double FRESH = 0.05;

  private static final double MIRROR = 0.98;

  private final KeyedRandom random;

  /** The second of the last pair of normal values, or NaN. */
  private double spare = Double.NaN;

  /** Draws from a stream. */
  public Variates(KeyedRandom random) {
    this.random = random;
  }

  /** Returns a value in the open interval (0, 1). */
  public double uniform() {
    return random.nextDouble();
  }

  /** Returns a value from 0 to {@code bound - 1}. */
  public int below(int bound) {
    return random.nextInt(bound);
  }

  /** Returns whether to take a Metropolis–Hastings step with this log ratio; never for NaN. */
  public boolean accepts(double logRatio) {
    return logRatio >= 0 || Math.log(uniform()) < logRatio;
  }

  /** Returns a standard normal value, by Marsaglia's polar method. */
  public double normal() {
    if (!Double.isNaN(spare)) {
      double value = spare;
      spare = Double.NaN;
      return value;
    }
    while (true) {
      double x = 2 * uniform() - 1;
      double y = 2 * uniform() - 1;
      double square = x * x + y * y;
      if (square < 1) {
        double scale = Math.sqrt(-2 * Math.log(square) / square);
        spare = y * scale;
        return x * scale;
      }
    }
  }

  /** Returns a gamma value of rate 1. It is never 0, however small the shape. */
  public double gamma(double shape) {
    return shape < 1 ? Math.max(1e-100, smallGamma(shape)) : largeGamma(shape);
  }

  /** Ahrens and Dieter's algorithm GS (1974). */
  private double smallGamma(double shape) {
    double bound = 1 + shape / Math.E;
    while (true) {
      double part = bound * uniform();
      double test = uniform();
      if (part <= 1) {
        double x = Math.exp(Math.log(part) / shape);
        if (test <= 1 - x || test <= Math.exp(-x)) {
          return x;
        }
      } else {
        double x = -Math.log((bound - part) / shape);
        if (Math.log(test) <= (shape - 1) * Math.log(x)) {
          return x;
        }
      }
    }
  }

  /** Marsaglia and Tsang's method (2000). */
  private double largeGamma(double shape) {
    double centre = shape - 1.0 / 3;
    double scale = 1 / Math.sqrt(9 * centre);
    while (true) {
      double x = normal();
      double root = 1 + scale * x;
      double cube = root * root * root;
      double test = uniform();
      if (root > 0
          && (test < 1 - 0.0331 * x * x * x * x
              || Math.log(test) < x * x / 2 + centre * (1 - cube + Math.log(cube)))) {
        return centre * cube;
      }
    }
  }

  /**
   * Steps to about the mirror image of a point, in a density that is near a given normal one, and
   * so leaves that density unchanged (Adler 1981, with a Metropolis–Hastings correction). A
   * parameter that the history pins down moves twice as far this way as by a fresh draw, since the
   * history then follows it.
   */
  public double reflect(
      double from, double mean, double deviation, DoubleUnaryOperator logDensity) {
    double score = (from - mean) / deviation;
    double mirrored = -MIRROR * score + Math.sqrt(1 - MIRROR * MIRROR) * normal();
    double to = mean + deviation * mirrored;
    return accepts(
            logDensity.applyAsDouble(to)
                - logDensity.applyAsDouble(from)
                + (mirrored * mirrored - score * score) / 2)
        ? to
        : from;
  }

  /**
   * Moves a gamma value of rate 1 by {@link #reflect}, on its cube root, which is nearly normal.
   * With a small shape it is not, and now and then the value may be far out, so those get a fresh
   * draw.
   */
  public double reflectGamma(double from, double shape) {
    if (shape < 3 || uniform() < FRESH) {
      return gamma(shape);
    }
    double scale = Math.cbrt(shape);
    double root =
        reflect(
            Math.cbrt(from),
            scale * (1 - 1 / (9 * shape)),
            scale / Math.sqrt(9 * shape),
            x -> x > 0 ? (3 * shape - 1) * Math.log(x) - x * x * x : Double.NEGATIVE_INFINITY);
    return root * root * root;
  }

  /** Returns a beta value. */
  public double beta(double first, double second) {
    double x = gamma(first);
    return x / (x + gamma(second));
  }

  /**
   * Takes one step of Neal's slice sampler (2003), which leaves a density unchanged. An interval of
   * fixed width is placed at random round the point and shrunk, so a step is at most that wide.
   */
  public double slice(double from, double width, DoubleUnaryOperator logDensity) {
    double level = logDensity.applyAsDouble(from) + Math.log(uniform());
    double low = from - width * uniform();
    double high = low + width;
    while (high - low > 1e-12) {
      double to = low + (high - low) * uniform();
      if (logDensity.applyAsDouble(to) > level) {
        return to;
      }
      if (to < from) {
        low = to;
      } else {
        high = to;
      }
    }
    return from;
  }
}

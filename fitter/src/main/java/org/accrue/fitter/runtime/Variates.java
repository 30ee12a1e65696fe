package org.accrue.fitter.runtime;

import java.util.function.DoubleUnaryOperator;

/**
 * Draws from the distributions that the sampler needs. A library's samplers would tie every result
 * to that library's version, and most of them build an object for each new shape.
 */
public final class Variates {
  private final KeyedRandom random;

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
    while (true) {
      double x = 2 * uniform() - 1;
      double y = 2 * uniform() - 1;
      double square = x * x + y * y;
      if (square < 1) {
        return x * Math.sqrt(-2 * Math.log(square) / square);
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

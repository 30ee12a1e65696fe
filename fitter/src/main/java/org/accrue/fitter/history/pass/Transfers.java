package org.accrue.fitter.history.pass;

/**
 * The {@link Transfer} of every segment at once, each up to a factor. exp(A) is in proportion to I
 * + tanh q / q · [ δ a ; b −δ ], and for a small q that is a ratio of two cubics in q², which needs
 * no exp, sqrt or division. They are taken on an eighth of the segment, and the result is squared
 * three times. The loops are short and have no branch, so that the compiler turns them into vector
 * code.
 */
final class Transfers {
  /** Up to this q², each entry is within 3e-7 of its size. Few segments are past it. */
  private static final double RATIONAL = 100;

  private static final int BLOCK = 4096;

  // The caller sets these, and gain to a.
  double[] spans = new double[0];
  double[] deltas = new double[0];

  double[] gain = new double[0];
  double[] loss = new double[0];
  double[] stayAbsent = new double[0];
  double[] stayPresent = new double[0];

  /**
   * If the trait can be lost, no less than the chance that a segment with equal ends has a jump.
   */
  double[] flickers = new double[0];

  private double[] squares = new double[0];
  private double[] odd = new double[0];
  private double logOfLarge;
  private final Transfer exact = new Transfer();

  void reserve(int size) {
    if (gain.length < size) {
      int room = size + size / 8;
      spans = new double[room];
      deltas = new double[room];
      gain = new double[room];
      loss = new double[room];
      stayAbsent = new double[room];
      stayPresent = new double[room];
      flickers = new double[room];
      squares = new double[room];
      odd = new double[room];
    }
  }

  void fill(int size, double lossRate) {
    logOfLarge = 0;
    // A block at a time, so that the passes find their arrays in the nearest cache.
    for (int from = 0; from < size; from += BLOCK) {
      int to = Math.min(size, from + BLOCK);
      if (lossRate > 0) {
        scale(flickers, gain, spans, 2 * lossRate, from, to);
        square(squares, deltas, flickers, 0.5, from, to);
      } else {
        square(squares, deltas, deltas, 0, from, to);
      }
      cubic(
          odd,
          squares,
          17325 / 135135.0 / 64,
          378 / 135135.0 / 4096,
          1 / 135135.0 / 262144,
          from,
          to);
      cubic(
          stayPresent,
          squares,
          62370 / 135135.0 / 64,
          3150 / 135135.0 / 4096,
          28 / 135135.0 / 262144,
          from,
          to);
      for (int share = 64; share > 1; share /= 4) {
        twice(stayPresent, odd, squares, 1.0 / share, from, to);
      }
      if (lossRate > 0) {
        // The chance of a jump is below 2ab cosh² q.
        scale(flickers, flickers, stayPresent, 1, from, to);
        scale(flickers, flickers, stayPresent, 1, from, to);
      }
      diagonal(stayAbsent, stayPresent, odd, deltas, from, to);
      scale(loss, odd, spans, lossRate, from, to);
      for (int at = nextLarge(squares, from, to); at < to; at = nextLarge(squares, at + 1, to)) {
        fillExactly(at, lossRate);
      }
      scale(gain, gain, odd, 1, from, to);
    }
  }

  /** Returns the log of the product of the factors that the entries left out, less Σ a. */
  double logFactor(int size) {
    double sum = logOfLarge;
    for (int at = 0; at < size; at++) {
      // The log of cosh q over the cubic that stands for it.
      double x = squares[at] / 64;
      sum += 8 * x * (1 / 26.0 + x * (-1 / 7436.0 + x * (1 / 652509.0 - x * 2.9e-8))) - deltas[at];
    }
    return sum;
  }

  private static void scale(
      double[] out, double[] one, double[] other, double factor, int from, int to) {
    for (int at = from; at < to; at++) {
      out[at] = one[at] * other[at] * factor;
    }
  }

  private static void square(
      double[] out, double[] roots, double[] more, double factor, int from, int to) {
    for (int at = from; at < to; at++) {
      out[at] = roots[at] * roots[at] + factor * more[at];
    }
  }

  private static void cubic(
      double[] out, double[] x, double first, double second, double third, int from, int to) {
    for (int at = from; at < to; at++) {
      out[at] = 1 + x[at] * (first + x[at] * (second + x[at] * third));
    }
  }

  /** Doubles the span, by cosh 2y = cosh² y + sinh² y. The span so far has this share of q². */
  private static void twice(
      double[] even, double[] odd, double[] squares, double share, int from, int to) {
    for (int at = from; at < to; at++) {
      double cosh = even[at];
      double sinhc = odd[at];
      even[at] = cosh * cosh + squares[at] * share * (sinhc * sinhc);
      odd[at] = cosh * sinhc;
    }
  }

  private static void diagonal(
      double[] absent, double[] even, double[] odd, double[] deltas, int from, int to) {
    for (int at = from; at < to; at++) {
      double part = odd[at] * deltas[at];
      absent[at] = even[at] + part;
      even[at] -= part;
    }
  }

  private static int nextLarge(double[] squares, int from, int to) {
    for (int at = from; at < to; at++) {
      if (squares[at] > RATIONAL) {
        return at;
      }
    }
    return to;
  }

  private void fillExactly(int at, double lossRate) {
    double b = spans[at] * lossRate;
    exact.set(gain[at], b, 2 * deltas[at] + gain[at] - b);
    stayAbsent[at] = exact.stayAbsent;
    stayPresent[at] = exact.stayPresent;
    gain[at] = exact.gain;
    loss[at] = exact.loss;
    logOfLarge += Math.sqrt(squares[at]);
    squares[at] = 0;
    odd[at] = 1;
    flickers[at] = 1;
  }
}

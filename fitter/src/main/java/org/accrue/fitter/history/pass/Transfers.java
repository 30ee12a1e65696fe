package org.accrue.fitter.history.pass;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The {@link Transfer} of every segment at once. Where q² ≤ 4, as it nearly always is, cosh q and
 * sinh q / q are series in q² and need no exp or sqrt. The loops are short and have no branch, so
 * that the compiler turns them into vector code.
 */
final class Transfers {
  /** Up to this q², nine terms of each series leave a relative error below 1e-9. */
  private static final double SERIES = 4;

  /** The coefficients of the series, highest first. */
  private static final double[] COSH = coefficients(16);

  private static final double[] SINHC = coefficients(17);

  double[] stayAbsent = new double[0];
  double[] gain = new double[0];
  double[] loss = new double[0];
  double[] stayPresent = new double[0];

  private double[] squares = new double[0];
  private double[] deltas = new double[0];

  /** The segments that are past the reach of the series. */
  private int[] large = new int[0];

  private int largeCount;
  private final Transfer one = new Transfer();

  private static double[] coefficients(int highest) {
    return IntStream.rangeClosed(0, 8)
        .mapToDouble(term -> 1 / com.google.common.math.DoubleMath.factorial(highest - 2 * term))
        .toArray();
  }

  /** Fills the entries, and returns the log of the product of the factors that they leave out. */
  double fill(Segments segments, double lossRate) {
    int size = segments.size;
    if (gain.length < size) {
      int room = segments.parents.length;
      stayAbsent = new double[room];
      gain = new double[room];
      loss = new double[room];
      stayPresent = new double[room];
      squares = new double[room];
      deltas = new double[room];
      large = new int[room];
    }
    double logFactor = gather(segments, lossRate);
    series(COSH, squares, stayPresent, size);
    series(SINHC, squares, loss, size);
    combine(stayAbsent, stayPresent, loss, deltas, size);
    scale(gain, loss, segments.spans, lossRate, size);
    for (int at = 0; at < largeCount; at++) {
      logFactor += fillExactly(segments, lossRate, large[at]);
    }
    return logFactor;
  }

  private double gather(Segments segments, double lossRate) {
    int[] pieces = segments.pieces;
    double[] spans = segments.spans;
    double sum = 0;
    int count = 0;
    for (int segment = 1; segment < segments.size; segment++) {
      double a = spans[segment] * segments.gainRates[pieces[segment]];
      double b = spans[segment] * lossRate;
      double delta = 0.5 * (b + spans[segment] * segments.costs[pieces[segment]] - a);
      gain[segment] = a;
      deltas[segment] = delta;
      squares[segment] = delta * delta + a * b;
      sum -= a + delta;
      large[count] = segment;
      count += (int) (Double.doubleToRawLongBits(SERIES - squares[segment]) >>> 63);
    }
    largeCount = count;
    return sum;
  }

  private static void series(double[] terms, double[] squares, double[] sums, int size) {
    Arrays.fill(sums, 0, size, terms[0]);
    for (int term = 1; term < terms.length; term += 2) {
      twoMore(terms[term], terms[term + 1], squares, sums, size);
    }
  }

  private static void twoMore(
      double first, double second, double[] squares, double[] sums, int size) {
    for (int at = 0; at < size; at++) {
      double square = squares[at];
      sums[at] = (sums[at] * square + first) * square + second;
    }
  }

  /** Turns cosh q into the two entries of the diagonal. */
  private static void combine(
      double[] absent, double[] cosh, double[] sinhc, double[] deltas, int size) {
    for (int at = 0; at < size; at++) {
      double part = sinhc[at] * deltas[at];
      absent[at] = cosh[at] + part;
      cosh[at] -= part;
    }
  }

  /** Turns a and sinh q / q into the two entries off the diagonal. */
  private static void scale(double[] a, double[] sinhc, double[] spans, double lossRate, int size) {
    for (int at = 0; at < size; at++) {
      a[at] *= sinhc[at];
      sinhc[at] *= spans[at] * lossRate;
    }
  }

  /** Returns q, which the exact entries leave out on top of what the series do. */
  private double fillExactly(Segments segments, double lossRate, int segment) {
    double span = segments.spans[segment];
    int piece = segments.pieces[segment];
    one.set(span * segments.gainRates[piece], span * lossRate, span * segments.costs[piece]);
    stayAbsent[segment] = one.stayAbsent;
    gain[segment] = one.gain;
    loss[segment] = one.loss;
    stayPresent[segment] = one.stayPresent;
    return Math.sqrt(squares[segment]);
  }
}

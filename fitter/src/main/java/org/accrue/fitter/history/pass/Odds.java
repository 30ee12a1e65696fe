package org.accrue.fitter.history.pass;

import com.google.common.primitives.Ints;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.LogProduct;

/**
 * The pass up: for each node, the weight of all that is below it if it has a trait, over that if it
 * lacks it. Those of a large clade are far outside the range of a double, and a polytomy's later
 * children can outweigh its first, so such odds are kept apart with a power of two.
 */
final class Odds {
  /** Odds that stand for certainty. */
  static final double CERTAIN = 0x1p800;

  /** Plain odds are 0, or within this power of two of 1. */
  private static final int RANGE = 600;

  /** By node, with one more entry for what is above the top. NaN while the odds are kept apart. */
  final double[] values;

  private final int[] ups;
  private final double[] mantissas;
  private final long[] powers;

  /** The log of what was cut off odds that were past {@link #CERTAIN}. */
  private double logExcess;

  Odds(Forest forest) {
    ups = forest.ups;
    values = new double[ups.length + 1];
    mantissas = new double[values.length];
    powers = new long[values.length];
  }

  /**
   * Takes the values from the tips' evidence to the top, and returns whether the arithmetic held.
   */
  boolean passUp(Transfers edges, boolean reversible) {
    // What reaches the top is not used, and zero keeps it in range.
    values[ups.length] = 0;
    logExcess = 0;
    for (int node = ups.length;
        (node =
                plainly(
                    node - 1,
                    values,
                    ups,
                    edges.stayAbsent,
                    edges.gain,
                    edges.loss,
                    edges.stayPresent))
            >= 0; ) {
      if (!carefully(node, edges, reversible)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the log of the weight of the whole forest, up to a factor that the evidence sets. */
  double logWeight(Transfers edges) {
    LogProduct product = new LogProduct();
    for (int node = 0; node < ups.length; node++) {
      product.times(edges.stayAbsent[node] + edges.gain[node] * values[node]);
    }
    return logExcess + product.log();
  }

  /**
   * Goes up from a node until odds leave the plain range, and returns the node at which they do.
   */
  private static int plainly(
      int from,
      double[] odds,
      int[] ups,
      double[] absent,
      double[] gain,
      double[] loss,
      double[] present) {
    for (int node = from; node >= 0; node--) {
      double below = odds[node];
      double product =
          odds[ups[node]]
              * ((loss[node] + present[node] * below) / (absent[node] + gain[node] * below));
      long bits = Double.doubleToRawLongBits(product);
      long biased = bits >>> 52;
      // Zeros are too common to branch on.
      if ((((biased - (1023 - RANGE)) | ((1023 + RANGE) - biased)) & (-bits | bits)) < 0) {
        return node;
      }
      odds[ups[node]] = product;
    }
    return -1;
  }

  private boolean carefully(int node, Transfers edges, boolean reversible) {
    boolean apart = Double.isNaN(values[node]);
    // Odds too small to matter here go on up as they are, if nothing can be lost on the way.
    boolean negligible = apart && powers[node] < -RANGE && !reversible;
    if (apart) {
      values[node] =
          negligible
              ? 0
              : Math.min(CERTAIN, Math.scalb(mantissas[node], Ints.saturatedCast(powers[node])));
      logExcess +=
          values[node] < CERTAIN
              ? 0
              : Math.log(mantissas[node] / CERTAIN) + Math.log(2) * (double) powers[node];
    }
    double above =
        negligible
            ? edges.stayPresent[node] * mantissas[node]
            : edges.loss[node] + edges.stayPresent[node] * values[node];
    double below = edges.stayAbsent[node] + edges.gain[node] * values[node];
    int parent = ups[node];
    if (!Double.isNaN(values[parent])) {
      mantissas[parent] = values[parent];
      powers[parent] = 0;
    }
    double own = mantissas[parent];
    powers[parent] +=
        (negligible ? powers[node] : 0)
            + Math.getExponent(own)
            + Math.getExponent(above)
            - Math.getExponent(below);
    mantissas[parent] = mantissa(own) * mantissa(above) / mantissa(below);
    values[parent] = mantissas[parent] == 0 ? 0 : Double.NaN;
    return Double.isFinite(mantissas[parent]);
  }

  private static double mantissa(double value) {
    return value * Double.longBitsToDouble((long) (1023 - Math.getExponent(value)) << 52);
  }
}

package org.accrue.fitter.likelihood.tree;

import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;

/** The probability of a tip's calls at each state. */
final class TipEvidence {
  private TipEvidence() {}

  /** Writes it for the subsets of {@code free}, outside which the tip's calls are sure zeros. */
  static void fill(TreeData tree, int tip, int[] free, TreeProcess process, double[] out) {
    Pattern calls = tree.calls(tip);
    out[0] = 1;
    for (int bit = 0; bit < free.length; bit++) {
      double absent = 1;
      double present = 1;
      char call = calls.at(free[bit]);
      if (call == '1') {
        absent = process.falsePositive();
        present = 1 - process.falseNegative();
      } else if (call == '0') {
        absent = 1 - process.falsePositive();
        present = process.falseNegative();
      } else if (!Double.isNaN(tree.prior(tip, free[bit]))) {
        present = tree.prior(tip, free[bit]);
        absent = 1 - present;
      }
      // A copy and two plain loops, which the JIT vectorises as it would not one loop.
      int half = 1 << bit;
      System.arraycopy(out, 0, out, half, half);
      scale(out, 0, half, absent);
      scale(out, half, 2 * half, present);
    }
  }

  private static void scale(double[] values, int from, int to, double factor) {
    if (factor != 1) {
      for (int at = from; at < to; at++) {
        values[at] *= factor;
      }
    }
  }

  /** Writes the probability that each bit is set, using up a distribution over states. */
  static void marginals(double[] distribution, int width, double[] out) {
    for (int bit = width - 1; bit >= 0; bit--) {
      double sum = 0;
      for (int state = 0, half = 1 << bit; state < half; state++) {
        sum += distribution[half + state];
        distribution[state] += distribution[half + state];
      }
      out[bit] = sum;
    }
  }
}

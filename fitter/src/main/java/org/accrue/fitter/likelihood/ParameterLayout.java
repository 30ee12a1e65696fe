package org.accrue.fitter.likelihood;

import java.util.Arrays;
import org.accrue.fitter.model.Depths;

/**
 * Where each kind of parameter is in a vector: base rates, then interactions, then a term for each
 * listed state and feature, then extras.
 *
 * @param features the number of features, and so of base rates if there are any effects
 * @param effects the number of base rates and interactions together
 * @param stateTerms the number of terms that belong to single states, as model F has
 * @param extras what follows the rates
 */
public record ParameterLayout(int features, int effects, int stateTerms, Extras extras) {
  /** The parameters that are not rates. */
  public enum Extras {
    NONE,
    /** log α and then log β, each for 0 to L features. */
    DEPTHS,
    /**
     * The log odds of the share of an edge's time that does not depend on its length, the log of
     * the stem's duration, and the log odds of the two error rates. All are 0 at a fair guess.
     */
    TREE_PROCESS
  }

  /** Returns the number of parameters before the extras. */
  public int rates() {
    return effects + stateTerms;
  }

  /** Returns the length of the vector. */
  public int length() {
    return rates()
        + switch (extras) {
          case NONE -> 0;
          case DEPTHS -> 2 * (features + 1);
          case TREE_PROCESS -> 4;
        };
  }

  /** Returns whether sampling depths are among the parameters. */
  public boolean hasDepths() {
    return extras == Extras.DEPTHS;
  }

  /** Returns the sampling depths in a vector, which are uniform if it has none. */
  public Depths depths(double[] x) {
    return hasDepths() ? Depths.ofLogs(features, x, rates()) : Depths.uniform(features);
  }

  /** Returns the place of log α for a depth. */
  public int ancestorDepth(int depth) {
    return rates() + depth;
  }

  /** Returns the place of log β for a depth. */
  public int descendantDepth(int depth) {
    return rates() + features + 1 + depth;
  }

  /** Returns the place of the share of time that does not depend on length. */
  public int lengthOffset() {
    return rates();
  }

  /** Returns the place of the stem's duration. */
  public int stem() {
    return rates() + 1;
  }

  /** Returns the place of the false-positive rate. */
  public int falsePositive() {
    return rates() + 2;
  }

  /** Returns the place of the false-negative rate. */
  public int falseNegative() {
    return rates() + 3;
  }

  /** Returns a vector that has one value for each kind of parameter. */
  public double[] byKind(double baseRate, double interaction, double stateTerm, double extra) {
    double[] values = new double[length()];
    Arrays.fill(values, 0, effects, interaction);
    Arrays.fill(values, 0, Math.min(features, effects), baseRate);
    Arrays.fill(values, effects, rates(), stateTerm);
    Arrays.fill(values, rates(), length(), extra);
    return values;
  }

  /** Copies the extras from a vector of any layout that has the same ones. */
  public void copyExtras(double[] from, double[] to) {
    int count = length() - rates();
    System.arraycopy(from, from.length - count, to, rates(), count);
  }

  /** Returns a vector of some leading rates, then zeros, then the extras of another vector. */
  public double[] withExtrasOf(double[] leading, double[] other) {
    double[] x = Arrays.copyOf(leading, length());
    copyExtras(other, x);
    return x;
  }
}

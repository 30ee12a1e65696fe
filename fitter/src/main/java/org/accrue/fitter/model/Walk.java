package org.accrue.fitter.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.BitSet;

/** A position on the hypercube that keeps its rates up to date. For one thread at a time. */
public final class Walk {
  private static final double TINY = 1e-280;

  private final Model model;
  private final int features;
  private final BitSet state = new BitSet();
  private final int[] gained;
  private final int[] terms;
  private final double[] rates;
  private int depth;

  Walk(Model model) {
    this.model = model;
    features = model.features();
    gained = new int[features];
    terms = new int[model.terms.count()];
    rates = Arrays.copyOf(model.factors, features);
  }

  /** Goes back to the empty state. */
  public void reset() {
    state.clear();
    depth = 0;
    System.arraycopy(model.factors, 0, rates, 0, features);
  }

  /** Goes to a state. */
  public void moveTo(BitSet target) {
    reset();
    for (int next = target.nextSetBit(0); next >= 0; next = target.nextSetBit(next + 1)) {
      gain(next);
    }
  }

  /** Goes to the state of {@code base} and those of {@code free} whose bit is set in a mask. */
  public void moveTo(BitSet base, int[] free, int mask) {
    moveTo(base);
    for (int left = mask; left != 0; left &= left - 1) {
      gain(free[Integer.numberOfTrailingZeros(left)]);
    }
  }

  /** Acquires one more feature. */
  public void gain(int feature) {
    checkArgument(!state.get(feature), "feature %s is already acquired", feature);
    int count = model.terms.added(gained, depth, feature, terms);
    for (int term = 0; term < count; term++) {
      int at = terms[term] * features;
      for (int other = 0; other < features; other++) {
        rates[other] *= model.factors[at + other];
      }
    }
    rates[feature] = 0;
    state.set(feature);
    gained[depth++] = feature;
  }

  /** Returns the number of features acquired. */
  public int depth() {
    return depth;
  }

  /** Returns the features acquired, as a new set. */
  public BitSet state() {
    return (BitSet) state.clone();
  }

  /** Writes the rate of each feature, 0 for those acquired, and returns their sum. */
  public double rates(double[] out) {
    if (model.listedRates(state, out)) {
      return sum(out);
    }
    if (model.verbatim) {
      Arrays.fill(out, 0, features, 0);
    } else {
      System.arraycopy(rates, 0, out, 0, features);
    }
    return sum(out);
  }

  /** Writes the probability that each feature is gained next; all are 0 at the full state. */
  public void probabilities(double[] out) {
    double total = rates(out);
    if (model.verbatim || depth == features) {
      return;
    }
    if (!(total > TINY && total < 1 / TINY)) {
      total = relativeRates(out);
    }
    for (int feature = 0; feature < features; feature++) {
      out[feature] /= total;
    }
  }

  /** Works in logarithms, for effects so large that their product leaves the range of a double. */
  private double relativeRates(double[] out) {
    System.arraycopy(model.effects, 0, out, 0, features);
    for (int step = 0; step < depth; step++) {
      int count = model.terms.added(gained, step, gained[step], terms);
      for (int term = 0; term < count; term++) {
        for (int feature = 0; feature < features; feature++) {
          out[feature] += model.effects[terms[term] * features + feature];
        }
      }
      out[gained[step]] = Double.NEGATIVE_INFINITY;
    }
    double highest = Arrays.stream(out, 0, features).max().orElseThrow();
    for (int feature = 0; feature < features; feature++) {
      out[feature] = Math.exp(out[feature] - highest);
    }
    return sum(out);
  }

  private double sum(double[] values) {
    double sum = 0;
    for (int feature = 0; feature < features; feature++) {
      sum += values[feature];
    }
    return sum;
  }
}

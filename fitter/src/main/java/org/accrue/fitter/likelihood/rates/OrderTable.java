package org.accrue.fitter.likelihood.rates;

import java.util.Arrays;
import org.accrue.fitter.model.StateIndex;
import org.accrue.fitter.model.Terms;

/**
 * Turns the effects of an order into rates for every indexed state, and derivatives back. A state's
 * rates are its parent's, times the factors of the terms that its last feature brings into force.
 */
public final class OrderTable {
  private final StateIndex index;
  private final Terms terms;
  private final int[][] added;

  /** Prepares for the states that the index holds now. */
  public OrderTable(StateIndex index, Terms terms) {
    this.index = index;
    this.terms = terms;
    added = new int[index.size()][];
    int[] held = new int[terms.features()];
    int[] found = new int[terms.count()];
    for (int row = 1; row < added.length; row++) {
      int size = index.members(index.parent(row), held);
      added[row] = Arrays.copyOf(found, terms.added(held, size, index.lastFeature(row), found));
    }
  }

  /** Returns the terms in force at a row but not at its parent. The array must not be changed. */
  public int[] added(int row) {
    return added[row];
  }

  /** Writes the rates as {@code row * features + feature}; {@code factors} is working space. */
  public void fill(double[] effects, double[] factors, double[] rates) {
    int features = terms.features();
    for (int parameter = 0; parameter < terms.parameters(); parameter++) {
      factors[parameter] = Math.exp(effects[parameter]);
    }
    System.arraycopy(factors, 0, rates, 0, features);
    for (int row = 1; row < added.length; row++) {
      int at = row * features;
      System.arraycopy(rates, index.parent(row) * features, rates, at, features);
      for (int term : added[row]) {
        for (int feature = 0; feature < features; feature++) {
          rates[at + feature] *= factors[term * features + feature];
        }
      }
      rates[at + index.lastFeature(row)] = 0;
    }
  }

  /** Returns the transition probabilities, laid out as {@link #fill} lays out the rates. */
  public double[] probabilities(double[] effects) {
    int features = terms.features();
    double[] table = new double[added.length * features];
    fill(effects, new double[terms.parameters()], table);
    for (int first = 0; first < table.length; first += features) {
      double total = 0;
      for (int at = first; at < first + features; at++) {
        total += table[at];
      }
      for (int at = first; total > 0 && at < first + features; at++) {
        table[at] /= total;
      }
    }
    return table;
  }

  /** Writes the gradient of the effects, using up that of the log rates. */
  void fold(double[] logRateGradient, double[] gradient) {
    int features = terms.features();
    Arrays.fill(gradient, 0, terms.parameters(), 0);
    for (int row = added.length - 1; row > 0; row--) {
      int at = row * features;
      for (int term : added[row]) {
        add(logRateGradient, at, gradient, term * features, features);
      }
      add(logRateGradient, at, logRateGradient, index.parent(row) * features, features);
    }
    add(logRateGradient, 0, gradient, 0, features);
  }

  static void add(double[] source, int from, double[] target, int to, int length) {
    for (int offset = 0; offset < length; offset++) {
      target[to + offset] += source[from + offset];
    }
  }
}

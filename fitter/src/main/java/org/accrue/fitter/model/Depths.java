package org.accrue.fitter.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;

/**
 * How far along its walk a lineage is when it is sampled. An ancestor with t features and a
 * descendant with t' ≥ t are drawn with probability α(t) · β(t') / Z.
 */
public final class Depths {
  private final double[] ancestor;
  private final double[] descendant;

  private Depths(double[] ancestor, double[] descendant) {
    this.ancestor = ancestor;
    this.descendant = descendant;
  }

  /** Returns the paper's choice, α = β = 1. */
  public static Depths uniform(int features) {
    double[] ones = new double[features + 1];
    Arrays.fill(ones, 1);
    return new Depths(ones, ones);
  }

  /** Takes α and β for 0 to L features, each on any scale. */
  public static Depths of(double[] ancestor, double[] descendant) {
    checkArgument(ancestor.length == descendant.length, "α and β differ in length");
    return new Depths(ancestor.clone(), descendant.clone());
  }

  /** Returns depths at which descendants have 0 to L features as often as some tips do. */
  public static Depths ofTips(double[] counts) {
    // With α = 1 a descendant's depth t has weight (t + 1) β(t). Half a tip, spread over all
    // depths, keeps a pattern unlike any in the tree from being impossible.
    double[] descendant = new double[counts.length];
    Arrays.setAll(descendant, depth -> (counts[depth] + 0.5 / counts.length) / (depth + 1));
    return new Depths(uniform(counts.length - 1).ancestor, descendant);
  }

  /** Takes log α and then log β from a parameter vector, starting at {@code from}. */
  public static Depths ofLogs(int features, double[] parameters, int from) {
    double[] ancestor = new double[features + 1];
    double[] descendant = new double[features + 1];
    for (int depth = 0; depth <= features; depth++) {
      ancestor[depth] = Math.exp(parameters[from + depth]);
      descendant[depth] = Math.exp(parameters[from + features + 1 + depth]);
    }
    return new Depths(ancestor, descendant);
  }

  /** Returns α as a new array. */
  public double[] ancestor() {
    return ancestor.clone();
  }

  /** Returns β as a new array. */
  public double[] descendant() {
    return descendant.clone();
  }

  /** Returns Z = Σ_{t ≤ t'} α(t) β(t'). */
  public double normaliser() {
    double below = 0;
    double sum = 0;
    for (int depth = 0; depth < ancestor.length; depth++) {
      below += ancestor[depth];
      sum += below * descendant[depth];
    }
    return sum;
  }

  /** Returns the probability that an ancestor has each number of features. */
  public double[] ancestorShares() {
    double[] shares = new double[ancestor.length];
    double above = 0;
    double normaliser = normaliser();
    for (int depth = shares.length - 1; depth >= 0; depth--) {
      above += descendant[depth];
      shares[depth] = ancestor[depth] * above / normaliser;
    }
    return shares;
  }

  /** Returns the probability that a descendant has each number of features. */
  public double[] descendantShares() {
    double[] shares = new double[ancestor.length];
    double below = 0;
    double normaliser = normaliser();
    for (int depth = 0; depth < shares.length; depth++) {
      below += ancestor[depth];
      shares[depth] = below * descendant[depth] / normaliser;
    }
    return shares;
  }
}

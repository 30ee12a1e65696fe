package org.accrue.fitter.history.pass;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Events;
import org.accrue.fitter.runtime.Variates;

/**
 * Sums over one trait's histories given all the others, and draws one of them. Given the others it
 * is a two-state process on {@link Segments}, so one pass up multiplies 2×2 matrices, and one pass
 * down draws its state at the end of each segment (El-Hay, Friedman and Kupferman 2008). Each gain
 * of a target j multiplies the weight of "present" by the trait's factor on j.
 */
public final class TraitPasses {
  /** Weights are kept within this power of two of 1, by moving whole steps into a tilt. */
  private static final int STEP = 200;

  private static final double LOG_TWO = Math.log(2);

  /** A state whose weight is this many powers of two below the other's adds nothing to a sum. */
  private static final int NEGLIGIBLE = 300;

  private final ChainState chain;
  private final Segments segments;
  private final Transfers transfers = new Transfers();
  private final Events drawn = new Events();
  private int trait;

  /**
   * The weight of all that is below a segment, given absent and given present: first at its end,
   * and once the pass has left it, at its start. The true second weight is 2^(STEP · tilt) times
   * this.
   */
  private double[] ifAbsent = new double[0];

  private double[] ifPresent = new double[0];
  private int[] tilts = new int[0];

  /** The parts of those weights in which the segment ends in the other state. */
  private double[] ifGained = new double[0];

  private double[] ifLost = new double[0];

  /** 1 where the trait was drawn as present at the end of a segment. */
  private int[] present = new int[0];

  private int[] changed = new int[0];
  private double[] chances = new double[0];
  private long exponent;

  public TraitPasses(ChainState chain) {
    this.chain = chain;
    segments = new Segments(chain);
  }

  /** Turns to a trait. */
  public void select(int chosen) {
    trait = chosen;
    segments.cut(trait);
    if (ifAbsent.length < segments.size) {
      int room = segments.parents.length;
      ifAbsent = new double[room];
      ifPresent = new double[room];
      tilts = new int[room];

      present = new int[room];
      changed = new int[room];
    }
  }

  /**
   * Makes the pass up, and returns the log of the sum over the trait's histories of: their density,
   * the chance of its calls, and the factor by which it changes the density of its targets' events.
   */
  public double up() {
    segments.rate();
    setEvidence();
    double logFactor = transfers.fill(segments, chain.lossRates[trait]);
    exponent = 0;
    multiply(segments.parents, ifAbsent, ifPresent, tilts);
    return logFactor + Math.log(ifAbsent[0]) + LOG_TWO * (double) exponent;
  }

  private void multiply(int[] parents, double[] absents, double[] helds, int[] tilted) {
    double[] stayAbsent = transfers.stayAbsent;
    double[] stayPresent = transfers.stayPresent;
    double[] gains = transfers.gain;
    double[] losses = transfers.loss;
    for (int segment = segments.size - 1; segment > 0; segment--) {
      int parent = parents[segment];
      if (tilted[segment] != 0 && !untilt(segment, chain.lossRates[trait] > 0)) {
        gains[segment] = 0;
        tilted[parent] += tilted[segment];
      }
      double gained = gains[segment] * helds[segment];
      double lost = losses[segment] * absents[segment];
      double absent = stayAbsent[segment] * absents[segment] + gained;
      double held = stayPresent[segment] * helds[segment] + lost;
      gains[segment] = gained;
      losses[segment] = lost;
      absents[segment] = absent;
      helds[segment] = held;
      absent *= absents[parent];
      held *= helds[parent];
      absents[parent] = absent;
      helds[parent] = held;
      if ((isExtreme(absent) | isExtreme(held)) != 0) {
        retilt(parent);
      }
    }
    ifGained = gains;
    ifLost = losses;
  }

  /**
   * Returns 1 if a weight is neither 0 nor within a step of 1. Zeros are too common to branch on.
   */
  private static long isExtreme(double weight) {
    long bits = Double.doubleToRawLongBits(weight);
    long biased = bits >>> 52;
    return (((biased - (1023 - STEP)) | ((1023 + STEP) - biased)) & -bits) >>> 63;
  }

  private void setEvidence() {
    Arrays.fill(ifAbsent, 0, segments.size, 1);
    Arrays.fill(ifPresent, 0, segments.size, 1);
    Arrays.fill(tilts, 0, segments.size, 0);
    ifPresent[0] = 0;
    double[] factors = chain.factors[trait];
    for (int piece = 1; piece < segments.pieceCount; piece++) {
      if (segments.changes[piece] >= 0) {
        ifPresent[segments.openers[piece]] = factors[segments.changes[piece]];
      }
    }
    if (trait == chain.features) {
      return;
    }
    double[] givenAbsent = {1 - chain.falsePositive[trait], chain.falsePositive[trait], 1};
    double[] givenPresent = {chain.falseNegative[trait], 1 - chain.falseNegative[trait], 1};
    int[] tips = chain.forest.tips;
    byte[] calls = chain.forest.calls[trait];
    for (int at = 0; at < tips.length; at++) {
      int segment = segments.last[tips[at]];
      ifAbsent[segment] = givenAbsent[calls[at]];
      ifPresent[segment] = givenPresent[calls[at]];
    }
    double[] cells = chain.forest.chances[trait];
    for (int at = 0; at < cells.length; at++) {
      if (!Double.isNaN(cells[at])) {
        ifAbsent[segments.last[tips[at]]] = 1 - cells[at];
        ifPresent[segments.last[tips[at]]] = cells[at];
      }
    }
  }

  /** Each weight is rescaled apart, since a polytomy's later children can outweigh its first. */
  private void retilt(int segment) {
    int absentSteps = steps(ifAbsent[segment]);
    int presentSteps = steps(ifPresent[segment]);
    ifAbsent[segment] = Math.scalb(ifAbsent[segment], -STEP * absentSteps);
    ifPresent[segment] = Math.scalb(ifPresent[segment], -STEP * presentSteps);
    exponent += (long) STEP * absentSteps;
    tilts[segment] += presentSteps - absentSteps;
  }

  private static int steps(double weight) {
    return weight == 0 ? 0 : Math.getExponent(weight) / (STEP - 1);
  }

  /**
   * Puts a segment's two weights on one scale, and returns whether it did. It does not if "present"
   * is negligible and cannot be lost: its small weight then goes on up, tilt and all.
   */
  private boolean untilt(int segment, boolean reversible) {
    double absent = ifAbsent[segment];
    double held = ifPresent[segment];
    long shift = (long) STEP * tilts[segment];
    long lead = shift + Math.getExponent(held) - Math.getExponent(absent);
    if (held == 0) {
      return true;
    } else if (absent == 0 || lead > NEGLIGIBLE) {
      ifAbsent[segment] = 0;
      exponent += shift;
    } else if (lead < -NEGLIGIBLE) {
      ifPresent[segment] = reversible ? 0 : held;
      return reversible;
    } else {
      int scale = Math.getExponent(absent);
      ifAbsent[segment] = Math.scalb(absent, -scale);
      ifPresent[segment] = Math.scalb(held, (int) shift - scale);
      exponent += scale;
    }
    return true;
  }

  /** Replaces the trait's history by a draw from the last {@link #up}, which must be finite. */
  public void draw(Variates random) {
    drawn.size = 0;
    Bridge bridge = new Bridge(trait, drawn, random);
    int count = drawEnds(random);
    boolean reversible = chain.lossRates[trait] > 0;
    // A trait that can be lost may also come and go within a segment that ends as it began.
    for (int at = 0; at < (reversible ? segments.size - 1 : count); at++) {
      int segment = reversible ? at + 1 : changed[at];
      int from = present[segments.parents[segment]];
      fill(segment, from == 1, from != present[segment], bridge);
    }
    chain.events.replace(trait, trait, drawn);
  }

  /** Draws the state at the end of each segment, with no branch, and lists where it changes. */
  private int drawEnds(Variates random) {

    int[] parents = segments.parents;
    int count = 0;
    for (int segment = 1; segment < segments.size; segment++) {
      // Both outcomes are worked out, so that the arithmetic need not wait for the parent's state.
      double draw = random.uniform();
      long gained = Double.doubleToRawLongBits(draw * ifAbsent[segment] - ifGained[segment]) >>> 63;
      long lost = Double.doubleToRawLongBits(draw * ifPresent[segment] - ifLost[segment]) >>> 63;
      int from = present[parents[segment]];
      int changes = (int) (gained | lost << 1) >> from & 1;
      present[segment] = from ^ changes;
      changed[count] = segment;
      count += changes;
    }
    return count;
  }

  private void fill(int segment, boolean from, boolean changes, Bridge bridge) {
    double span = segments.spans[segment];
    double a = span * segments.gainRates[segments.pieces[segment]];
    double b = span * chain.lossRates[trait];
    double d = span * segments.costs[segments.pieces[segment]];
    if (changes || bridge.flickers(from, a, b, d)) {
      bridge.draw(
          segments.nodes[segment],
          segments.starts[segment],
          segments.end(segment),
          from,
          from != changes,
          a,
          b,
          d);
    }
  }

  /**
   * Adds, for each node, the probability under the last {@link #up} that it has the trait.
   * Averaging these is much less noisy than counting draws.
   */
  public void addChances(double[] sums) {
    if (chances.length < segments.size) {
      chances = new double[segments.parents.length];
    }
    for (int segment = 1; segment < segments.size; segment++) {
      double above = chances[segments.parents[segment]];
      double gained = ifGained[segment] > 0 ? ifGained[segment] / ifAbsent[segment] : 0;
      double kept = ifPresent[segment] > 0 ? 1 - ifLost[segment] / ifPresent[segment] : 0;
      chances[segment] = (1 - above) * gained + above * kept;
    }
    for (int node = 0; node < sums.length; node++) {
      sums[node] += chances[segments.last[node]];
    }
  }
}

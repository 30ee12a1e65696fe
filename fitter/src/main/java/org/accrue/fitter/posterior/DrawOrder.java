package org.accrue.fitter.posterior;

import com.google.common.primitives.Doubles;
import java.util.BitSet;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * The order of gains under one draw, for a lineage that loses nothing: from state s, feature i is
 * next with probability in proportion to g(i) · Π E(i, j) over j in s.
 *
 * <p>Up to {@link #MOST_EXACT} features every state is visited. Past that, walks are sampled, and
 * each contributes probabilities and not counts: at the step at which the first of i and j is
 * gained, it is i with probability r(i) / (r(i) + r(j)). That is exact for features without links.
 */
final class DrawOrder {
  static final int MOST_EXACT = 14;
  static final int WALKS = 200;

  /** Hears the gains on offer at a state. */
  interface Visitor {
    /** Takes the state's mask, the chance of passing through it, and that of each next gain. */
    void visit(int state, double passing, double[] next);
  }

  final int features;
  private final double[] base;
  private final double[][] factors;

  DrawOrder(double[] base, double[][] factors) {
    this.base = base;
    this.factors = factors;
    features = base.length;
  }

  static DrawOrder of(Draw draw) {
    return new DrawOrder(draw.baseRates(), draw.factors());
  }

  /** Returns the place of a pair, with {@code first < second}, in a list of all such pairs. */
  static int pair(int first, int second) {
    return second * (second - 1) / 2 + first;
  }

  static int pairs(int features) {
    return pair(0, features);
  }

  /** Returns the chance of each first gain, as a new array. */
  double[] start() {
    double[] next = base.clone();
    normalise(next);
    return next;
  }

  /** Writes the chance of each next gain once a feature is gained. The arrays may be one. */
  void gain(int feature, double[] before, double[] after) {
    double[] own = factors[feature];
    for (int other = 0; other < after.length; other++) {
      after[other] = before[other] * own[other];
    }
    normalise(after);
  }

  private static void normalise(double[] rates) {
    // Four sums at once, since each addition must otherwise wait for the last.
    double total = 0;
    int at = 0;
    for (; at + 3 < rates.length; at += 4) {
      total += (rates[at] + rates[at + 1]) + (rates[at + 2] + rates[at + 3]);
    }
    for (; at < rates.length; at++) {
      total += rates[at];
    }
    double scale = total > 0 ? 1 / total : 0;
    for (int feature = 0; feature < rates.length; feature++) {
      rates[feature] *= scale;
    }
  }

  /** Returns the chance of each next gain from a state. */
  double[] nextFrom(BitSet state) {
    double[] next = start();
    state.stream().forEach(feature -> gain(feature, next, next));
    return next;
  }

  /** Returns the features in the order in which one random walk gains them. */
  int[] walk(KeyedRandom random) {
    int[] order = new int[features];
    OrderWalk walk = new OrderWalk(base, factors);
    walk.restart();
    for (int step = 0; step < features; step++) {
      order[step] = walk.gain(walk.choose(random));
    }
    return order;
  }

  /** Visits every state but the full one, in ascending order of its mask. */
  void visitAll(Visitor visitor) {
    double[] passing = new double[1 << features];
    passing[0] = 1;
    // Row n holds the last state of n features, which is the next state's without its lowest bit.
    double[][] rows = new double[features][features];
    rows[0] = start();
    for (int state = 0; state < passing.length - 1; state++) {
      int depth = Integer.bitCount(state);
      double[] next = rows[depth];
      if (state > 0) {
        gain(Integer.numberOfTrailingZeros(state), rows[depth - 1], next);
      }
      for (int feature = 0; feature < features; feature++) {
        passing[state | 1 << feature] += passing[state] * next[feature];
      }
      visitor.visit(state, passing[state], next);
    }
  }

  /** Returns each {@link #pair}'s precedence, and then the steps as {@code feature * L + step}. */
  float[] summarise(KeyedRandom random) {
    double[][] before = new double[features][features];
    double[][] steps = new double[features][features];
    if (features <= MOST_EXACT) {
      visitAll(
          (state, passing, next) -> {
            add(passing, next, steps[Integer.bitCount(state)]);
            for (int held = state; held != 0; held &= held - 1) {
              add(passing, next, before[Integer.numberOfTrailingZeros(held)]);
            }
          });
    } else {
      sample(WALKS, random, before, steps);
    }
    float[] values = new float[pairs(features) + features * features];
    for (int second = 0; second < features; second++) {
      for (int first = 0; first < second; first++) {
        values[pair(first, second)] = (float) before[first][second];
      }
      for (int step = 0; step < features; step++) {
        values[pairs(features) + second * features + step] = (float) steps[step][second];
      }
    }
    return values;
  }

  /** Adds the estimates of so many walks: precedence by first and second, and steps by step. */
  void sample(int walks, KeyedRandom random, double[][] before, double[][] steps) {
    // By the feature that was gained and each absent one, Σ of its share of their two rates less ½.
    double[][] leads = new double[features][features];
    OrderWalk walk = new OrderWalk(base, factors);
    for (int count = 0; count < walks; count++) {
      walk.restart();
      for (int step = 0; step < features; step++) {
        int place = walk.choose(random);
        tally(
            walk,
            walk.rates[place],
            1 / (walk.total * walks),
            steps[step],
            leads[walk.absent[place]]);
        walk.gain(place);
      }
    }
    for (int first = 0; first < features; first++) {
      for (int second = 0; second < features; second++) {
        before[first][second] =
            Doubles.constrainToRange(
                0.5 + (leads[first][second] - leads[second][first]) / walks, 0, 1);
      }
    }
  }

  private static void tally(
      OrderWalk walk, double own, double weight, double[] step, double[] leads) {
    for (int at = 0; at < walk.count; at++) {
      double rate = walk.rates[at];
      step[walk.absent[at]] += weight * rate;
      leads[walk.absent[at]] += own / (own + rate) - 0.5;
    }
  }

  private static void add(double weight, double[] values, double[] sums) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += weight * values[at];
    }
  }
}

package org.accrue.fitter.summary;

import java.util.BitSet;
import org.accrue.fitter.model.Walk;
import org.accrue.fitter.runtime.Workers;

/**
 * Visits every subset of some features in ascending order of its bit mask, with the probability
 * that a walk from the empty state passes through it: p(s ∪ i) = Σ p(s) · a(s, i).
 */
final class OccupancySweep {
  /** p(s) by mask. It is final for the states visited so far. */
  final double[] occupancy;

  /** The probability that each feature is gained next from the current state. */
  final double[] next;

  private final Walk walk;
  private final int[] featureOfBit;
  private final BitSet none = new BitSet();
  private int state = -1;

  OccupancySweep(Walk walk, int[] featureOfBit, int features) {
    this.walk = walk;
    this.featureOfBit = featureOfBit;
    occupancy = new double[1 << featureOfBit.length];
    occupancy[0] = 1;
    next = new double[features];
  }

  /** Moves the walk to the next state, and returns whether there was one. */
  boolean advance() {
    if (++state == occupancy.length) {
      return false;
    }
    Workers.stopIfInterrupted();
    walk.moveTo(none, featureOfBit, state);
    walk.probabilities(next);
    for (int bit = 0; bit < featureOfBit.length; bit++) {
      occupancy[state | 1 << bit] += occupancy[state] * next[featureOfBit[bit]];
    }
    return true;
  }

  int state() {
    return state;
  }

  double passing() {
    return occupancy[state];
  }
}

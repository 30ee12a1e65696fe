package org.accrue.fitter.summary;

import java.util.BitSet;
import java.util.List;
import org.accrue.fitter.model.Model;

/** Where a model's walks go: p(s), and the sums of flux that give steps and precedence. */
abstract class Occupancy {
  /** Up to this many features every state is visited; past it, walks are sampled. */
  static final int MAX_EXACT = 20;

  final int features;

  /** The probability that a feature is gained at a step, as {@code feature * L + step}. */
  final double[] steps;

  /** The probability that one feature precedes another, as {@code first * L + second}. */
  final double[] precedence;

  Occupancy(int features) {
    this.features = features;
    steps = new double[features * features];
    precedence = new double[features * features];
  }

  /** Takes the number of walks to sample if the model is too large for exact sums. */
  static Occupancy of(Model model, int walks) {
    return model.features() <= MAX_EXACT
        ? new ExactOccupancy(model)
        : new SampledOccupancy(model, walks);
  }

  /** Returns the probability of passing through a state. */
  abstract double of(BitSet state);

  /** Returns the states with at least that probability, in any order. */
  abstract List<BitSet> statesReaching(double probability);
}

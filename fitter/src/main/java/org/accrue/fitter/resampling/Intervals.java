package org.accrue.fitter.resampling;

/** How uncertain each estimate is, whether that comes from refitting or from posterior draws. */
public interface Intervals {
  /** Returns the spread of the flux of a transition, by its place in the list of transitions. */
  Spread flux(int transition);

  /** Returns the spread of the probability that a feature is gained at a step, counting from 0. */
  Spread step(int feature, int step);

  /** Returns the spread of the probability that one feature is gained before another. */
  Spread precedence(int first, int second);

  /** Returns the spread of an effect of an order, by its place in {@code Model.effects()}. */
  Spread effect(int effect);
}

package org.accrue.fitter.summary;

import java.util.List;
import org.accrue.fitter.model.Model;

/**
 * What a result says of the order of gains: the values of one fitted model, or means over draws.
 * The tables of a result folder are written from this alone.
 */
public interface Estimates {
  /** Returns the number of features. */
  int features();

  /** Returns the probability that a feature is gained at a step, counting from 0. */
  double step(int feature, int step);

  /** Returns the probability that one feature is gained before another; 0 for itself. */
  double precedence(int first, int second);

  /** Returns the edges with a flux of at least {@link #fluxThreshold}, by source and target. */
  List<Transition> transitions();

  /** Returns the flux below which an edge is not listed. */
  double fluxThreshold();

  /** Returns the likeliest full paths, best first. There is at least one. */
  List<Path> paths();

  /** Returns the base rates and interactions; none for model F. */
  List<Model.Effect> effects();

  /** Returns the number of sampled walks behind the values, or 0 if they are exact sums. */
  int walks();

  /** Returns the largest standard error that sampling walks gives any probability. */
  default double samplingError() {
    return walks() == 0 ? 0 : 0.5 / Math.sqrt(walks());
  }
}

package org.accrue.fitter.summary;

import java.util.BitSet;
import org.accrue.fitter.pattern.Pattern;

/**
 * An edge of the hypercube.
 *
 * @param from the state that it leaves
 * @param feature the feature that it gains
 * @param probability the probability that a walk at that state takes it
 * @param flux the probability that a walk from the empty state takes it
 */
public record Transition(Pattern from, int feature, double probability, double flux) {
  /** Returns the state that the edge reaches. */
  public Pattern to() {
    BitSet state = from.ones();
    state.set(feature);
    return Pattern.ofState(from.length(), state);
  }
}

package org.accrue.fitter.likelihood.tree;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * How the tree likelihood treats wrong calls.
 *
 * @param fitted whether a false-positive and a false-negative rate are parameters
 * @param rate otherwise, the value of both
 */
public record CallErrors(boolean fitted, double rate) {
  /** Every call is right. */
  public static final CallErrors NONE = new CallErrors(false, 0);

  /** Both rates are fitted. */
  public static final CallErrors FITTED = new CallErrors(true, 0);

  /** Refuses a rate at which calls would say nothing, or the opposite. */
  public CallErrors {
    checkArgument(rate >= 0 && rate < 0.5, "call error rate %s is not in [0, 0.5)", rate);
  }

  /** Returns whether a call can be wrong, in which case any state is possible at any node. */
  public boolean possible() {
    return fitted || rate > 0;
  }
}

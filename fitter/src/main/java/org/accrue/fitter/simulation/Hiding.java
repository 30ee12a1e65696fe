package org.accrue.fitter.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * Makes cells unknown at random, with a probability that changes evenly along the features.
 *
 * @param first the probability for the first feature
 * @param last the probability for the last
 */
public record Hiding(double first, double last) {
  /** Hides nothing. */
  public static final Hiding NONE = new Hiding(0, 0);

  /** Refuses values that are not probabilities. */
  public Hiding {
    checkArgument(
        first >= 0 && first <= 1 && last >= 0 && last <= 1, "shares to hide must be from 0 to 1");
  }

  /** Returns a pattern with some positions unknown. */
  public Pattern hide(Pattern pattern, KeyedRandom random) {
    StringBuilder calls = new StringBuilder();
    for (int feature = 0; feature < pattern.length(); feature++) {
      double share = first + (last - first) * feature / Math.max(1, pattern.length() - 1);
      calls.append(random.nextDouble() < share ? '?' : pattern.at(feature));
    }
    return Pattern.of(calls);
  }
}

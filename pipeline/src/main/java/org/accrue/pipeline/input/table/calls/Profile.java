package org.accrue.pipeline.input.table.calls;

import java.util.Map;
import org.accrue.fitter.pattern.Pattern;

/**
 * What is known of one sample.
 *
 * @param pattern its calls
 * @param probabilities by feature, the chance of a 1 in the unknown cells that held a probability
 * @param group its value in the column of groups, or empty
 */
public record Profile(Pattern pattern, Map<Integer, Double> probabilities, String group) {
  /** Takes a sample with no group. */
  public Profile(Pattern pattern, Map<Integer, Double> probabilities) {
    this(pattern, probabilities, "");
  }

  /** Returns whether no cell says anything. */
  public boolean isBlank() {
    return pattern.countUnknown() == pattern.length() && probabilities.isEmpty();
  }
}

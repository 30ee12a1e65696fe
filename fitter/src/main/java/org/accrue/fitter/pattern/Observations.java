package org.accrue.fitter.pattern;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The distinct observations of a data set, each with its count. They are sorted, so no fit depends
 * on the order in which they were given.
 */
public final class Observations {
  private final List<Observation> distinct;
  private final int[] counts;

  private Observations(List<Observation> distinct, int[] counts) {
    this.distinct = List.copyOf(distinct);
    this.counts = counts;
  }

  /** Counts one or more observations of one length. */
  public static Observations of(Collection<Observation> observations) {
    checkArgument(!observations.isEmpty(), "there are no observations");
    Map<Observation, int[]> tally = new HashMap<>();
    for (Observation observation : observations) {
      int[] earlier = tally.putIfAbsent(observation, new int[] {1});
      if (earlier != null) {
        earlier[0]++;
      }
    }
    List<Observation> distinct = new ArrayList<>(tally.keySet());
    distinct.sort(null);
    int[] counts = new int[distinct.size()];
    for (int index = 0; index < counts.length; index++) {
      Observation observation = distinct.get(index);
      checkArgument(
          observation.ancestor().length() == distinct.get(0).ancestor().length(),
          "observations %s and %s differ in length",
          distinct.get(0),
          observation);
      counts[index] = tally.getOrDefault(observation, new int[1])[0];
    }
    return new Observations(distinct, counts);
  }

  /** Returns the number of features. */
  public int features() {
    return distinct.get(0).ancestor().length();
  }

  /** Returns each different observation once. */
  public List<Observation> distinct() {
    return distinct;
  }

  /** Returns how often each of {@link #distinct} occurs, as a new array. */
  public int[] counts() {
    return counts.clone();
  }

  /** Returns the number of observations, counting repeats. */
  public int total() {
    return Arrays.stream(counts).sum();
  }

  /** Returns the greatest number of positions at which a descendant is not 0. */
  public int width() {
    int width = 0;
    for (Observation observation : distinct) {
      width = Math.max(width, observation.descendant().width());
    }
    return width;
  }
}

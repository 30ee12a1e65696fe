package org.accrue.fitter.pattern;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/**
 * An ancestor and its descendant.
 *
 * @param ancestor the earlier pattern
 * @param descendant the later pattern, of the same length and with no 0 where the ancestor has 1
 */
public record Observation(Pattern ancestor, Pattern descendant) implements Comparable<Observation> {
  /** Refuses a pair that no walk can produce. */
  public Observation {
    checkArgument(
        ancestor.firstLossTo(descendant) < 0,
        "impossible pair %s %s: a feature is lost",
        ancestor,
        descendant);
  }

  /** Parses two patterns such as {@code 0?0} and {@code ?10}. */
  public static Observation of(String ancestor, String descendant) {
    return new Observation(Pattern.of(ancestor), Pattern.of(descendant));
  }

  /** Returns a cross-sectional sample, whose ancestor has nothing. */
  public static Observation crossSectional(Pattern sample) {
    return new Observation(Pattern.zeros(sample.length()), sample);
  }

  @Override
  public int compareTo(Observation other) {
    int byAncestor = ancestor.compareTo(other.ancestor);
    return byAncestor != 0 ? byAncestor : descendant.compareTo(other.descendant);
  }

  // Written out because linking a record's generated methods slows every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Observation that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * ancestor.hashCode() + descendant.hashCode();
  }

  /** Returns the pair as a line of a pairs file, without the line end. */
  @Override
  public String toString() {
    return ancestor + " " + descendant;
  }
}

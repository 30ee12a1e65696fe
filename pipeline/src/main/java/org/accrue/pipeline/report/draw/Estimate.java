package org.accrue.pipeline.report.draw;

/** A fitted value, with its 95% bootstrap interval or else NaN for both bounds. */
public record Estimate(double value, double low, double high) {
  public static Estimate of(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  public boolean hasInterval() {
    return !Double.isNaN(low) && !Double.isNaN(high);
  }

  /** Returns whether the value and all of its interval are above a level. */
  boolean isAbove(double level) {
    return value > level && low > level;
  }

  /** Returns whether the value and all of its interval are on one side of a level. */
  public boolean excludes(double level) {
    return isAbove(level) || (value < level && high < level);
  }

  public String asProbability() {
    return Words.probability(value)
        + (hasInterval()
            ? " (" + Words.probability(low) + " to " + Words.probability(high) + ")"
            : "");
  }

  public String asNumber() {
    return Words.fixed(value, 2)
        + (hasInterval() ? " (" + Words.fixed(low, 2) + " to " + Words.fixed(high, 2) + ")" : "");
  }
}

package org.accrue.pipeline.report.draw;

import java.util.function.DoubleFunction;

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
    return as(Words::probability);
  }

  /** Returns the value and its interval, each in some form. */
  public String as(DoubleFunction<String> form) {
    return form.apply(value)
        + (hasInterval() ? " (" + form.apply(low) + " to " + form.apply(high) + ")" : "");
  }

  /** Returns the factors that these logs stand for. */
  public Estimate exp() {
    return new Estimate(StrictMath.exp(value), StrictMath.exp(low), StrictMath.exp(high));
  }

  public String asAmount() {
    return as(amount -> Words.plain(amount, 2));
  }

  public String asFold() {
    return as(Words::fold);
  }
}

package org.accrue.fitter.method;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A quantity that is chosen from the data, turned off, or given.
 *
 * @param auto whether the data choose it
 * @param value otherwise its value, which is 0 when it is off
 */
public record Setting(boolean auto, double value) {
  /** Chosen from the data. */
  public static final Setting AUTO = new Setting(true, 0);

  /** Turned off. */
  public static final Setting NONE = new Setting(false, 0);

  /** Refuses a negative or infinite value. */
  public Setting {
    checkArgument(value >= 0 && Double.isFinite(value), "%s is not a finite value from 0", value);
  }

  /** Returns a given value. */
  public static Setting of(double value) {
    return new Setting(false, value);
  }

  /** Returns whether the quantity is off. */
  public boolean isNone() {
    return !auto && value == 0;
  }

  /** Returns {@code auto}, {@code none} or the value. */
  @Override
  public String toString() {
    return auto ? "auto" : isNone() ? "none" : Double.toString(value);
  }
}

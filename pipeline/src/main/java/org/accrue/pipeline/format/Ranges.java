package org.accrue.pipeline.format;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.accrue.pipeline.input.InputException;

/** Refuses the value of an option that is out of range. */
public final class Ranges {
  private Ranges() {}

  /** Returns a value that is from {@code least} to {@code most}. */
  @CanIgnoreReturnValue
  public static double within(String option, Number given, double least, double most) {
    if (!(given.doubleValue() >= least && given.doubleValue() <= most)) {
      throw new InputException(
          option + " is " + given + ".",
          "Give a value from " + Numbers.precise(least) + " to " + Numbers.precise(most) + ".");
    }
    return given.doubleValue();
  }
}

package org.accrue.pipeline.job.step;

import com.google.common.primitives.Doubles;
import java.util.Locale;
import java.util.Set;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Wording;

/** The name of a tree's unit of time. */
public final class TimeUnits {
  private static final Set<String> PLURALS =
      Set.of("years", "months", "weeks", "days", "hours", "generations", "decades");

  private TimeUnits() {}

  /** Returns a name that reads well after "per", refusing one that is blank or a number. */
  public static String checked(String name) {
    String unit = Names.trim(name);
    if (unit.isEmpty() || !Names.isWritable(unit) || Doubles.tryParse(unit) != null) {
      throw new InputException(
          "--time-unit is " + Wording.quote(name) + ".",
          "Give the name of the unit of the branch lengths, such as year.");
    }
    return PLURALS.contains(unit.toLowerCase(Locale.ROOT))
        ? unit.substring(0, unit.length() - 1)
        : unit;
  }
}

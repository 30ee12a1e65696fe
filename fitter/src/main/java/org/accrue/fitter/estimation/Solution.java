package org.accrue.fitter.estimation;

import org.accrue.fitter.search.Climb;
import org.jspecify.annotations.Nullable;

/** Where the first stage of a search ended, and for model F the second. */
public record Solution(Climb order, @Nullable Climb full) {
  /** Returns the last stage that was climbed. */
  public Climb last() {
    return full == null ? order : full;
  }
}

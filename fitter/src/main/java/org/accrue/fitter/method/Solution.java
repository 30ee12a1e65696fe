package org.accrue.fitter.method;

import org.accrue.fitter.search.Climb;
import org.jspecify.annotations.Nullable;

/** Where the first stage of a search ended, and for model F the second. */
record Solution(Climb order, @Nullable Climb full) {
  Climb last() {
    return full == null ? order : full;
  }
}

package org.accrue.pipeline.input.table.calls;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that can be applied only once rows are matched to tips.
 *
 * @param unlistedAbsent whether a tip that a list of hits never names had no hits; null if not said
 */
public record Selection(
    int minCount, int top, List<String> exclude, @Nullable Boolean unlistedAbsent) {

  /** Returns whether some features may yet be dropped, so that no limit on their number applies. */
  public boolean thins() {
    return minCount > 0 || top > 0;
  }
}

package org.accrue.pipeline.results.summary;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How much was read, and how much was kept. The last four are null without a tree. */
public record Counts(
    int rows,
    int kept,
    @Nullable Integer tips,
    @Nullable Integer matched,
    @Nullable Integer edges,
    @Nullable Map<String, Integer> dropped) {
  public static Counts withoutTree(int rows, int kept) {
    return new Counts(rows, kept, null, null, null, null);
  }

  /** Returns the number of tips that have a row; 0 without a tree. */
  public int tipsUsed() {
    return matched == null ? 0 : matched;
  }
}

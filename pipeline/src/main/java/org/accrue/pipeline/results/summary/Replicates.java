package org.accrue.pipeline.results.summary;

import static com.google.common.base.Preconditions.checkArgument;

/** Which replicates of a bootstrap one process makes. Replicate 0 is the main fit. */
public record Replicates(int total, int first, int last, boolean partial) {
  public Replicates {
    check(total, first, last);
  }

  /** Throws {@link IllegalArgumentException} if a range is empty or reaches outside the whole. */
  public static void check(int total, int first, int last) {
    checkArgument(
        0 <= first && first <= last && last <= total,
        "replicates %s-%s are not within 0-%s",
        first,
        last,
        total);
  }

  public static Replicates whole(int total) {
    return new Replicates(total, 0, total, false);
  }
}

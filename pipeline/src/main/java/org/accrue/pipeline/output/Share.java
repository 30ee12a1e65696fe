package org.accrue.pipeline.output;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Which part of a fit and its bootstrap one process makes. Replicate 0 is the main fit.
 *
 * @param replicates the size of the whole bootstrap
 * @param first the first replicate of this share
 * @param last its last
 * @param partial whether it is to be merged with others
 */
public record Share(int replicates, int first, int last, boolean partial) {
  /** Refuses a range that is empty or reaches outside the bootstrap. */
  public Share {
    checkArgument(
        0 <= first && first <= last && last <= replicates,
        "replicates %s-%s are not within 0-%s",
        first,
        last,
        replicates);
  }

  /** Returns the main fit and a whole bootstrap, which may be of no replicates. */
  public static Share whole(int replicates) {
    return new Share(replicates, 0, replicates, false);
  }

  /** Returns a share for {@link Merge}. */
  public static Share of(int replicates, int first, int last) {
    return new Share(replicates, first, last, true);
  }
}

package org.accrue.pipeline.output;

import org.accrue.pipeline.results.summary.Replicates;

/**
 * Which part of a fit and its bootstrap one process makes. Replicate 0 is the main fit.
 *
 * @param replicates the size of the whole bootstrap
 * @param first the first replicate of this share
 * @param last its last
 * @param partial whether it is to be merged with others
 */
public record Share(int replicates, int first, int last, boolean partial) {
  /**
   * Checks the range.
   *
   * @throws IllegalArgumentException if it is empty or reaches outside the bootstrap
   */
  public Share {
    Replicates.check(replicates, first, last);
  }

  /** Returns the main fit and a whole bootstrap, which may be of no replicates. */
  public static Share whole(int replicates) {
    return new Share(replicates, 0, replicates, false);
  }

  /** Returns a share that is to be merged with the others. */
  public static Share of(int replicates, int first, int last) {
    return new Share(replicates, first, last, true);
  }
}

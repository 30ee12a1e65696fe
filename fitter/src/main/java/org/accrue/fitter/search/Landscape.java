package org.accrue.fitter.search;

import java.util.Arrays;

/** What the annealer walks on: a current point, and proposals that are named by a key. */
public interface Landscape {
  /** Returns the value at the starting point. */
  double start();

  /** Returns the exact value of the current point shifted by the noise of a key. */
  double propose(long key);

  /** Moves to the last proposal. */
  void accept();

  /** Remembers the current point as the best. */
  void keep();

  /** Returns how many proposals {@link #bound} takes at once, or 0 if there is no quick bound. */
  default int lanes() {
    return 0;
  }

  /** Writes, for each key, a value that {@link #propose} would not exceed. */
  default void bound(long[] keys, double[] bounds) {
    Arrays.fill(bounds, Double.POSITIVE_INFINITY);
  }
}

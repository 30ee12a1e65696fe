package org.accrue.fitter.likelihood.cube;

import java.util.BitSet;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Remedy;

/**
 * The states made of {@code base} and any subset of {@code free}. Inside a cube a state is a bit
 * mask, with the lowest free feature as bit 0. Neither set may change.
 */
public record Cube(BitSet base, BitSet free) {
  /** The most positions of a pattern that may be 1 or unknown. */
  public static final int MAX_WIDTH = 22;

  /** Refuses a pattern that has too many states below it. */
  public static void checkWidth(Pattern pattern) {
    if (pattern.width() > MAX_WIDTH) {
      throw new LimitException(
          "The pattern "
              + pattern
              + " has "
              + pattern.width()
              + " features that are 1 or unknown, and the limit is "
              + MAX_WIDTH
              + ".",
          Remedy.of(
              "Choose fewer %s, or leave out the samples with the most unknown cells.",
              Control.FEATURES));
    }
  }

  public static Cube below(BitSet free) {
    return new Cube(new BitSet(), free);
  }

  public int width() {
    return free.cardinality();
  }

  public int[] features() {
    int[] features = new int[width()];
    for (int bit = 0, feature = -1; bit < features.length; bit++) {
      feature = free.nextSetBit(feature + 1);
      features[bit] = feature;
    }
    return features;
  }

  /** Returns the mask of the free features that are in a set. */
  public int mask(BitSet set) {
    int mask = 0;
    int[] features = features();
    for (int bit = 0; bit < features.length; bit++) {
      if (set.get(features[bit])) {
        mask |= 1 << bit;
      }
    }
    return mask;
  }

  /** Steps through the subsets of a mask in ascending order, and from the last back to 0. */
  public static int nextSubset(int subset, int mask) {
    return (subset - mask) & mask;
  }

  public static BitSet without(BitSet set, BitSet removed) {
    BitSet rest = (BitSet) set.clone();
    rest.andNot(removed);
    return rest;
  }

  public static BitSet common(BitSet first, BitSet second) {
    BitSet common = (BitSet) first.clone();
    common.and(second);
    return common;
  }
}

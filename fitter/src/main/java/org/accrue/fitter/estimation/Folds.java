package org.accrue.fitter.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * Splits and resamples counted observations. Folds are random but ignore the user's seed: with
 * other folds a neighbouring strength can win, and the answer would then change with the seed.
 */
public final class Folds {
  /** The number of folds. */
  public static final int COUNT = 5;

  /** Models are compared on other folds than those that chose their strengths. */
  public enum Use {
    TUNING,
    COMPARISON
  }

  private Folds() {}

  /** Returns the fold of each of so many items. */
  static int[] assign(int items, Use use) {
    KeyedRandom random = new KeyedRandom(0, KeyedRandom.Purpose.FOLDS, use == Use.TUNING ? 0 : 1);
    return Arrays.stream(random.permutation(items)).map(place -> place % COUNT).toArray();
  }

  /** Returns how many of each distinct observation are in a fold. */
  public static int[] test(int[] counts, int fold, Use use) {
    int[] owners = owners(counts);
    int[] folds = assign(owners.length, use);
    int[] test = new int[counts.length];
    for (int item = 0; item < owners.length; item++) {
      test[owners[item]] += folds[item] == fold ? 1 : 0;
    }
    return test;
  }

  static int[] rest(int[] counts, int[] test) {
    return IntStream.range(0, counts.length).map(at -> counts[at] - test[at]).toArray();
  }

  /** Returns the counts of a draw with replacement. */
  static int[] resample(int[] counts, long seed, int replicate) {
    KeyedRandom random = new KeyedRandom(seed, KeyedRandom.Purpose.RESAMPLING, replicate);
    int[] owners = owners(counts);
    int[] drawn = new int[counts.length];
    for (int draw = 0; draw < owners.length; draw++) {
      drawn[owners[random.nextInt(owners.length)]]++;
    }
    return drawn;
  }

  /** Repeats each distinct observation's value as often as it occurs. */
  static double[] expand(double[] values, int[] counts) {
    return Arrays.stream(owners(counts)).mapToDouble(owner -> values[owner]).toArray();
  }

  private static int[] owners(int[] counts) {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    int[] owners = new int[total];
    for (int owner = 0, next = 0; owner < counts.length; next += counts[owner++]) {
      Arrays.fill(owners, next, next + counts[owner], owner);
    }
    return owners;
  }
}

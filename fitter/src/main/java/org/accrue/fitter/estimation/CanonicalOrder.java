package org.accrue.fitter.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * An order of features that depends on their cells alone. Folds, starts and replicates go by
 * position, so data are put in this order first, and then no result depends on that of the columns.
 *
 * <p>It is found by colour refinement: each feature is known by a hash of the rows that it is in,
 * and each row by a hash of its features, in turn, until no more features are told apart. Those
 * that are still alike are interchangeable in all but contrived data, and go by their given order.
 */
final class CanonicalOrder {
  /** Gives each feature a hash of its cells, in rows that are known by the features' colours. */
  interface Refinement {
    long[] of(long[] colours);
  }

  private CanonicalOrder() {}

  /** Returns the features in order: those with the most 1s first, and then by colour. */
  static int[] of(long[] ones, Refinement refinement) {
    long[] colours = refined(ones, refinement);
    for (int round = 0; ; round++) {
      long[] known = colours;
      int[] order =
          IntStream.range(0, ones.length)
              .boxed()
              .sorted(
                  Comparator.<Integer>comparingLong(feature -> -ones[feature])
                      .thenComparingLong(feature -> known[feature]))
              .mapToInt(Integer::intValue)
              .toArray();
      OptionalInt tied =
          IntStream.range(1, order.length)
              .filter(at -> known[order[at]] == known[order[at - 1]])
              .findFirst();
      if (tied.isEmpty()) {
        return order;
      }
      int chosen = order[tied.getAsInt() - 1];
      colours[chosen] = KeyedRandom.key(colours[chosen], round);
      colours = refined(colours, refinement);
    }
  }

  private static long[] refined(long[] start, Refinement refinement) {
    long[] colours = start.clone();
    long kinds = Arrays.stream(colours).distinct().count();
    for (long before = 0; before < kinds && kinds < colours.length; ) {
      long[] hashes = refinement.of(colours);
      Arrays.setAll(colours, feature -> KeyedRandom.key(colours[feature], hashes[feature]));
      before = kinds;
      kinds = Arrays.stream(colours).distinct().count();
    }
    return colours;
  }

  /** Returns the place of each item of an order. */
  static int[] places(int[] order) {
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    return places;
  }

  static Pattern arranged(Pattern pattern, int[] order) {
    StringBuilder calls = new StringBuilder(order.length);
    for (int feature : order) {
      calls.append(pattern.at(feature));
    }
    return Pattern.of(calls);
  }
}

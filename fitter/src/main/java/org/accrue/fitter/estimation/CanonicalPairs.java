package org.accrue.fitter.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.runtime.KeyedRandom;

/** Pairs with their features in {@link CanonicalOrder}. */
public final class CanonicalPairs {
  public final Observations data;

  /** The place in {@link #data} of each feature as it was given. */
  public final int[] places;

  public CanonicalPairs(Observations given) {
    List<Observation> distinct = given.distinct();
    int[] counts = given.counts();
    long[] ones = new long[given.features()];
    for (int at = 0; at < counts.length; at++) {
      int count = counts[at];
      distinct.get(at).descendant().ones().stream().forEach(feature -> ones[feature] += count);
    }
    int[] order = CanonicalOrder.of(ones, colours -> hashes(distinct, counts, colours));
    places = CanonicalOrder.places(order);
    List<Observation> arranged = new ArrayList<>(given.total());
    for (int at = 0; at < counts.length; at++) {
      Observation pair =
          new Observation(
              CanonicalOrder.arranged(distinct.get(at).ancestor(), order),
              CanonicalOrder.arranged(distinct.get(at).descendant(), order));
      arranged.addAll(Collections.nCopies(counts[at], pair));
    }
    data = Observations.of(arranged);
  }

  private static long[] hashes(List<Observation> distinct, int[] counts, long[] colours) {
    long[] hashes = new long[colours.length];
    for (int at = 0; at < counts.length; at++) {
      long row = counts[at];
      for (int feature = 0; feature < colours.length; feature++) {
        row += KeyedRandom.key(colours[feature], cell(distinct.get(at), feature));
      }
      for (int feature = 0; feature < colours.length; feature++) {
        hashes[feature] += KeyedRandom.key(row, cell(distinct.get(at), feature));
      }
    }
    return hashes;
  }

  private static long cell(Observation pair, int feature) {
    return 256L * pair.ancestor().at(feature) + pair.descendant().at(feature);
  }
}

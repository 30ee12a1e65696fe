package org.accrue.fitter.likelihood.cube;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lets items share a sweep where one cube over all their features costs no more than several. */
public final class Cover {
  /** Items, and the features over which they are swept together. */
  public record Part<T>(BitSet features, List<T> items) {}

  /** Only so many of the widest parts are tried, which keeps the search linear. */
  private static final int CANDIDATES = 512;

  private Cover() {}

  public static <T> List<Part<T>> of(List<T> items, Function<T, BitSet> features) {
    Map<BitSet, List<T>> bySet = new LinkedHashMap<>();
    BitSet union = new BitSet();
    for (T item : items) {
      BitSet set = features.apply(item);
      bySet.computeIfAbsent(set, unused -> new ArrayList<>()).add(item);
      union.or(set);
    }
    List<Map.Entry<BitSet, List<T>>> widestFirst = new ArrayList<>(bySet.entrySet());
    widestFirst.sort(Comparator.comparingInt(entry -> -entry.getKey().cardinality()));
    List<Part<T>> parts = new ArrayList<>();
    for (Map.Entry<BitSet, List<T>> entry : widestFirst) {
      Part<T> part = host(parts, entry.getKey());
      part.features().or(entry.getKey());
      part.items().addAll(entry.getValue());
    }
    double states = parts.stream().mapToDouble(part -> states(part.features())).sum();
    boolean together = union.cardinality() <= Cube.MAX_WIDTH && states(union) <= states;
    return together ? List.of(new Part<>(union, items)) : parts;
  }

  private static <T> Part<T> host(List<Part<T>> parts, BitSet set) {
    BitSet joined = new BitSet();
    for (Part<T> part : parts.subList(0, Math.min(parts.size(), CANDIDATES))) {
      joined.clear();
      joined.or(part.features());
      joined.or(set);
      if (joined.cardinality() <= Cube.MAX_WIDTH
          && states(joined) <= states(part.features()) + states(set)) {
        return part;
      }
    }
    Part<T> part = new Part<>(new BitSet(), new ArrayList<>());
    parts.add(part);
    return part;
  }

  private static double states(BitSet set) {
    return Math.scalb(1.0, set.cardinality());
  }
}

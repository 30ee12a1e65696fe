package org.accrue.pipeline.report.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The orderings that stand, less those that follow from others. Features that come before the same
 * features and after the same features share a box.
 */
public final class Arrows {
  /** Features with one place in the order, and how many boxes are on the longest way to them. */
  public record Box(List<Integer> features, int depth) {}

  public record Arrow(Box from, Box to) {}

  public final List<Box> boxes = new ArrayList<>();
  public final List<Arrow> arrows = new ArrayList<>();

  /** The pairs, earlier first, that a way along several arrows joins but that do not stand. */
  public final List<List<Integer>> onlyImplied = new ArrayList<>();

  /**
   * Returns features as near to the given order as lets each come after all that stand before it.
   * The mean step alone can put a feature after one that it usually precedes.
   */
  public static List<Integer> sorted(List<Integer> order, BiPredicate<Integer, Integer> stands) {
    Map<Integer, Long> waiting = new LinkedHashMap<>();
    order.forEach(
        one -> waiting.put(one, order.stream().filter(other -> stands.test(other, one)).count()));
    List<Integer> sorted = new ArrayList<>();
    while (!waiting.isEmpty()) {
      // None is free only if the orderings form a circle, which arrows down a page cannot show.
      int next = Collections.min(waiting.entrySet(), Map.Entry.comparingByValue()).getKey();
      sorted.add(next);
      waiting.remove(next);
      waiting.replaceAll((one, count) -> stands.test(next, one) ? count - 1 : count);
    }
    return sorted;
  }

  /** Takes features that are {@link #sorted}, and whether one stands before another. */
  public Arrows(List<Integer> order, BiPredicate<Integer, Integer> stands) {
    int count = order.size();
    BitSet[] later = new BitSet[count];
    BitSet[] next = new BitSet[count];
    BitSet[] previous = new BitSet[count];
    Arrays.setAll(previous, at -> new BitSet());
    for (int first = count - 1; first >= 0; first--) {
      later[first] = new BitSet();
      next[first] = new BitSet();
      // From near to far, so that whatever an arrow implies is known before it is met.
      for (int second = first + 1; second < count; second++) {
        boolean firm = stands.test(order.get(first), order.get(second));
        if (later[first].get(second) && !firm) {
          onlyImplied.add(List.of(order.get(first), order.get(second)));
        } else if (!later[first].get(second) && firm) {
          next[first].set(second);
          previous[second].set(first);
          later[first].set(second);
          later[first].or(later[second]);
        }
      }
    }
    Map<List<BitSet>, Box> byNeighbours = new HashMap<>();
    Box[] boxOf = new Box[count];
    for (int at = 0; at < count; at++) {
      if (next[at].isEmpty() && previous[at].isEmpty()) {
        continue;
      }
      Box box = byNeighbours.get(List.of(previous[at], next[at]));
      if (box == null) {
        box =
            new Box(
                new ArrayList<>(),
                previous[at].stream().map(before -> boxOf[before].depth + 1).max().orElse(0));
        byNeighbours.put(List.of(previous[at], next[at]), box);
        boxes.add(box);
        for (Box from :
            previous[at].stream().mapToObj(before -> boxOf[before]).distinct().toList()) {
          arrows.add(new Arrow(from, box));
        }
      }
      box.features.add(order.get(at));
      boxOf[at] = box;
    }
  }
}

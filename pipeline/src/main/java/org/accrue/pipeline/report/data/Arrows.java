package org.accrue.pipeline.report.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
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

  /** Takes features from early to late, and whether one stands before another. */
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
        if (!later[first].get(second) && stands.test(order.get(first), order.get(second))) {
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

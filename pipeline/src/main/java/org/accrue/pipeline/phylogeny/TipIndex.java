package org.accrue.pipeline.phylogeny;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.accrue.pipeline.input.Names;

/**
 * Finds tips by name: exactly, then with blanks and underscores alike, and then without letter
 * case, folders and usual suffixes. Each looser way counts only where it is unambiguous.
 */
final class TipIndex {
  private final List<String> tips;
  private final Map<String, Integer> exact;

  /** Built only when a name has no exact match. It holds -1 for a key that several tips share. */
  private final Map<String, Integer> loose = new HashMap<>();

  private final Map<String, Integer> bare = new HashMap<>();

  TipIndex(List<String> tips) {
    this.tips = tips;
    this.exact = new HashMap<>(2 * tips.size());
    for (String tip : tips) {
      exact.put(tip, exact.size());
    }
  }

  /** Returns the position of a name's tip in the list, or -1. */
  int find(String name) {
    Integer tip = exact.get(name);
    if (tip != null) {
      return tip;
    }
    Integer near = keyed(loose, Names::looseKey).get(Names.looseKey(name));
    return near != null ? near : keyed(bare, Names::bareKey).getOrDefault(Names.bareKey(name), -1);
  }

  private Map<String, Integer> keyed(Map<String, Integer> index, UnaryOperator<String> keyOf) {
    if (index.isEmpty()) {
      for (int tip = 0; tip < tips.size(); tip++) {
        index.merge(keyOf.apply(tips.get(tip)), tip, (one, other) -> -1);
      }
    }
    return index;
  }

  /** Returns whether a name that was found needed the loosest matching. */
  boolean isLoosely(String name, int tip) {
    return !name.equals(tips.get(tip))
        && !Names.looseKey(name).equals(Names.looseKey(tips.get(tip)));
  }

  /** Returns the tip of each id of one table. Two different ids never share a tip. */
  int[] match(List<String> ids) {
    int[] matches = new int[ids.size()];
    String[] claims = new String[tips.size()];
    boolean[] disputed = new boolean[tips.size()];
    boolean[] closely = new boolean[tips.size()];
    for (int row = 0; row < matches.length; row++) {
      int tip = find(ids.get(row));
      matches[row] = tip;
      if (tip >= 0) {
        closely[tip] |= !isLoosely(ids.get(row), tip);
      }
    }
    for (int row = 0; row < matches.length; row++) {
      int tip = matches[row];
      if (tip >= 0 && closely[tip] && isLoosely(ids.get(row), tip)) {
        matches[row] = -1;
      } else if (tip >= 0) {
        disputed[tip] |= claims[tip] != null && !claims[tip].equals(ids.get(row));
        claims[tip] = ids.get(row);
      }
    }
    for (int row = 0; row < matches.length; row++) {
      if (matches[row] >= 0 && disputed[matches[row]] && !exact.containsKey(ids.get(row))) {
        matches[row] = -1;
      }
    }
    return matches;
  }
}

package org.accrue.pipeline.phylogeny;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.input.Names;

/** Finds tips by name: exactly, or with blanks and underscores alike where that is unambiguous. */
final class TipIndex {
  private final List<String> tips;
  private final Map<String, Integer> exact;

  /** Built only when a name has no exact match. It holds -1 for a key that several tips share. */
  private final Map<String, Integer> loose = new HashMap<>();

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
    if (loose.isEmpty()) {
      for (int index = 0; index < tips.size(); index++) {
        String key = Names.looseKey(tips.get(index));
        loose.put(key, loose.containsKey(key) ? -1 : index);
      }
    }
    return loose.getOrDefault(Names.looseKey(name), -1);
  }

  /** Returns the tip of each id of one table. Two different ids never share a tip. */
  int[] match(List<String> ids) {
    int[] matches = new int[ids.size()];
    String[] claims = new String[tips.size()];
    boolean[] disputed = new boolean[tips.size()];
    for (int row = 0; row < matches.length; row++) {
      int tip = find(ids.get(row));
      matches[row] = tip;
      if (tip >= 0) {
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

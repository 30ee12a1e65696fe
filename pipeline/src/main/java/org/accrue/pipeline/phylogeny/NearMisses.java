package org.accrue.pipeline.phylogeny;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.accrue.pipeline.input.Wording;

/** Suggests which name an unmatched one was meant to be. It only ever suggests. */
public final class NearMisses {
  private static final int SHOWN = 10;

  /** Bounds the comparisons, for two large files that share no name. */
  private static final int MOST_COMPARISONS = 500_000;

  /** In a shorter name, one changed character is no sign of a slip. */
  private static final int SHORTEST_WITH_SLIP = 4;

  private NearMisses() {}

  /** Lists the first few names, starting with those that are near one of the others. */
  static String list(List<String> names, List<String> others) {
    List<String> near = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    List<String> keys = keys(others);
    long comparisons = 0;
    for (String name : names) {
      boolean search = near.size() < SHOWN && comparisons < MOST_COMPARISONS;
      int found = search ? closest(key(name), keys) : -1;
      comparisons += keys.size();
      if (found >= 0) {
        near.add(Wording.plain(name) + " (near " + Wording.plain(others.get(found)) + ")");
      } else if (rest.size() < SHOWN) {
        rest.add(name.isEmpty() ? "(no name)" : Wording.plain(name));
      }
    }
    near.addAll(rest);
    String shown = String.join(", ", near.subList(0, Math.min(SHOWN, near.size())));
    return names.size() > SHOWN ? shown + " and " + (names.size() - SHOWN) + " more" : shown;
  }

  /** Returns the candidate that is nearest to a name, or an empty string if none is near. */
  public static String nearest(String name, List<String> candidates) {
    int found = closest(key(name), keys(candidates));
    return found < 0 ? "" : candidates.get(found);
  }

  private static int closest(String key, List<String> keys) {
    int best = -1;
    int bestDistance = Integer.MAX_VALUE;
    for (int index = 0; index < keys.size() && !key.isEmpty(); index++) {
      int distance = distance(key, keys.get(index));
      if (distance < bestDistance) {
        best = index;
        bestDistance = distance;
      }
    }
    return best;
  }

  private static List<String> keys(List<String> names) {
    List<String> keys = new ArrayList<>();
    for (String name : names) {
      keys.add(key(name));
    }
    return keys;
  }

  /** Drops case, punctuation and leading zeros. */
  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (Character.isLetterOrDigit(c) && (c != '0' || key.length() > 0)) {
        key.append(c);
      }
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns 0 for equal keys, 1 for one slip, 2 for an added prefix or suffix, or else the most.
   */
  private static int distance(String first, String second) {
    int shorter = Math.min(first.length(), second.length());
    int longer = Math.max(first.length(), second.length());
    int prefix = 0;
    while (prefix < shorter && first.charAt(prefix) == second.charAt(prefix)) {
      prefix++;
    }
    if (prefix == longer || shorter < SHORTEST_WITH_SLIP) {
      return prefix == longer ? 0 : Integer.MAX_VALUE;
    }
    int suffix = 0;
    while (suffix < shorter - prefix
        && first.charAt(first.length() - 1 - suffix)
            == second.charAt(second.length() - 1 - suffix)) {
      suffix++;
    }
    int differing = longer - prefix - suffix;
    boolean swap =
        differing == 2
            && shorter == longer
            && first.charAt(prefix) == second.charAt(prefix + 1)
            && first.charAt(prefix + 1) == second.charAt(prefix);
    if (differing == 1 || swap) {
      return 1;
    }
    return prefix == shorter || suffix == shorter ? 2 : Integer.MAX_VALUE;
  }
}

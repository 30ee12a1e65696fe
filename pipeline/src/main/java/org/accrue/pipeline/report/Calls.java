package org.accrue.pipeline.report;

/** How many calls of each feature are 1, 0 and unknown, in some patterns. */
final class Calls {
  private final int[] ones;
  private final int[] unknowns;
  private int patterns;

  Calls(int features) {
    ones = new int[features];
    unknowns = new int[features];
  }

  void add(String pattern) {
    patterns++;
    for (int feature = 0; feature < ones.length; feature++) {
      char call = pattern.charAt(feature);
      if (call != '0') {
        (call == '1' ? ones : unknowns)[feature]++;
      }
    }
  }

  int patterns() {
    return patterns;
  }

  int ones(int feature) {
    return ones[feature];
  }

  int unknowns(int feature) {
    return unknowns[feature];
  }

  int zeros(int feature) {
    return patterns - ones[feature] - unknowns[feature];
  }

  boolean isAllZeros() {
    for (int feature = 0; feature < ones.length; feature++) {
      if (zeros(feature) < patterns) {
        return false;
      }
    }
    return true;
  }

  static Legend key(Legend legend, Results results) {
    return legend
        .swatch(Palette.PRESENT, results.meaning(true))
        .swatch(Palette.UNKNOWN, "unknown")
        .swatch(Palette.ABSENT, results.meaning(false));
  }
}

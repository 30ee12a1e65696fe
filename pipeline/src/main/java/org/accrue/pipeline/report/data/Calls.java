package org.accrue.pipeline.report.data;

import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;

/** How many calls of each feature are 1, 0 and unknown, in some patterns. */
public final class Calls {
  private final int[] ones;
  private final int[] unknowns;
  private int patterns;

  public Calls(int features) {
    ones = new int[features];
    unknowns = new int[features];
  }

  public void add(String pattern) {
    patterns++;
    for (int feature = 0; feature < ones.length; feature++) {
      char call = pattern.charAt(feature);
      if (call != '0') {
        (call == '1' ? ones : unknowns)[feature]++;
      }
    }
  }

  public int patterns() {
    return patterns;
  }

  public int ones(int feature) {
    return ones[feature];
  }

  public int unknowns(int feature) {
    return unknowns[feature];
  }

  public int zeros(int feature) {
    return patterns - ones[feature] - unknowns[feature];
  }

  public boolean isAllZeros() {
    for (int feature = 0; feature < ones.length; feature++) {
      if (zeros(feature) < patterns) {
        return false;
      }
    }
    return true;
  }

  public static Legend key(Legend legend, ResultFolder results) {
    return legend
        .swatch(Palette.PRESENT, results.meaning(true))
        .swatch(Palette.UNKNOWN, "unknown")
        .swatch(Palette.ABSENT, results.meaning(false));
  }
}

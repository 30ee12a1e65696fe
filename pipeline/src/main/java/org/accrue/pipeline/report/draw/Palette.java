package org.accrue.pipeline.report.draw;

import java.util.List;

/** Colours that readers of any colour vision can tell apart: Okabe and Ito's, and even ramps. */
public final class Palette {
  public static final String INK = "#222222";
  public static final String GREY = "#6b6b6b";
  public static final String FAINT = "#bdbdbd";
  public static final String GRID = "#e6e6e6";
  public static final String WHITE = "#ffffff";
  public static final String BLUE = "#0072b2";
  public static final String SKY = "#56b4e9";
  public static final String ORANGE = "#e69f00";
  public static final String VERMILION = "#d55e00";

  public static final String PRESENT = "#08457e";
  public static final String ABSENT = "#e3e8ee";
  public static final String UNKNOWN = "#f0b64d";

  /** One for each of several fits. */
  public static final List<String> SERIES =
      List.of(BLUE, ORANGE, "#009e73", "#cc79a7", SKY, VERMILION, INK, "#999999");

  /** From dark to light, so that it also prints in grey. */
  public static final List<String> DARK_TO_LIGHT =
      List.of("#35206e", "#2b6c95", "#2aa48b", "#86bf3c", "#e8c020");

  private Palette() {}

  /** Returns orange for -1, near white for 0 and blue for 1. */
  public static String diverging(double value) {
    return mix(0xf7f7f7, value < 0 ? 0xc75a00 : 0x0f5c9e, Math.min(1, Math.abs(value)));
  }

  private static String mix(int from, int to, double share) {
    int colour = 1;
    for (int shift = 16; shift >= 0; shift -= 8) {
      double channel = (1 - share) * ((from >> shift) & 255) + share * ((to >> shift) & 255);
      colour = (colour << 8) | (int) Math.round(channel);
    }
    return "#" + Integer.toHexString(colour).substring(1);
  }
}

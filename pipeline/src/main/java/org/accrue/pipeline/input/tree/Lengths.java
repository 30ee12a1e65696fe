package org.accrue.pipeline.input.tree;

/** Parses branch lengths. */
final class Lengths {
  private Lengths() {}

  /** Returns a finite decimal number, or NaN for any other text, such as Java's {@code 1f}. */
  static double parse(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c < '0' || c > '9') && ".eE+-".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      double length = Double.parseDouble(text);
      return Double.isFinite(length) ? length : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}

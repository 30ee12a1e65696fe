package org.accrue.pipeline.format;

/**
 * Writes numbers for tables, as C's {@code %g} does. {@code String.format} takes longer over one
 * table than the annealer takes over the fit.
 */
public final class Numbers {
  private static final double[] POWERS = new double[309];

  static {
    POWERS[0] = 1;
    for (int power = 1; power < POWERS.length; power++) {
      POWERS[power] = 10 * POWERS[power - 1];
    }
  }

  private Numbers() {}

  /** Returns ten significant digits, for a value of a fit. */
  public static String precise(double value) {
    return format(value, 10);
  }

  /** Returns six, for a value from a bootstrap or a posterior. */
  public static String rounded(double value) {
    return format(value, 6);
  }

  /** Returns so many significant digits, less trailing zeros; {@code NA} for NaN. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
    }
    double size = Math.abs(value);
    if (size < 1e-290) {
      return "0";
    }
    // The binary exponent gives the decimal one, or one less.
    int exponent = (Math.getExponent(size) * 315_653) >> 20;
    long mantissa = scaled(size, digits - 1 - exponent);
    while (mantissa >= (long) POWERS[digits]) {
      mantissa = scaled(size, digits - 1 - ++exponent);
    }
    String all = Long.toString(mantissa);
    int end = all.length();
    while (all.charAt(end - 1) == '0') {
      end--;
    }
    StringBuilder text = new StringBuilder(value < 0 ? "-" : "");
    if (exponent < -4 || exponent >= Math.max(digits, 6)) {
      text.append(all.charAt(0)).append(end > 1 ? "." : "").append(all, 1, end);
      text.append(exponent < 0 ? "e-" : "e+").append(Math.abs(exponent) < 10 ? "0" : "");
      text.append(Math.abs(exponent));
    } else if (exponent < 0) {
      text.append("0.000", 0, 1 - exponent).append(all, 0, end);
    } else if (end <= exponent + 1) {
      text.append(all, 0, end).append("0".repeat(exponent + 1 - end));
    } else {
      text.append(all, 0, exponent + 1).append('.').append(all, exponent + 1, end);
    }
    return text.toString();
  }

  private static long scaled(double size, int power) {
    return (long) Math.rint(power >= 0 ? size * POWERS[power] : size / POWERS[-power]);
  }
}

package org.accrue.pipeline.report.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.accrue.pipeline.format.Numbers;

/** Numbers and lists as a reader wants them. Nothing is rounded to certainty, or to nothing. */
public final class Words {
  private Words() {}

  /** Returns two significant digits, or a bound near 0 and 1. */
  public static String probability(double value) {
    if (value >= 0.995) {
      return value >= 1 - 1e-9 ? "1" : ">0.99";
    }
    return value >= 0.0995
        ? fixed(value, 2)
        : value >= 0.001 || value == 0 ? number(value, 2) : "<0.001";
  }

  /** Returns two decimals, for a cell with no room for more. */
  public static String cell(double probability) {
    return probability >= 0.995 ? ">.99" : probability < 0.005 ? "<.01" : fixed(probability, 2);
  }

  /** Returns one or two decimals, with a true minus sign. */
  public static String fixed(double value, int decimals) {
    long unit = decimals == 1 ? 10 : 100;
    long units = Math.round(Math.abs(value) * (double) unit);
    return (value < 0 && units > 0 ? "−" : "")
        + units / unit
        + "."
        + Long.toString(unit + units % unit).substring(1);
  }

  /** As {@link #probability}, for a posterior, which its table may have rounded to 1. */
  public static String posterior(double value) {
    return probability(Math.min(value, 0.999));
  }

  public static String percent(double share) {
    if (share > 1e-6 && share < 0.005) {
      return "<1%";
    }
    return share >= 0.995 && share < 1 - 1e-6 ? ">99%" : Math.round(100 * share) + "%";
  }

  /** Returns so many significant digits, with a true minus sign. */
  public static String number(double value, int digits) {
    return (value < 0 ? "−" : "") + Numbers.format(Math.abs(value), digits);
  }

  /** As {@link #number}, with no exponent and with commas between thousands. */
  public static String plain(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : "∞";
    }
    BigDecimal size = new BigDecimal(Math.abs(value), new MathContext(digits)).stripTrailingZeros();
    return (value < 0 ? "−" : "")
        + (size.scale() <= 0 && Math.abs(value) < 1e18
            ? whole(size.longValue())
            : size.toPlainString());
  }

  /** Returns a factor on a rate, as in "×3.2" or "×0.07". */
  public static String fold(double factor) {
    return "×" + plain(factor, factor < 0.1 ? 1 : 2);
  }

  /** Returns a whole number with commas between thousands. */
  public static String whole(long number) {
    StringBuilder text = new StringBuilder(Long.toString(number));
    for (int at = text.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  public static String count(long number, String noun) {
    return whole(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns at most so many names, and how many more there are. */
  public static String list(List<String> names, int most) {
    return names.size() <= most + 1
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
  }
}

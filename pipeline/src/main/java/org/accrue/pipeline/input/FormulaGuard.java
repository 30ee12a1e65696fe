package org.accrue.pipeline.input;

/**
 * The apostrophe that stops a spreadsheet from running a cell. Internal: it may change in any
 * release.
 */
public final class FormulaGuard {
  private FormulaGuard() {}

  /** Returns a cell with an apostrophe in front, if it needs one. */
  public static String guarded(String cell) {
    return looksLikeFormula(cell) ? "'" + cell : cell;
  }

  /** Returns a cell without the apostrophe that guards it from a spreadsheet. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes, so that a name which already starts with one comes back whole. */
  private static boolean looksLikeFormula(String cell) {
    int start = 0;
    while (start < cell.length() && cell.charAt(start) == '\'') {
      start++;
    }
    if (start == cell.length() || "=+-@".indexOf(cell.charAt(start)) < 0) {
      return false;
    }
    return cell.charAt(start) != '-' || !isUnsignedNumber(cell.substring(start + 1));
  }

  private static boolean isUnsignedNumber(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean exponent = at > 0 && (c == 'e' || c == 'E');
      boolean sign = at > 0 && (c == '-' || c == '+') && "eE".indexOf(text.charAt(at - 1)) >= 0;
      if ((c < '0' || c > '9') && c != '.' && !exponent && !sign) {
        return text.equals("Infinity") || text.equals("Inf");
      }
    }
    return true;
  }
}

package org.accrue.pipeline.input;

import java.util.Collection;

/** Puts users' text and counts into messages. Internal: it may change in any release. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 10;

  private Wording() {}

  /** Returns the text in quotes, cut short and with nothing that a terminal would act on. */
  public static String quote(String text) {
    return "'" + plain(text) + "'";
  }

  /** As {@link #quote}, without the quotes. */
  public static String plain(String text) {
    StringBuilder shown = new StringBuilder();
    int at = 0;
    while (at < text.length() && shown.length() < LONGEST_QUOTE) {
      int point = text.codePointAt(at);
      if (Character.isISOControl(point)) {
        shown.append(point == '\t' ? "\\t" : point == '\n' ? "\\n" : "\\x" + hex(point));
      } else {
        shown.appendCodePoint(point);
      }
      at += Character.charCount(point);
    }
    return at < text.length() ? shown + "..." : shown.toString();
  }

  private static String hex(int point) {
    return (point < 16 ? "0" : "") + Integer.toHexString(point);
  }

  /** Returns the first few names, and how many more there are. */
  public static String list(Collection<String> names) {
    return list(names, LONGEST_LIST);
  }

  /** Returns at most so many names, and how many more there are. */
  public static String list(Collection<String> names, int most) {
    StringBuilder text = new StringBuilder();
    int shown = 0;
    for (String name : names) {
      if (shown == most) {
        return text + " and " + (names.size() - most) + " more";
      }
      text.append(shown++ == 0 ? "" : ", ").append(plain(name));
    }
    return text.toString();
  }

  /** Returns "1 tip" or "2 tips". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}

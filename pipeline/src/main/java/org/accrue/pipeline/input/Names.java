package org.accrue.pipeline.input;

import java.text.Normalizer;

/** What tip and feature names have in common. Internal: it may change in any release. */
public final class Names {
  private Names() {}

  /** Orders names by code point, as their UTF-8 bytes sort; {@code compareTo} does not. */
  public static int compare(String first, String second) {
    int shared = Math.min(first.length(), second.length());
    for (int at = 0; at < shared; at++) {
      if (first.charAt(at) != second.charAt(at)) {
        return first.codePointAt(at) - second.codePointAt(at);
      }
    }
    return first.length() - second.length();
  }

  /** Removes the blanks around a text, the invisible ones that spreadsheets leave included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns whether a character is white space of any kind. */
  public static boolean isBlank(char c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b');
  }

  /** Returns a key under which blanks and underscores are alike, as are forms of one accent. */
  public static String looseKey(String name) {
    String key = trim(name).replace('_', ' ').replace('\u00a0', ' ');
    for (int at = 0; at < key.length(); at++) {
      if (key.charAt(at) > 127) {
        return Normalizer.normalize(key, Normalizer.Form.NFC);
      }
    }
    return key;
  }

  /** Returns a name that was wrapped over lines, with a space for each break. */
  public static String unwrap(String name) {
    if (name.indexOf('\n') < 0) {
      return name;
    }
    return String.join(" ", name.lines().map(Names::trim).filter(s -> !s.isEmpty()).toList());
  }

  /** Returns whether every output can hold the name: XML has no way to write control codes. */
  public static boolean isWritable(String name) {
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if ((c < ' ' && c != '\t') || c >= '\ufffe' || c == '\ufeff') {
        return false;
      }
    }
    return true;
  }
}

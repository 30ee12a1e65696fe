package org.accrue.pipeline.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** What tip and feature names have in common. Internal: it may change in any release. */
public final class Names {
  private static final List<String> SUFFIXES =
      List.of(".fasta", ".fa", ".fna", ".ref", ".tab", ".tsv", ".txt", ".csv", ".gff", ".gz");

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

  /** Returns a {@link #looseKey} that also ignores letter case, and the rest of a file's path. */
  public static String bareKey(String name) {
    return looseKey(stem(name)).toLowerCase(Locale.ROOT);
  }

  /**
   * Returns a path's file name less its usual suffixes. A name such as A/Texas/50/2012 is no path,
   * so folders go only with a suffix, or after a start such as / or ./ .
   */
  public static String stem(String name) {
    String stem = name;
    for (int dot = stem.lastIndexOf('.');
        dot > 0 && SUFFIXES.contains(stem.substring(dot).toLowerCase(Locale.ROOT));
        dot = stem.lastIndexOf('.')) {
      stem = stem.substring(0, dot);
    }
    boolean path =
        stem.length() < name.length()
            || name.startsWith("/")
            || name.startsWith("./")
            || name.startsWith("../");
    return path
        ? stem.substring(Math.max(stem.lastIndexOf('/'), stem.lastIndexOf('\\')) + 1)
        : name;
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

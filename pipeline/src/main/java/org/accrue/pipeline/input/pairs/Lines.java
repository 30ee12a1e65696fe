package org.accrue.pipeline.input.pairs;

import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.Names;

/** Steps through the lines that hold fields, passing over blank lines and {@code #} comments. */
final class Lines {
  private final String text;
  private final List<String> fields = new ArrayList<>();
  private int next;
  private int number;
  private boolean gap;

  Lines(String text) {
    this.text = text;
  }

  /** Moves to the next line with a field, and returns whether there was one. */
  boolean advance() {
    fields.clear();
    while (fields.isEmpty() && next < text.length()) {
      int end = text.indexOf('\n', next);
      end = end < 0 ? text.length() : end;
      number++;
      split(next, end);
      next = end + 1;
      // Excel's note of the separator.
      if (number == 1 && !fields.isEmpty() && fields.get(0).equalsIgnoreCase("sep=")) {
        fields.clear();
      }
    }
    return !fields.isEmpty();
  }

  private void split(int from, int end) {
    gap = false;
    int at = from;
    int separators = 0;
    while (at < end && text.charAt(at) != '#') {
      int start = at;
      while (at < end && !endsField(text.charAt(at))) {
        at++;
      }
      if (at > start) {
        gap |= separators > fields.size();
        fields.add(text.substring(start, at));
      } else {
        separators += text.charAt(at) == ',' || text.charAt(at) == ';' ? 1 : 0;
        at++;
      }
    }
  }

  private static boolean endsField(char c) {
    return Names.isBlank(c) || c == ',' || c == ';' || c == '"' || c == '#';
  }

  /** Returns the fields of this line, in a list that the next line reuses. */
  List<String> fields() {
    return fields;
  }

  /** Returns whether an empty cell comes before a field of this line. */
  boolean hasGap() {
    return gap;
  }

  /** Returns the number of this line, from 1. */
  int number() {
    return number;
  }
}

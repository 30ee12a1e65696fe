package org.accrue.pipeline.input.tree;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.accrue.fitter.runtime.Workers;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Names;

/**
 * Cuts Newick or Nexus text at each semicolon that is outside quotes and comments. It reads as it
 * goes, since a sample of trees can be larger than the heap.
 */
final class Statements {
  private static final int WORD = 8;

  private final String file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private int at;
  private int filled;

  /** The statement in hand, with its semicolon. */
  final StringBuilder text = new StringBuilder();

  private final StringBuilder start = new StringBuilder();
  int lineEnds;

  Statements(String file, Reader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** Returns the start of the statement in lower case, less its comments and leading blanks. */
  String start() {
    return start.toString().toLowerCase(Locale.ROOT);
  }

  /** Moves to the next statement, and returns whether there was one. The last may have no end. */
  boolean next() throws IOException {
    text.setLength(0);
    start.setLength(0);
    lineEnds = 0;
    int depth = 0;
    int quote = 0;
    // A quote within a bare name, as in O'Brien, opens nothing. One that follows a quote reopens
    // it.
    boolean betweenWords = true;
    for (int next = read(); next >= 0; next = read()) {
      char c = (char) next;
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '[' || depth > 0) {
        depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      } else if (c == ';') {
        return true;
      } else {
        boolean blank = Names.isBlank(c) || c == 0xFEFF;
        quote = betweenWords && (c == '\'' || c == '"') ? c : 0;
        betweenWords = quote != 0 || blank || "(),=".indexOf(c) >= 0;
        if (start.length() < WORD && !(blank && start.isEmpty())) {
          start.append(blank ? ' ' : c);
        }
      }
    }
    return !start.isEmpty();
  }

  private int read() throws IOException {
    if (at == filled) {
      Workers.stopIfInterrupted();
      Limits.checkHeap(4L * text.length(), file, "One tree");
      at = 0;
      filled = Math.max(0, reader.read(buffer));
      if (filled == 0) {
        return -1;
      }
    }
    char c = buffer[at++];
    text.append(c);
    lineEnds += c == '\n' ? 1 : 0;
    return c;
  }
}

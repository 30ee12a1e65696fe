package org.accrue.pipeline.input.tree;

import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;

/** A place in Newick or Nexus text, with the comments and quoting that the two share. */
final class Cursor {
  static final int END = -1;

  private final String file;
  private final String text;
  private int at;
  private int countedTo;
  private int linesCounted = 1;
  private TreeFile.Root root = TreeFile.Root.UNSTATED;

  Cursor(String file, String text) {
    this.file = file;
    this.text = text;
  }

  String file() {
    return file;
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  /** Returns whether a line ends between a position and the next thing to be read. */
  boolean passedLineEnd(int position) {
    peek();
    for (int index = position; index < at; index++) {
      if (text.charAt(index) == '\n') {
        return true;
      }
    }
    return false;
  }

  /** Passes blanks and comments, and returns the character after them without taking it. */
  int peek() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '[') {
        skipComment();
      } else if (Names.isBlank(c)) {
        at++;
      } else {
        return c;
      }
    }
    return END;
  }

  /** Takes the next character if it is the one expected. */
  boolean take(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** Returns what the latest {@code [&R]} or {@code [&U]} said, and forgets it. */
  TreeFile.Root takeRoot() {
    TreeFile.Root said = root;
    root = TreeFile.Root.UNSTATED;
    return said;
  }

  private void skipComment() {
    int start = at;
    if (text.regionMatches(true, at, "[&R]", 0, 4)) {
      root = TreeFile.Root.ROOTED;
    } else if (text.regionMatches(true, at, "[&U]", 0, 4)) {
      root = TreeFile.Root.UNROOTED;
    }
    boolean annotation = text.startsWith("[&", at);
    int depth = 0;
    do {
      if (at == text.length()) {
        throw refusalAt(start, "A comment is never closed.", "Add its ], or quote a name with [.");
      }
      char c = text.charAt(at++);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (annotation && c == '=' && text.startsWith("\"", at)) {
        skipQuotedValue();
      }
    } while (depth > 0);
  }

  /** FigTree and BEAST write values such as {@code name="a]b"}. */
  private void skipQuotedValue() {
    int close = text.indexOf('"', at + 1);
    if (close > 0 && close + 1 < text.length() && ",]".indexOf(text.charAt(close + 1)) >= 0) {
      at = close + 1;
    }
  }

  boolean atQuote() {
    return peek() == '\'' || peek() == '"';
  }

  /** Takes the quoted text that comes next, in which a doubled quote stands for one. */
  String quoted() {
    int start = at;
    char quote = text.charAt(at++);
    StringBuilder content = new StringBuilder();
    while (true) {
      int close = text.indexOf(quote, at);
      if (close < 0) {
        throw refusalAt(start, "A quote is never closed.", "Close it; inside a name, double it.");
      }
      content.append(text, at, close);
      at = close + 1;
      if (at == text.length() || text.charAt(at) != quote) {
        return content.toString();
      }
      content.append(text.charAt(at++));
    }
  }

  /** Takes text up to one of the stops or a comment, and up to a blank if {@code oneWord}. */
  String bare(String stops, boolean oneWord) {
    int start = at;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '[' || stops.indexOf(c) >= 0 || (oneWord && Names.isBlank(c))) {
        break;
      }
      at++;
    }
    return Names.trim(text.substring(start, at));
  }

  /** Returns a little of the text from here, to show in a message. */
  String ahead() {
    int lineEnd = text.indexOf('\n', at);
    return text.substring(at, Math.min(at + 30, lineEnd < 0 ? text.length() : lineEnd));
  }

  InputException refusal(String cause, String remedy) {
    return refusalAt(at, cause, remedy);
  }

  InputException refusalAt(int position, String cause, String remedy) {
    return new InputException(place(position), cause, remedy);
  }

  /** Returns the line of a position, counting on from the last one asked for if it can. */
  int lineAt(int position) {
    if (position < countedTo) {
      countedTo = 0;
      linesCounted = 1;
    }
    for (; countedTo < position; countedTo++) {
      linesCounted += text.charAt(countedTo) == '\n' ? 1 : 0;
    }
    return linesCounted;
  }

  /** A tree is often one long line, so the place has the column too. */
  String place(int position) {
    int line = 1;
    int lineStart = 0;
    for (int index = 0; index < Math.min(position, text.length() - 1); index++) {
      if (text.charAt(index) == '\n') {
        line++;
        lineStart = index + 1;
      }
    }
    return file + ", line " + line + ", column " + (position - lineStart + 1);
  }
}

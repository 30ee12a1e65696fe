package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.input.Wording.quote;

import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.jspecify.annotations.Nullable;

/** Checks the grammar of one Newick tree, which forester does not, and takes it apart. */
final class NewickScanner {
  private static final String STOPS = "(),:;]";
  private static final String QUOTE_NAMES =
      "Put a name in single quotes if it holds ( ) [ ] , : or ;.";

  /** Gives the name that a tip's label stands for. */
  @FunctionalInterface
  interface Translation {
    String name(String label, int position);
  }

  private final Cursor cursor;
  private final int number;
  private final Outline outline;
  private final @Nullable Translation translation;
  private final Consumer<Notice> notices;
  private int depth;

  private boolean afterWholeLength;
  private boolean sawWrappedName;

  private NewickScanner(
      Cursor cursor, int number, @Nullable Translation translation, Consumer<Notice> notices) {
    this.cursor = cursor;
    this.number = number;
    this.outline = new Outline(cursor.file());
    this.translation = translation;
    this.notices = notices;
  }

  /** Takes the tree that starts at the cursor, which is the file's {@code number}th. */
  static Outline scan(
      Cursor cursor, int number, @Nullable Translation translation, Consumer<Notice> notices) {
    return new NewickScanner(cursor, number, translation, notices).scan();
  }

  private Outline scan() {
    if (cursor.peek() != '(') {
      throw cursor.peek() == Cursor.END
          ? endsEarly()
          : cursor.refusal(
              "A tree starts with (, not with " + quote(cursor.ahead()) + ".",
              "Give a tree of two tips or more.");
    }
    do {
      while (cursor.take('(')) {
        depth++;
        outline.addShape("(");
        outline.countNode();
      }
      tip();
      while (depth > 0 && cursor.take(')')) {
        depth--;
        outline.addShape(")");
        String label = label();
        outline.addNode(label, length(label.isEmpty()), /* tip= */ false);
      }
    } while (nextSibling());
    finish();
    return outline;
  }

  private boolean nextSibling() {
    if (depth == 0) {
      return false;
    }
    if (!cursor.take(',')) {
      throw unexpected();
    }
    outline.addShape(",");
    return true;
  }

  private void finish() {
    if (cursor.peek() == Cursor.END) {
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_SYNTAX,
              cursor.file()
                  + ": The tree has no semicolon at its end. Check that the file is whole."));
    } else if (!cursor.take(';')) {
      throw unexpected();
    }
  }

  private void tip() {
    cursor.peek();
    int start = cursor.position();
    boolean suspect = afterWholeLength;
    String label = label();
    double length = length(false);
    if (cursor.peek() == Cursor.END) {
      throw endsEarly();
    }
    if (Names.trim(label).isEmpty()) {
      throw cursor.refusalAt(start, "A tip has no name.", "Name it, or remove a stray comma.");
    }
    if (suspect && Double.isNaN(length) && label.matches("\\d+([eE][+-]?\\d+)?")) {
      throw cursor.refusalAt(
          start,
          "A tip "
              + quote(label)
              + " with no length follows a whole-number length, which looks like a decimal comma.",
          "Write lengths with a decimal point.");
    }
    outline.countNode();
    outline.addNode(
        translation == null ? label : translation.name(label, start), length, /* tip= */ true);
  }

  private String label() {
    boolean quoted = cursor.atQuote();
    int start = cursor.position();
    String label = quoted ? cursor.quoted() : cursor.bare(STOPS, false);
    if (label.indexOf('\n') < 0) {
      return label;
    }
    label = label.replace("\n", "");
    if (!sawWrappedName) {
      sawWrappedName = true;
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_SYNTAX,
              cursor.place(start)
                  + ": A name runs over a line end, and was joined as "
                  + quote(label)
                  + ". Check that no comma or quote is missing."));
    }
    return label;
  }

  /** Old Biopython writes an inner node as {@code ):support:length}. */
  private double length(boolean afterSupport) {
    afterWholeLength = false;
    if (!cursor.take(':')) {
      return Double.NaN;
    }
    if (cursor.peek() == Cursor.END) {
      throw endsEarly();
    }
    int start = cursor.position();
    // Mail and editors wrap long lines wherever they reach the margin.
    String text = cursor.bare(STOPS, false).replace("\n", "");
    if (cursor.peek() == ':' && afterSupport && !Double.isNaN(Lengths.parse(text))) {
      return length(false);
    } else if (cursor.peek() == ':') {
      throw cursor.refusal("A node has two lengths, or a comma is missing.", QUOTE_NAMES);
    }
    double length = Lengths.parse(text);
    if (Double.isNaN(length)) {
      throw cursor.refusalAt(
          start,
          "The length " + quote(text) + " is not a finite number.",
          "Correct it, or leave it out with its colon.");
    }
    afterWholeLength = text.indexOf('.') < 0;
    return length;
  }

  private InputException unexpected() {
    return switch (cursor.peek()) {
      case Cursor.END -> endsEarly();
      case ';' ->
          cursor.refusal(
              "A semicolon comes inside parentheses, so they are unbalanced: "
                  + depth
                  + " still open.",
              "Add the missing ). " + QUOTE_NAMES);
      case ')' ->
          cursor.refusal(
              "The parentheses are unbalanced: this ) closes nothing.", "Remove it, or add its (.");
      case ',' ->
          cursor.refusal(
              "A comma comes outside the parentheses, which are unbalanced or leave part of the tree out.",
              "Put ( and ) around the whole tree.");
      case '(' ->
          cursor.refusal(
              "A " + (depth == 0 ? "comma or a semicolon" : "comma") + " is missing before this (.",
              "Add it. " + QUOTE_NAMES);
      case ']' -> cursor.refusal("This ] closes no comment.", QUOTE_NAMES);
      default ->
          cursor.refusal(
              "There are two labels in a row, the second at " + quote(cursor.ahead()) + ".",
              "Put a comma between them. Inside a quoted name, double a quote.");
    };
  }

  private InputException endsEarly() {
    return cursor.refusal(
        "The file ends inside " + (number == 1 ? "the tree." : "tree " + number + "."),
        "It may have been cut short; copy or export it again.");
  }
}

package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.List;
import org.accrue.pipeline.input.InputException;

/** Turns the cells of a table's feature columns into calls, and refuses any that is in doubt. */
final class Cells {
  /** The call of a cell that holds a probability. */
  static final char PROBABILITY = 'p';

  private final Table table;
  private final Vocabulary vocabulary;
  private final boolean allowsProbabilities;
  private final List<Census> censuses;

  Cells(Table table, Vocabulary vocabulary, boolean allowsProbabilities) {
    this.table = table;
    this.vocabulary = vocabulary;
    this.allowsProbabilities = allowsProbabilities;
    this.censuses = Census.of(table, vocabulary);
  }

  Census census(int column) {
    return censuses.get(column);
  }

  boolean allowsProbabilities() {
    return allowsProbabilities;
  }

  boolean hasWildcard() {
    return vocabulary.wildcard() != null;
  }

  /** Returns whether every cell of a column that is not unknown says present. */
  boolean hasOnlyOnes(int column) {
    Census census = census(column);
    return vocabulary.wildcard() == Meaning.PRESENT
        ? census.absent() == 0
        : census.present() == census.known();
  }

  boolean isWord(String cell) {
    return vocabulary.of(cell).isWord();
  }

  /** Returns whether a column holds strings such as {@code 01?1}, and not counts such as 10. */
  boolean holdsStrings(int column) {
    Census census = census(column);
    int strings = census.count(Meaning.STRING);
    return 2 * strings >= census.known() && strings > census.calls() && !hasWildcard();
  }

  /** Returns {@code 0}, {@code 1}, {@code ?} or {@link #PROBABILITY}. */
  char call(Grid.Row row, int column) {
    String cell = row.cell(column);
    Meaning meaning = vocabulary.of(cell);
    Meaning wildcard = vocabulary.wildcard();
    if (meaning == Meaning.DASH && census(column).dashIsAbsent()) {
      meaning = Meaning.ABSENT;
    } else if (meaning == Meaning.PROBABILITY && allowsProbabilities && wildcard == null) {
      return PROBABILITY;
    } else if (wildcard != null && !meaning.isWord()) {
      meaning = wildcard;
    } else if (meaning == Meaning.DASH && wildcard != null && wildcard != Meaning.PRESENT) {
      meaning = wildcard;
    }
    return switch (meaning) {
      case PRESENT, PLUS -> '1';
      case ABSENT -> '0';
      case UNKNOWN -> '?';
      case DASH ->
          throw new InputException(
              table.place(row, column),
              quote(cell) + " could mean absent or unknown.",
              "Say which, with --absent=- or --missing=-.");
      case PROBABILITY ->
          throw new InputException(
              table.place(row, column),
              quote(cell) + " is a probability, which pairs cannot carry.",
              "Use 'accrue infer' or --method tree. If the column is no feature, choose the features with --features.");
      case STRING, OTHER ->
          throw new InputException(
              table.place(row, column),
              quote(cell) + " is not a value for present, absent or unknown.",
              "Correct it, or say what it means with --present, --absent or --missing. If the"
                  + " column is no feature, choose the features with --features.");
    };
  }

  /** Returns the number of calls that most strings of a column have. */
  int stringLength(int column) {
    Multiset<Integer> lengths = LinkedHashMultiset.create();
    for (Grid.Row row : table.rows()) {
      if (vocabulary.of(row.cell(column)) == Meaning.STRING) {
        lengths.add(row.cell(column).length());
      }
    }
    return Multisets.copyHighestCountFirst(lengths).iterator().next();
  }

  /** Returns the calls of a cell that holds a string of them. */
  String calls(Grid.Row row, int column, int length) {
    String cell = row.cell(column);
    Meaning meaning = vocabulary.of(cell);
    if (meaning == Meaning.UNKNOWN) {
      return "?".repeat(length);
    }
    StringBuilder calls = new StringBuilder();
    for (int at = 0; at < cell.length(); at++) {
      char call = vocabulary.callOf(cell.charAt(at));
      if (call == 0) {
        throw new InputException(
            table.place(row, column),
            quote(cell) + " has " + quote(cell.substring(at, at + 1)) + ", which is not 0, 1 or ?.",
            "Correct it, or say what it means with --present, --absent or --missing.");
      }
      calls.append(call);
    }
    if (cell.length() != length) {
      throw new InputException(
          table.place(row, column),
          quote(cell)
              + " has a length of "
              + cell.length()
              + ", but most strings have "
              + length
              + ".",
          "Correct it. A spreadsheet drops leading zeros unless the column is text.");
    }
    return calls.toString();
  }
}

package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.grid.Grid;
import org.accrue.pipeline.input.table.tool.Dialect;
import org.accrue.pipeline.input.table.tool.Shape;

/** Turns the cells of a table's feature columns into calls, and refuses any that is in doubt. */
final class Cells {
  /** The call of a cell that holds a probability. */
  static final char PROBABILITY = 'p';

  private final Table table;
  private final Vocabulary vocabulary;

  /** By column, since a tool's words hold only in the columns that it gives calls in. */
  private final Vocabulary[] vocabularies;

  private final boolean allowsProbabilities;
  private final List<Census> censuses;

  Cells(Table table, Vocabulary plain, Shape shape, boolean allowsProbabilities) {
    this.table = table;
    vocabulary = plain.forCalls(Dialect.PLAIN);
    Vocabulary tools = plain.forCalls(shape.dialect());
    vocabularies = new Vocabulary[table.width()];
    Arrays.fill(vocabularies, shape.columns().isEmpty() ? tools : vocabulary);
    shape.columns().forEach(column -> vocabularies[column] = tools);
    this.allowsProbabilities = allowsProbabilities;
    this.censuses = Census.of(table, vocabularies);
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

  boolean couldBeAbsent(Grid.Row row, int column) {
    return vocabularies[column].couldBeAbsent(row.cell(column));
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
    char call =
        call(vocabularies[column], cell, census(column).dashIsAbsent(), allowsProbabilities);
    if (call == 0) {
      throw refusal(table.place(row, column), List.of(cell), vocabularies[column]);
    }
    return call;
  }

  /** Returns the call of a cell, or the character 0 if it is in doubt. */
  static char call(
      Vocabulary vocabulary, String cell, boolean dashIsAbsent, boolean allowsProbabilities) {
    Meaning meaning = vocabulary.of(cell);
    Meaning wildcard = vocabulary.wildcard();
    if (meaning == Meaning.DASH && dashIsAbsent) {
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
      case DASH, PROBABILITY, STRING, OTHER -> 0;
    };
  }

  /** Returns the refusal of some values that are in doubt, at the place of the first. */
  static InputException refusal(String place, List<String> cells, Vocabulary vocabulary) {
    String cell = quote(cells.get(0));
    String others =
        cells.size() == 1
            ? ""
            : " These are in doubt too: " + Wording.list(cells.subList(1, cells.size())) + ".";
    return switch (vocabulary.of(cells.get(0))) {
      case DASH ->
          new InputException(
              place,
              cell + " could mean absent or unknown." + others,
              "Say which, with --absent=- or --missing=-.");
      case PROBABILITY ->
          new InputException(
              place,
              cell + " is a probability, which pairs cannot carry.",
              "Use 'accrue infer' or --method tree, or make it a call with --threshold. If the column is no feature, choose the features with --features.");
      default ->
          new InputException(
              place,
              cell + " is not a value for present, absent or unknown." + others,
              "Correct it, or say what it means with --present, --absent or --missing. "
                  + (Doubles.tryParse(cells.get(0)) == null
                      ? "For names of mutations, use --present '*' --absent WT, with your word for none."
                      : "For counts or measurements, --threshold X makes a number present from X up.")
                  + " If the column is no feature, choose the features with --features.");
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

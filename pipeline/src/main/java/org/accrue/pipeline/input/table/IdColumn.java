package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.table.grid.Grid;
import org.accrue.pipeline.input.table.grid.TipNames;

/** Chooses the column that names the samples. */
final class IdColumn {
  private static final Set<String> ID_WORDS =
      Set.of("id", "tip", "sample", "isolate", "name", "label", "taxon", "genome", "accession");

  /** The share of rows in which a column must have a new value, to be ids with some repeats. */
  private static final double NEARLY = 0.8;

  private IdColumn() {}

  static boolean isIdWord(String name) {
    String word = name.toLowerCase(Locale.ROOT).replace('_', ' ').replace('.', ' ');
    word = word.endsWith(" id") ? word.substring(0, word.length() - 3) : word;
    return ID_WORDS.contains(word);
  }

  /** Returns the column with the most tips, given their number in each; -1 if none has two. */
  static int mostTips(Table table, int[] tipCounts, TipNames tips) {
    int best = -1;
    int rival = -1;
    long bestScore = 0;
    for (int column = 0; column < Math.min(table.width(), tipCounts.length); column++) {
      if (tipCounts[column] < 2) {
        continue;
      }
      // R's row numbers match every tip of a tree whose tips are numbered.
      boolean rowNumbers = table.header().get(column).isEmpty() && counts(table, column);
      long score = rowNumbers ? tipCounts[column] - 1L : 2L * tipCounts[column];
      if (score > bestScore) {
        best = column;
        bestScore = score;
        rival = -1;
      } else if (score == bestScore && !agree(table, best, column, tips)) {
        rival = column;
      }
    }
    if (rival >= 0) {
      throw new InputException(
          table.source(),
          quote(table.label(best))
              + " and "
              + quote(table.label(rival))
              + " match as many tips, but in different rows.",
          "Choose with --id-column.");
    }
    return best;
  }

  private static boolean agree(Table table, int first, int second, TipNames tips) {
    for (Grid.Row row : table.rows()) {
      String one = row.cell(first);
      String other = row.cell(second);
      if ((tips.has(one) || tips.has(other))
          && !Names.looseKey(one).equals(Names.looseKey(other))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the first column of text that differs in every row, or -1. Rows with one id are merged,
   * so a column with repeats, such as a country, counts only if its name says that it is an id.
   */
  private static int firstUnique(Table table, Vocabulary vocabulary) {
    for (int column = 0; column < table.width(); column++) {
      boolean named = isIdWord(table.header().get(column));
      Set<String> ids = new HashSet<>();
      int repeats = 0;
      int values = 0;
      int rows = table.rows().size();
      for (Grid.Row row : table.rows()) {
        Meaning meaning = vocabulary.of(row.cell(column));
        values += meaning == Meaning.OTHER || (named && meaning == Meaning.STRING) ? 0 : 1;
        repeats += row.cell(column).isEmpty() ? rows : ids.add(row.cell(column)) ? 0 : 1;
        if (repeats > (named ? rows / 2 : 0)) {
          break;
        }
      }
      if (repeats <= (named ? rows / 2 : 0)
          && 2 * values < rows
          && (named || !counts(table, column))) {
        return column;
      }
    }
    return -1;
  }

  /** Returns the column of ids of a table that no tree explains, or -1. */
  static int guess(Table table, Vocabulary vocabulary) {
    int unique = firstUnique(table, vocabulary);
    // A column of measurements can differ in every row too.
    boolean sure =
        unique >= 0
            && (isIdWord(table.header().get(unique))
                || table.rows().get(0).cell(unique).chars().anyMatch(Character::isLetter));
    for (int column = 0; !sure && column < table.width(); column++) {
      if (isNearlyUniqueText(table, column, vocabulary)) {
        return column;
      }
    }
    return unique;
  }

  /** In a short table countries can be nearly unique too, so there ids must also look like ids. */
  private static boolean isNearlyUniqueText(Table table, int column, Vocabulary vocabulary) {
    int rows = table.rows().size();
    Set<String> codes = new HashSet<>();
    boolean plausible = rows >= 20 || mentionsId(table.header().get(column));
    int others = 0;
    for (Grid.Row row : table.rows()) {
      String cell = row.cell(column);
      boolean code =
          !vocabulary.isValue(cell)
              && cell.chars().anyMatch(Character::isLetter)
              && (plausible || cell.chars().anyMatch(Character::isDigit));
      others += code && codes.add(cell) ? 0 : 1;
      if (others > (1 - NEARLY) * rows + 1e-9) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a column's name ends in a word for an id, as {@code run_accession} does. */
  static boolean mentionsId(String name) {
    String last = name.toLowerCase(Locale.ROOT).replaceAll("^.*[^a-z]", "");
    return isIdWord(name)
        || (ID_WORDS.contains(last) && !last.equals("name"))
        || List.of("strain", "biosample", "run", "file").contains(last);
  }

  /** Returns whether a column numbers the rows, from 0 or from 1. */
  static boolean counts(Table table, int column) {
    List<Grid.Row> rows = table.rows();
    int start = rows.get(0).cell(column).equals("0") ? 0 : 1;
    for (int row = 0; row < rows.size(); row++) {
      if (!rows.get(row).cell(column).equals(Integer.toString(start + row))) {
        return false;
      }
    }
    return rows.size() + start > 2;
  }
}

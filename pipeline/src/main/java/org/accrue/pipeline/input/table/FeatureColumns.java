package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.Wording.list;
import static org.accrue.pipeline.input.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.grid.Grid;

/** Decides which columns are features when {@code --features} does not say. */
final class FeatureColumns {
  private final Table table;
  private final Cells cells;
  private final int groups;
  private final List<Integer> features = new ArrayList<>();
  private final List<Integer> strings = new ArrayList<>();
  private final List<String> fractions = new ArrayList<>();
  private final List<String> doubtful = new ArrayList<>();

  private FeatureColumns(Table table, Cells cells, int groups) {
    this.groups = groups;
    this.table = table;
    this.cells = cells;
  }

  /**
   * Takes the columns that a tool gives its calls in, or none if that is not known, and the column
   * of groups or -1. A table with groups may have no feature.
   */
  static List<Integer> detect(
      Table table, Cells cells, List<Integer> known, int groups, Consumer<Notice> notices) {
    FeatureColumns detector = new FeatureColumns(table, cells, groups);
    for (int column = 0; known.isEmpty() && column < table.width(); column++) {
      if (column != table.idColumn() && column != groups && !IdColumn.counts(table, column)) {
        detector.classify(column);
      }
    }
    List<Integer> features =
        known.isEmpty()
            ? detector.settle()
            : known.stream().filter(column -> column != groups).toList();
    detector.report(features, notices);
    return features;
  }

  private void classify(int column) {
    Census census = cells.census(column);
    int probabilities = census.count(Meaning.PROBABILITY);
    if (census.known() == 0) {
      return;
    }
    if (cells.holdsStrings(column)) {
      strings.add(column);
    } else if (cells.hasWildcard() || 2 * census.calls() >= census.known()) {
      // Coverage is mostly 1 and contamination mostly 0, while a trait has both.
      if (probabilities > 0
          && cells.allowsProbabilities()
          && census.present() * (long) census.absent() == 0) {
        throw new InputException(
            table.source(),
            quote(table.label(column))
                + " could be a measurement, or a feature with probabilities.",
            "List the features with --features.");
      }
      features.add(column);
    } else if (probabilities > 0 && census.calls() + probabilities == census.known()) {
      fractions.add(table.label(column));
    } else if (census.calls() > 0 && onlyDoubtfulBesideCalls(column)) {
      doubtful.add(table.label(column));
    }
  }

  private boolean onlyDoubtfulBesideCalls(int column) {
    for (Grid.Row row : table.rows()) {
      if (!cells.isWord(row.cell(column)) && !Vocabulary.isDoubtful(row.cell(column))) {
        return false;
      }
    }
    return true;
  }

  private List<Integer> settle() {
    if (features.isEmpty() && strings.size() == 1) {
      return strings;
    }
    for (int column : strings) {
      if (features.isEmpty() || !looksLikeNumbers(column)) {
        throw new InputException(
            table.source(),
            quote(table.label(column))
                + " holds strings of calls, and other columns hold calls too.",
            "Choose with --features. Ancestor and descendant pairs go to 'accrue fit'.");
      }
    }
    if (!features.isEmpty() || groups >= 0) {
      return features;
    }
    if (!fractions.isEmpty()) {
      throw new InputException(
          table.source(),
          "No column holds calls, though these hold numbers from 0 to 1: " + list(fractions) + ".",
          "If they are probabilities, list them with --features and use 'accrue infer' or --method tree.");
    }
    Grid.Row first = table.rows().get(0);
    throw new InputException(
        table.source(),
        "No column holds calls such as 0 and 1. The first row has: "
            + list(List.of(first.cells()))
            + ".",
        "Say what the values mean with --present, --absent and --missing, or give --layout hits if each row is a feature that was found.");
  }

  /**
   * An age of 11, a coverage of 100, or with --missing 2 the year 2020, are strings of calls too.
   */
  private boolean looksLikeNumbers(int column) {
    for (Grid.Row row : table.rows()) {
      String cell = row.cell(column);
      if (!cells.isWord(cell)
          && (cell.startsWith("0") || cell.contains("?") || cell.matches("[01]{4,}"))) {
        return false;
      }
    }
    return true;
  }

  private void report(List<Integer> chosen, Consumer<Notice> notices) {
    Set<Integer> used = Set.copyOf(chosen);
    List<String> skipped = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      boolean padding =
          table.header().get(column).isEmpty()
              && table.headed()
              && cells.census(column).known() == 0;
      if (column != table.idColumn() && column != groups && !used.contains(column) && !padding) {
        skipped.add(table.label(column));
      }
    }
    if (!skipped.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.SKIPPED_COLUMNS,
              table.source()
                  + ": Skipped columns that hold other values or none: "
                  + list(skipped, 40)
                  + "."));
    }

    if (!doubtful.isEmpty()) {
      warn(
          notices,
          list(doubtful)
              + ": mostly 2, I or -. If these are features, say what the value means with --missing, --absent or --present.");
    }
    if (!fractions.isEmpty() && cells.allowsProbabilities()) {
      warn(
          notices,
          list(fractions)
              + ": mostly fractions. If these are probabilities of features, list all the features with --features.");
    }
  }

  private void warn(Consumer<Notice> notices, String text) {
    notices.accept(new Notice(Notice.Kind.DOUBTFUL_COLUMN, table.source() + ": Skipped " + text));
  }
}

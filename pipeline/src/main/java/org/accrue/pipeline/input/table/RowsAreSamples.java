package org.accrue.pipeline.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.grid.Grid;

/** Refuses a table whose ids repeat beside a column of few names: its rows are not samples. */
final class RowsAreSamples {
  private final Table table;
  private final int rows;
  private final List<Integer> calls = new ArrayList<>();
  private final List<Integer> texts = new ArrayList<>();

  private RowsAreSamples(Table table, Cells cells) {
    this.table = table;
    rows = table.rows().size();
    for (int column = 0; column < table.width(); column++) {
      Census census = cells.census(column);
      if (column != table.idColumn() && census.known() > 0) {
        (2 * census.count(Meaning.OTHER) > census.known() ? texts : calls).add(column);
      }
    }
  }

  /** Takes whether the table's ids were confirmed, by a tree or by the user. */
  static void check(Table table, Cells cells, boolean confirmed) {
    RowsAreSamples check = new RowsAreSamples(table, cells);
    if (table.isTransposed() || check.texts.isEmpty()) {
      return;
    }
    int ids = table.idColumn();
    if (ids >= 0) {
      check.tryAsIds(ids, true);
    }
    for (int column : ids >= 0 && confirmed ? List.<Integer>of() : check.texts) {
      boolean named = IdColumn.mentionsId(table.header().get(column));
      if (named || ids < 0 || column < ids) {
        check.tryAsIds(column, named);
      }
    }
  }

  private void tryAsIds(int ids, boolean likely) {
    long samples = distinct(row -> row.cell(ids));
    if (samples < 2 || 4 * samples > 3L * rows) {
      return;
    }
    for (int names : texts) {
      long features = names == ids || !hasLetters(names) ? 0 : distinct(row -> row.cell(names));
      if (features < 2 || features >= rows || (features > rows / 2 && !likely)) {
        continue;
      }
      double unique = (double) distinct(row -> List.of(row.cell(ids), row.cell(names))) / rows;
      // Several columns of calls on which a sample's rows agree are replicates, which are merged.
      boolean listed =
          likely
              ? unique >= 0.7 && (calls.size() <= 2 || disagree(ids))
              : unique >= 0.9 && (calls.size() <= 1 || (samples >= 20 && features <= rows / 5));
      if (listed) {
        throw refusal(ids, names);
      }
    }
  }

  private boolean hasLetters(int column) {
    return table.rows().stream()
        .limit(100)
        .anyMatch(row -> row.cell(column).chars().anyMatch(Character::isLetter));
  }

  private long distinct(Function<Grid.Row, Object> key) {
    return table.rows().stream().map(key).distinct().count();
  }

  /** Returns whether a third of the later rows of samples contradict their first. */
  private boolean disagree(int ids) {
    Map<String, Grid.Row> firsts = new HashMap<>();
    int contrary = 0;
    for (Grid.Row row : table.rows()) {
      Grid.Row first = firsts.putIfAbsent(row.cell(ids), row);
      contrary +=
          first != null
                  && calls.stream().anyMatch(column -> differ(first.cell(column), row.cell(column)))
              ? 1
              : 0;
    }
    return 3 * contrary > rows - firsts.size();
  }

  private static boolean differ(String one, String other) {
    return !one.equalsIgnoreCase(other)
        && Stream.of(one, other).noneMatch(cell -> cell.matches("|\\?|NA"));
  }

  private InputException refusal(int ids, int names) {
    String columns = " --id-column " + (ids + 1) + " --feature-column " + (names + 1);
    String values = calls.size() == 1 ? "" + (calls.get(0) + 1) : "COLUMN";
    return new InputException(
        table.source(),
        "The rows seem not to be samples: each value of "
            + Wording.quote(table.label(ids))
            + " has several, for different values of "
            + Wording.quote(table.label(names))
            + ".",
        "If a row is one call of one feature, give --layout long"
            + columns
            + " --value-column "
            + values
            + ". If it is a feature that was found, give --layout hits"
            + columns
            + ". If it is a sample after all, give --layout wide.");
  }
}

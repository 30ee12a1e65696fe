package org.accrue.pipeline.input.table;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.grid.Grid;

/** The conditions of {@code --where}. A row must have one of the given values in each column. */
final class RowFilter {
  private final Map<Integer, Set<String>> allowed = new LinkedHashMap<>();

  /** Takes conditions, and the means to find a column by name or else refuse it. */
  RowFilter(List<String> conditions, ToIntFunction<String> columns) {
    for (String condition : conditions) {
      int sign = condition.indexOf('=');
      if (sign <= 0) {
        throw new InputException(
            "--where " + Wording.quote(condition) + " is not COLUMN=VALUE.",
            "Write it as in --where Type=AMR.");
      }
      allowed
          .computeIfAbsent(
              columns.applyAsInt(Names.trim(condition.substring(0, sign))),
              unused -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
          .add(Names.trim(condition.substring(sign + 1)));
    }
  }

  boolean keeps(IntFunction<String> cells) {
    for (Map.Entry<Integer, Set<String>> column : allowed.entrySet()) {
      if (!column.getValue().contains(cells.apply(column.getKey()))) {
        return false;
      }
    }
    return true;
  }

  static InputException keepsNothing(String source) {
    return new InputException(
        source, "No row has the values of --where.", "Check their spelling against the table.");
  }

  /** Returns the conditions that are on a column that a table has. */
  static List<String> onColumnsOf(Table table, List<String> conditions) {
    return conditions.stream()
        .filter(
            condition ->
                ColumnSelection.find(
                        table.header(),
                        Names.trim(condition.replaceFirst("(?s)=.*", "")),
                        table.source())
                    >= 0)
        .toList();
  }

  /** Returns the filter of a wide table, refusing a column that it lacks. */
  @CanIgnoreReturnValue
  static RowFilter require(Table table, List<String> conditions) {
    return new RowFilter(
        conditions,
        name -> ColumnSelection.require(table.header(), name, "--where", table.source()));
  }

  /** Returns the rows of a wide table that meet the conditions. */
  static Table apply(Table table, List<String> conditions, Consumer<Notice> notices) {
    if (conditions.isEmpty()) {
      return table;
    }
    RowFilter filter = require(table, conditions);
    List<Grid.Row> kept = table.rows().stream().filter(row -> filter.keeps(row::cell)).toList();
    if (kept.isEmpty()) {
      throw keepsNothing(table.source());
    }
    notices.accept(
        new Notice(
            Notice.Kind.UNDERSTOOD,
            table.source()
                + ": --where keeps "
                + kept.size()
                + " of "
                + Wording.count(table.rows().size(), "row")
                + "."));
    return new Table(
        table.grid(),
        table.header(),
        table.headed(),
        kept,
        table.idColumn(),
        table.linesOfColumns());
  }
}

package org.accrue.pipeline.input.table;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.calls.NamedCalls;
import org.jspecify.annotations.Nullable;

/** The column of {@code --group}. */
final class GroupColumn {
  private static final Set<String> UNKNOWN =
      Set.of("?", "-", ".", "na", "n/a", "#n/a", "nan", "null", "unknown", "missing");

  private GroupColumn() {}

  /**
   * Returns its place in a table, or -1. A number can stand for it only in a table that is alone.
   */
  static int find(Table table, @Nullable String name, boolean alone) {
    return name != null && (alone || table.header().stream().anyMatch(name::equalsIgnoreCase))
        ? ColumnSelection.find(table.header(), name, table.source())
        : -1;
  }

  /**
   * Returns a cell as the name of a group, or empty if it says that there is none. Spellings that
   * look the same are one name.
   */
  static String label(String cell) {
    return UNKNOWN.contains(cell.toLowerCase(Locale.ROOT))
        ? ""
        : Normalizer.normalize(
            CharMatcher.whitespace().collapseFrom(cell, ' '), Normalizer.Form.NFC);
  }

  static boolean isIn(NamedCalls table) {
    return table instanceof FeatureTable wide && wide.hasGroups();
  }

  /** Refuses a name that no table has. */
  static void require(List<NamedCalls> tables, @Nullable String name) {
    if (name != null && tables.stream().noneMatch(GroupColumn::isIn)) {
      List<String> columns =
          tables.stream()
              .filter(FeatureTable.class::isInstance)
              .flatMap(table -> table.columnNames().stream())
              .filter(column -> !column.isEmpty())
              .toList();
      throw new InputException(
          tables.get(0).source(),
          "There is no column "
              + Wording.quote(name)
              + " for --group in a table with a row for each sample.",
          (columns.isEmpty() ? "Give" : "Choose one of " + Wording.list(columns, 40) + "; or give")
              + " a table of ids and groups with another --profiles.");
    }
  }
}

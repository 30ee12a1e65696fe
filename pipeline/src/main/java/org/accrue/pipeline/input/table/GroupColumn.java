package org.accrue.pipeline.input.table;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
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

  /** Warns of words that could name a group or say that there is none. */
  static void warnOfWords(Table table, int column, List<String> missing, Consumer<Notice> notices) {
    List<String> cells = table.rows().stream().map(row -> row.cell(column)).toList();
    // The words of --missing are those of calls, and I or 9 may well be a clade too.
    List<String> kept =
        cells.stream()
            .distinct()
            .filter(
                cell -> !label(cell).isEmpty() && missing.stream().anyMatch(cell::equalsIgnoreCase))
            .toList();
    if (!kept.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_GROUPS,
              table.source()
                  + ": These are in --missing, but were kept as groups: "
                  + Wording.list(kept)
                  + ". Leave the cell of an unknown group blank."));
    }
    // Among codes of two letters, NA may be North America or Namibia.
    if (cells.contains("NA")
        && !missing.contains("NA")
        && cells.stream().allMatch(cell -> label(cell).matches("([A-Z]{2})?"))) {
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_GROUPS,
              table.source()
                  + ": The group NA, in "
                  + Wording.count(Collections.frequency(cells, "NA"), "row")
                  + ", was taken as unknown. If it is a place, spell it another way; if not, --missing NA says so."));
    }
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

package org.accrue.pipeline.input.table;

import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.table.grid.Grid;

/** How many cells of one column have each meaning. */
@SuppressWarnings("EnumOrdinal") // An EnumMap of boxed counts is too slow for every cell.
final class Census {
  private final int[] counts = new int[Meaning.values().length];
  private boolean dashIsAbsent;

  private Census() {}

  /** Counts every column in one pass. The ids are left uncounted. */
  static List<Census> of(Table table, Vocabulary[] vocabularies) {
    List<Census> columns = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      columns.add(new Census());
    }
    for (Grid.Row row : table.rows()) {
      for (int column = 0; column < table.width(); column++) {
        if (column != table.idColumn()) {
          columns.get(column).counts[vocabularies[column].of(row.cell(column)).ordinal()]++;
        }
      }
    }
    // A column of strands must not turn the dashes of a 0/1 table into absences.
    int signs = 0;
    for (Census column : columns) {
      signs += column.count(Meaning.PLUS);
    }
    for (Census column : columns) {
      boolean ownWords = column.count(Meaning.PRESENT) + column.count(Meaning.ABSENT) > 0;
      column.dashIsAbsent = column.count(Meaning.PLUS) > 0 || (signs > 0 && !ownWords);
    }
    return columns;
  }

  int count(Meaning meaning) {
    return counts[meaning.ordinal()];
  }

  boolean dashIsAbsent() {
    return dashIsAbsent;
  }

  int present() {
    return count(Meaning.PRESENT) + count(Meaning.PLUS);
  }

  int absent() {
    return count(Meaning.ABSENT) + (dashIsAbsent ? count(Meaning.DASH) : 0);
  }

  int calls() {
    return present() + absent();
  }

  /** Returns the number of cells that are not unknown. */
  int known() {
    int cells = 0;
    for (int count : counts) {
      cells += count;
    }
    return cells - count(Meaning.UNKNOWN);
  }
}

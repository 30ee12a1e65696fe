package org.accrue.pipeline.input.table;

import com.google.common.base.Splitter;
import java.util.List;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.grid.Grid;

/**
 * A table with its samples in rows, and with titles and notes gone.
 *
 * @param grid where the cells came from
 * @param header the name of each column, which is empty if it has none
 * @param headed whether the file has a header
 * @param rows the samples
 * @param idColumn the column of ids, or -1
 * @param linesOfColumns if the file has its samples in columns, the line that each column here came
 *     from, while a row's line is its column in the file; otherwise empty
 */
record Table(
    Grid grid,
    List<String> header,
    boolean headed,
    List<Grid.Row> rows,
    int idColumn,
    List<Integer> linesOfColumns) {

  String source() {
    return grid.source();
  }

  int width() {
    return header.size();
  }

  boolean isTransposed() {
    return !linesOfColumns.isEmpty();
  }

  /** Returns the table with a tool's shorter names, unless the user chose features by the long. */
  Table renamed(List<String> shorter, List<String> chosen) {
    boolean usesLong =
        chosen.stream()
            .flatMap(Splitter.on(',').trimResults()::splitToStream)
            .anyMatch(name -> header.contains(name) && !shorter.contains(name));
    return shorter.size() != width() || usesLong
        ? this
        : new Table(grid, shorter, headed, rows, idColumn, linesOfColumns);
  }

  /** Returns a column's name, or else its number. */
  String label(int column) {
    return header.get(column).isEmpty() ? "column " + (column + 1) : header.get(column);
  }

  /** Returns where a cell is in the file. */
  String place(Grid.Row row, int column) {
    int line = isTransposed() ? linesOfColumns.get(column) : row.line();
    String name = isTransposed() ? row.cell(Math.max(0, idColumn)) : header.get(column);
    String number = Integer.toString(isTransposed() ? row.line() : column + 1);
    return source()
        + (grid.isSheet() ? ", row " : ", line ")
        + line
        + ", column "
        + (name.isEmpty() ? number : Wording.plain(name));
  }
}

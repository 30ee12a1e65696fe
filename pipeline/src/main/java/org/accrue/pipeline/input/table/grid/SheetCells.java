package org.accrue.pipeline.input.table.grid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.accrue.pipeline.input.Limits;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of one sheet of a workbook, in any order. Rows and columns count from 0. */
final class SheetCells {
  /** Excel shows and compares numbers to 15 digits. */
  private static final java.math.MathContext PRECISION = new java.math.MathContext(15);

  final String source;
  private final TreeMap<Integer, List<String>> rows = new TreeMap<>();
  private final List<CellRangeAddress> merged = new ArrayList<>();
  private int width;

  SheetCells(String file, String sheet) {
    source = file + ", sheet " + sheet;
  }

  void set(int row, int column, String text) {
    if (text.isEmpty()) {
      return;
    }
    if (column >= width || !rows.containsKey(row)) {
      width = Math.max(width, column + 1);
      long area = width * (rows.size() + 1L);
      Limits.checkHeap(24 * area, source, "A sheet of " + area + " cells");
    }
    List<String> cells = rows.computeIfAbsent(row, unused -> new ArrayList<>());
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text.length() == 1 ? text.intern() : text);
  }

  void merge(CellRangeAddress region) {
    merged.add(region);
  }

  /** Returns the value and not its display, which may round 0.4 to 0; but 007 keeps its zeros. */
  static String number(double value, @Nullable String format) {
    String plain =
        value == 0
            ? "0"
            : value == 1
                ? "1"
                : new BigDecimal(value, PRECISION).stripTrailingZeros().toPlainString();
    if (format != null
        && format.startsWith("00")
        && format.matches("0+")
        && plain.matches("\\d+")) {
      return "0".repeat(Math.max(0, format.length() - plain.length())) + plain;
    }
    return plain;
  }

  Grid grid() {
    merged.forEach(this::spread);
    Grid grid = new Grid(source, true);
    int next = 0;
    for (Map.Entry<Integer, List<String>> row : rows.entrySet()) {
      if (row.getKey() > next) {
        grid.add(row.getKey(), new String[0]);
      }
      String[] cells = Arrays.copyOf(row.getValue().toArray(String[]::new), width);
      Arrays.fill(cells, row.getValue().size(), width, "");
      next = row.getKey() + 1;
      grid.add(next, cells);
    }
    return grid;
  }

  /** Gives every cell of a merged region its value, unless it is a title or a note. */
  private void spread(CellRangeAddress region) {
    int left = region.getFirstColumn();
    List<String> top = rows.getOrDefault(region.getFirstRow(), List.of());
    if (left < 0
        || left >= top.size()
        || region.getLastRow() < region.getFirstRow()
        || (region.getLastColumn() > left
            && top.subList(0, left).stream().allMatch(String::isEmpty))) {
      return;
    }
    for (int row : rows.subMap(region.getFirstRow(), true, region.getLastRow(), true).keySet()) {
      for (int column = left; column <= Math.min(width - 1, region.getLastColumn()); column++) {
        set(row, column, top.get(left));
      }
    }
  }
}

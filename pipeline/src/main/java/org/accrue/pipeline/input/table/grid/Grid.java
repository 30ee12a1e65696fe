package org.accrue.pipeline.input.table.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Names;

/** The cells of a file or a sheet as trimmed text, before anything is known of their meaning. */
public final class Grid {
  private static final int SHARED_CELLS = 1 << 14;
  private static final int BYTES_PER_STRING = 56;

  /** The cells may fill this part of the heap, since the tree and the results need the rest. */
  private static final int HEAP_SHARE = 3;

  /**
   * A row with at least one cell that is not blank.
   *
   * @param line its line or row in the file, from 1
   * @param cells its cells, of which there can be fewer than in other rows
   * @param afterGap whether a blank row comes just before it
   */
  @SuppressWarnings("ArrayRecordComponent") // A list would double the size of a large table.
  public record Row(int line, String[] cells, boolean afterGap) {
    public String cell(int column) {
      return column < cells.length ? cells[column] : "";
    }

    /** Returns the number of cells up to the last that is not blank. */
    public int extent() {
      int extent = cells.length;
      while (extent > 0 && cells[extent - 1].isEmpty()) {
        extent--;
      }
      return extent;
    }

    public int filled() {
      int filled = 0;
      for (String cell : cells) {
        filled += cell.isEmpty() ? 0 : 1;
      }
      return filled;
    }

    /** Returns this row moved right by one blank cell. */
    public Row shifted() {
      String[] moved = new String[cells.length + 1];
      moved[0] = "";
      System.arraycopy(cells, 0, moved, 1, cells.length);
      return new Row(line, moved, afterGap);
    }
  }

  private final String source;
  private final boolean sheet;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();

  /** What stood between the cells, if they came from delimited text. */
  char separator;

  private boolean gap;
  private long bytes;
  private long bytesChecked;

  /** Starts an empty grid. The rows of a sheet have no length of their own, unlike lines. */
  public Grid(String source, boolean sheet) {
    this.source = source;
    this.sheet = sheet;
  }

  /** Adds a row and keeps its array. */
  public void add(int line, String[] cells) {
    for (int column = 0; column < cells.length; column++) {
      cells[column] = share(Names.trim(cells[column]));
    }
    Row row = new Row(line, cells, gap);
    gap = row.extent() == 0;
    if (!gap) {
      rows.add(row);
      bytes += BYTES_PER_STRING + 4L * cells.length;
    }
    if (bytes - bytesChecked > 1 << 20) {
      bytesChecked = bytes;
      Limits.checkHeap(HEAP_SHARE * bytes, source, "A table of over " + rows.size() + " rows");
    }
  }

  /** Most cells hold one of a few values, so each needs only a reference. */
  private String share(String cell) {
    String known = shared.get(cell);
    if (known != null) {
      return known;
    }
    if (shared.size() < SHARED_CELLS || cell.length() < 2) {
      shared.put(cell, cell);
    }
    bytes += BYTES_PER_STRING + cell.length();
    return cell;
  }

  public String source() {
    return source;
  }

  public boolean isSheet() {
    return sheet;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Returns the commonest number of cells in a row; of two as common, the one seen last. */
  public static int usualWidth(List<Row> rows) {
    Map<Integer, int[]> counts = new HashMap<>();
    int usual = 0;
    int most = 0;
    for (Row row : rows) {
      int[] count = counts.get(row.cells().length);
      if (count == null) {
        count = new int[1];
        counts.put(row.cells().length, count);
      }
      if (!row.cell(0).startsWith("#") && ++count[0] >= most) {
        most = count[0];
        usual = row.cells().length;
      }
    }
    return most == 0 && !rows.isEmpty() ? rows.get(rows.size() - 1).cells().length : usual;
  }
}

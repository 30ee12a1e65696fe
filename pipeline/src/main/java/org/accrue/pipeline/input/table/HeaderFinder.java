package org.accrue.pipeline.input.table;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accrue.pipeline.input.table.grid.Grid;
import org.accrue.pipeline.input.table.grid.TipNames;

/**
 * Tells titles, the header and samples apart. The samples start at the first row that holds mostly
 * calls or names a tip, and the header is the row above them that names the most columns.
 */
final class HeaderFinder {
  private static final int SAMPLE_ROWS = 2000;

  private final List<Grid.Row> rows;
  private final Vocabulary vocabulary;
  private final TipNames tips;
  private final int idColumn;
  private final int width;
  private final List<Integer> callColumns = new ArrayList<>();

  /** A header that is repeated, as in joined files, counts once here. */
  private final Set<List<String>> distinctRows = new HashSet<>();

  private final Map<Integer, Multiset<String>> columnValues = new HashMap<>();
  private int header = -1;
  private int firstSample;

  /** Takes the column that holds tip names, or -1 if none is known. */
  HeaderFinder(List<Grid.Row> rows, Vocabulary vocabulary, TipNames tips, int idColumn) {
    this.rows = rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
    this.vocabulary = vocabulary;
    this.tips = tips;
    this.idColumn = idColumn;
    this.width = Grid.usualWidth(this.rows);
    findCallColumns();
    int bestScore = 0;
    while (firstSample < this.rows.size() && !isSample(this.rows.get(firstSample))) {
      Grid.Row row = this.rows.get(firstSample);
      int score = headerScore(row);
      // Of two as good the first wins, since the second may be a sample with odd values.
      if (score > bestScore || (score > 0 && score == bestScore && row.afterGap())) {
        header = firstSample;
        bestScore = score;
      }
      firstSample++;
    }
  }

  /** Returns the index of the header, or -1 if there is none. */
  int header() {
    return header;
  }

  /** Returns the index of the first row that is surely a sample. */
  int firstSample() {
    return firstSample;
  }

  private void findCallColumns() {
    int[] balance = new int[width];
    boolean[] filled = new boolean[width];
    for (Grid.Row row : rows) {
      for (int column = 0; column < Math.min(width, row.cells().length); column++) {
        if (!row.cell(column).isEmpty()) {
          boolean value = isValue(row.cell(column));
          balance[column] += value ? 2 : -1;
          filled[column] |= value;
        }
      }
    }
    for (int column = 0; column < width; column++) {
      if (column != idColumn && filled[column] && balance[column] >= 0) {
        callColumns.add(column);
      }
    }
    // With values that are all foreign, the first full row is the best guess at a header.
    if (callColumns.isEmpty()) {
      for (int column = 0; column < width; column++) {
        callColumns.add(column);
      }
    }
  }

  private boolean isValue(String cell) {
    return vocabulary.of(cell) != Meaning.OTHER;
  }

  private boolean isSample(Grid.Row row) {
    int filled = 0;
    int values = 0;
    int doubtful = 0;
    for (int column : callColumns) {
      doubtful += Vocabulary.isDoubtful(row.cell(column)) && !isValue(row.cell(column)) ? 1 : 0;
      filled += row.cell(column).isEmpty() ? 0 : 1;
      values += !row.cell(column).isEmpty() && isValue(row.cell(column)) ? 1 : 0;
    }
    if (idColumn >= 0 && tips.has(row.cell(idColumn))) {
      // A tip can have the name of the id column, but then no header has been seen yet.
      return header >= 0 || values > 0 || filled == 0;
    }
    if (row.cell(0).startsWith("#") && row.cells().length != width) {
      return false;
    }
    // Features can be called 0 and 1, or R and S.
    boolean namesIds =
        !callColumns.contains(0) && (row.cell(0).isEmpty() || IdColumn.isIdWord(row.cell(0)));
    if (header < 0 && namesIds && distinctNames(row) == filled) {
      return false;
    }
    // Names do not repeat, so a row such as 2,2,0,2 is a sample, whatever 2 may mean.
    return 2 * values > filled
        || looksLikeData(row)
        || (values + doubtful == filled && distinctNames(row) < filled);
  }

  /** Names are neither measurements nor values that their own column holds again further down. */
  private boolean looksLikeData(Grid.Row row) {
    if (IdColumn.mentionsId(row.cell(0)) || row.cell(0).startsWith("#")) {
      return false;
    }
    if (distinctRows.isEmpty()) {
      rows.forEach(other -> distinctRows.add(Arrays.asList(other.cells())));
    }
    int filled = 0;
    int data = 0;
    for (int column : callColumns) {
      String cell = row.cell(column);
      boolean isId = column == 0 && callColumns.size() == width;
      filled += cell.isEmpty() || isId ? 0 : 1;
      data +=
          !cell.isEmpty()
                  && !isId
                  && (isValue(cell)
                      || !Double.isNaN(Vocabulary.number(cell))
                      || valuesOf(column).count(cell) > 1)
              ? 1
              : 0;
    }
    return 2 * data > filled;
  }

  private Multiset<String> valuesOf(int column) {
    return columnValues.computeIfAbsent(
        column,
        unused ->
            HashMultiset.create(
                distinctRows.stream()
                    .filter(cells -> column < cells.size())
                    .map(cells -> cells.get(column))
                    .toList()));
  }

  private int distinctNames(Grid.Row row) {
    Set<String> names = new HashSet<>();
    for (int column : callColumns) {
      names.add(row.cell(column));
    }
    names.remove("");
    return names.size();
  }

  private int headerScore(Grid.Row row) {
    int length = row.cells().length;
    // R leaves the column of row names out of its header.
    int names = distinctNames(length == width - 1 ? row.shifted() : row);
    boolean comment = row.cell(0).startsWith("#");
    if (names == 0 || (length != width && (comment || (length == 1 && width > 2)))) {
      return 0;
    }
    int fit = length == width ? 2 : length == width - 1 || row.extent() == width ? 1 : 0;
    // Tools mark a header as #FILE or # id. Only what reads as a remark yields to a later row.
    boolean remark = comment && row.cell(0).matches("#+\\s.*") && !IdColumn.mentionsId(row.cell(0));
    return 2 * (3 * names + fit) + (remark ? 0 : 1);
  }
}

package org.accrue.pipeline.input.table.grid;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.accrue.pipeline.input.Names;

/** Counts tips among cells, to find where a table has its ids. It is empty without a tree. */
public final class TipNames {
  /** A row of tip names is a header, so it is near the top. */
  private static final int TOP_ROWS = 100;

  private final List<String> tips;
  private final Map<String, Integer> numbers;

  /** Turns a cell into the id that it holds. */
  private final UnaryOperator<String> ids;

  private final UnaryOperator<String> key;

  public TipNames(List<String> tips, UnaryOperator<String> ids) {
    this(tips, ids, Names::looseKey);
  }

  /** Returns these tips, to be matched also without letter case, folders and usual suffixes. */
  public TipNames lenient() {
    return new TipNames(tips, ids, Names::bareKey);
  }

  private TipNames(List<String> tips, UnaryOperator<String> ids, UnaryOperator<String> key) {
    this.tips = tips;
    this.ids = ids;
    this.key = key;
    numbers = new HashMap<>(2 * tips.size());
    for (String tip : tips) {
      numbers.put(tip, numbers.size());
    }
    for (String tip : tips) {
      numbers.putIfAbsent(key.apply(tip), numbers.get(tip));
    }
  }

  public boolean isEmpty() {
    return numbers.isEmpty();
  }

  public boolean has(String cell) {
    return number(cell) >= 0;
  }

  private int number(String cell) {
    String id = ids.apply(cell);
    Integer number = numbers.get(id);
    return number != null ? number : numbers.getOrDefault(key.apply(id), -1);
  }

  /** Returns the number of different tips in each column. */
  public int[] inColumns(List<Grid.Row> rows) {
    int width = 0;
    for (Grid.Row row : rows) {
      width = Math.max(width, row.cells().length);
    }
    int[] counts = new int[width];
    Set<Long> seen = new HashSet<>();
    for (Grid.Row row : isEmpty() ? List.<Grid.Row>of() : rows) {
      for (int column = 0; column < row.cells().length; column++) {
        int tip = number(row.cell(column));
        if (tip >= 0 && seen.add((long) column * numbers.size() + tip)) {
          counts[column]++;
        }
      }
    }
    return counts;
  }

  int mostInColumn(List<Grid.Row> rows) {
    int most = 0;
    for (int count : inColumns(rows)) {
      most = Math.max(most, count);
    }
    return most;
  }

  public int inRow(Grid.Row row) {
    BitSet found = new BitSet();
    for (String cell : row.cells()) {
      int tip = number(cell);
      if (tip >= 0) {
        found.set(tip);
      }
    }
    return found.cardinality();
  }

  /** Returns the index of the first row that has the most tips. */
  public int bestRow(List<Grid.Row> rows) {
    int best = 0;
    int most = 0;
    for (int row = 0; row < Math.min(rows.size(), TOP_ROWS); row++) {
      int count = inRow(rows.get(row));
      best = count > most ? row : best;
      most = Math.max(most, count);
    }
    return best;
  }

  public int mostInRow(List<Grid.Row> rows) {
    return inRow(rows.get(bestRow(rows)));
  }
}

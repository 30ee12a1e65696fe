package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.list;
import static org.accrue.pipeline.input.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.grid.Grid;
import org.accrue.pipeline.input.table.grid.TipNames;
import org.jspecify.annotations.Nullable;

/** Finds the table in a grid: which way round it lies, its header, its samples and its ids. */
final class TableFinder {
  private static final Set<String> FEATURE_WORDS =
      Set.of("gene", "feature", "trait", "character", "drug", "antibiotic", "mutation", "variant");
  private static final Set<String> TOTAL_WORDS = Set.of("total", "totals", "sum", "grand total");

  private final Grid grid;
  private final TableOptions options;
  private final Vocabulary vocabulary;
  private TipNames tips;
  private final List<String> skipped = new ArrayList<>();

  private boolean headerWasShort;

  private TableFinder(Grid grid, TableOptions options, Vocabulary vocabulary, TipNames tips) {
    this.grid = grid;
    this.options = options;
    this.vocabulary = vocabulary;
    this.tips = tips;
  }

  /** Takes the row that is known to be the header, or -1 to look for one. */
  static Table find(
      Grid grid,
      int knownHeader,
      int knownIds,
      TableOptions options,
      Vocabulary vocabulary,
      TipNames tips,
      Consumer<Notice> notices) {
    TableFinder finder = new TableFinder(grid, options, vocabulary, tips);
    Table table = knownHeader < 0 ? finder.find() : finder.below(knownHeader, knownIds);
    if (!finder.skipped.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.SKIPPED_LINES,
              grid.source()
                  + ": Skipped as titles, notes or totals: "
                  + list(finder.skipped)
                  + "."));
    }
    if (finder.headerWasShort) {
      notices.accept(
          new Notice(
              Notice.Kind.UNDERSTOOD,
              grid.source()
                  + ": The header is one cell short, as R writes it, so its names start at column 2."));
    }
    if (table.idColumn() < 0) {
      warnOfBlankRows(table, notices);
    }
    return table;
  }

  /** With no ids to show it, a blank row may be a sample of which nothing is known. */
  private static void warnOfBlankRows(Table table, Consumer<Notice> notices) {
    for (Grid.Row row : table.rows().subList(1, table.rows().size())) {
      if (row.afterGap()) {
        notices.accept(
            new Notice(
                Notice.Kind.DOUBTFUL_ROWS,
                table.source()
                    + ": Blank rows, as above line "
                    + row.line()
                    + ", are not samples. Write ? for a sample of which nothing is known."));
        return;
      }
    }
  }

  /** Counts the tips in each column. Looser matching is tried only if no two match otherwise. */
  private int[] countTips() {
    int[] counts = tips.inColumns(grid.rows());
    if (tips.isEmpty() || counts[indexOfMost(counts)] >= 2 || tips.mostInRow(grid.rows()) >= 2) {
      return counts;
    }
    tips = tips.lenient();
    return tips.inColumns(grid.rows());
  }

  private Table below(int header, int usualIds) {
    List<Grid.Row> rows = grid.rows();
    int[] tipCounts = countTips();
    rows.subList(0, header).forEach(title -> skip(title, false));
    List<Grid.Row> samples =
        samples(rows.subList(header + 1, rows.size()), rows.get(header), -1, false);
    Table table =
        new Table(grid, columnNames(rows.get(header), samples), true, samples, -1, List.of());
    boolean told =
        options.idColumn != null || usualIds < 0 || IdColumn.mostTips(table, tipCounts, tips) >= 0;
    return new Table(
        grid, table.header(), true, samples, told ? ids(table, tipCounts) : usualIds, List.of());
  }

  private Table find() {
    List<Grid.Row> rows = grid.rows();
    int[] tipCounts = countTips();
    List<Integer> linesOfColumns = new ArrayList<>();
    if (hasSamplesInColumns(tipCounts[indexOfMost(tipCounts)])) {
      rows = transpose(linesOfColumns);
      tipCounts = tips.inColumns(rows);
    }
    int tipColumn = tipCounts[indexOfMost(tipCounts)] < 2 ? -1 : indexOfMost(tipCounts);
    HeaderFinder finder = new HeaderFinder(rows, vocabulary, tips, tipColumn);
    boolean transposed = !linesOfColumns.isEmpty();
    // Columns of annotation may come between the names of features and the first tip.
    int first =
        finder.header() < 0 || (transposed && tipColumn >= 0)
            ? finder.firstSample()
            : finder.header() + 1;
    for (int row = 0; row < first; row++) {
      if (row != finder.header()) {
        skip(rows.get(row), transposed);
      }
    }
    Grid.Row header = finder.header() < 0 ? null : rows.get(finder.header());
    List<Grid.Row> samples =
        samples(rows.subList(first, rows.size()), header, tipColumn, transposed);
    List<String> names = columnNames(header, samples);
    Table table = new Table(grid, names, header != null, samples, -1, linesOfColumns);
    refuseLikelyTransposed(table);
    return new Table(grid, names, header != null, samples, ids(table, tipCounts), linesOfColumns);
  }

  private static int indexOfMost(int[] counts) {
    int best = 0;
    for (int index = 0; index < counts.length; index++) {
      best = counts[index] > counts[best] ? index : best;
    }
    return best;
  }

  private int ids(Table table, int[] tipCounts) {
    if (options.idColumn != null) {
      return ColumnSelection.require(
          table.header(), options.idColumn, "--id-column", table.source());
    }
    int column = IdColumn.mostTips(table, tipCounts, tips);
    if (column < 0 && table.isTransposed() && table.headed()) {
      column = 0;
    }
    return column >= 0 ? column : IdColumn.guess(table, vocabulary);
  }

  private boolean hasSamplesInColumns(int mostInColumn) {
    int mostInRow = tips.mostInRow(grid.rows());
    if (options.transpose || mostInRow < 2 || mostInRow != mostInColumn) {
      return options.transpose || (mostInRow >= 2 && mostInRow > mostInColumn);
    }
    if (options.idColumn == null) {
      throw new InputException(
          grid.source(),
          "A row and a column match as many tips.",
          "Give --id-column if tips are in rows, or --transpose if they are in columns.");
    }
    return false;
  }

  /** Without a tree, only the corner cell hints that the rows are features. */
  private void refuseLikelyTransposed(Table table) {
    String corner = table.header().get(0).toLowerCase(Locale.ROOT);
    corner = corner.endsWith("s") ? corner.substring(0, corner.length() - 1) : corner;
    if (tips.isEmpty()
        && !table.isTransposed()
        && options.idColumn == null
        && FEATURE_WORDS.contains(corner)
        && vocabulary.of(table.rows().get(0).cell(0)) == Meaning.OTHER) {
      throw new InputException(
          grid.source(),
          "The first column is " + quote(table.header().get(0)) + ", so the rows may be features.",
          "Give --transpose if they are, or --id-column 1 if they are samples. If each is one feature of one sample, give --layout long or hits.");
    }
  }

  private List<Grid.Row> transpose(List<Integer> linesOfColumns) {
    List<Grid.Row> rows = grid.rows();
    int top = tips.bestRow(rows);
    if (tips.inRow(rows.get(top)) < 2) {
      HeaderFinder finder = new HeaderFinder(rows, vocabulary, tips, -1);
      top =
          finder.header() >= 0 ? finder.header() : Math.min(finder.firstSample(), rows.size() - 1);
    }
    for (Grid.Row title : rows.subList(0, top)) {
      skip(title, false);
    }
    List<Grid.Row> lines = samples(rows.subList(top + 1, rows.size()), rows.get(top), -1, false);
    List<String> names = columnNames(rows.get(top), lines);
    lines.add(0, new Grid.Row(rows.get(top).line(), names.toArray(new String[0]), false));
    List<Grid.Row> turned = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String[] cells = new String[lines.size()];
      for (int line = 0; line < cells.length; line++) {
        cells[line] = lines.get(line).cell(column);
      }
      Grid.Row row = new Grid.Row(column + 1, cells, false);
      if (row.extent() > 0) {
        turned.add(row);
      }
    }
    for (Grid.Row line : lines) {
      linesOfColumns.add(line.line());
    }
    return turned;
  }

  /** Returns whether a row's first cell makes it one of totals, unless a tip has that name. */
  static boolean namesTotals(String cell) {
    return TOTAL_WORDS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns the rows less notes, totals and repeats of the header. */
  private List<Grid.Row> samples(
      List<Grid.Row> rows, Grid.@Nullable Row header, int tipColumn, boolean transposed) {
    int width = Grid.usualWidth(rows);
    // Notes below a table stand in one cell, after a blank row or with no separators.
    int end = rows.size();
    for (int row = end - 1; row > 0 && isLoneText(rows.get(row), width); row--) {
      boolean prose = rows.get(row).cells().length < width && rows.get(row).cell(0).contains(" ");
      end = rows.get(row).afterGap() || prose ? row : end;
    }
    List<Grid.Row> samples = new ArrayList<>(end);
    for (int index = 0; index < rows.size(); index++) {
      Grid.Row row = rows.get(index);
      boolean comment = row.cell(0).startsWith("#") && !isCommentedSample(row, width);
      boolean repeat = header != null && Arrays.equals(row.cells(), header.cells());
      boolean total = index >= end - 1 && namesTotals(row.cell(0));
      boolean tip = tipColumn >= 0 && tips.has(row.cell(tipColumn));
      if (repeat || (!tip && (index >= end || comment || total))) {
        skip(row, transposed);
      } else {
        samples.add(row);
      }
    }
    if (samples.isEmpty()) {
      throw new InputException(
          grid.source(), "The table has no rows of data.", "Give a row a sample below the header.");
    }
    return samples;
  }

  private boolean isLoneText(Grid.Row row, int width) {
    String text = row.cell(row.extent() - 1);
    return width > 1 && row.filled() == 1 && vocabulary.of(text) == Meaning.OTHER;
  }

  /** An id can start with #, as in {@code #12}; a comment has no calls after it. */
  private boolean isCommentedSample(Grid.Row row, int width) {
    for (String cell : row.cells()) {
      if (row.cells().length == width && !cell.isEmpty() && vocabulary.of(cell) != Meaning.OTHER) {
        return true;
      }
    }
    return false;
  }

  private void skip(Grid.Row row, boolean transposed) {
    skipped.add((transposed ? "column " : grid.isSheet() ? "row " : "line ") + row.line());
  }

  /** Returns a name for every column, having checked that every row has its cells. */
  private List<String> columnNames(Grid.@Nullable Row header, List<Grid.Row> samples) {
    int usual = Grid.usualWidth(samples);
    int needed = usual;
    int allowed = usual;
    if (header != null) {
      if (header.cells().length == usual - 1 && isRowNamesHeader(header, samples, usual)) {
        header = header.shifted();
        headerWasShort = true;
      }
      needed = header.extent();
      allowed = header.cells().length;
    }
    for (Grid.Row row : samples) {
      if (row.cells().length < needed || row.extent() > allowed) {
        throw new InputException(
            grid.source(),
            row.line(),
            "The row has "
                + count(row.cells().length, "cell")
                + ", but "
                + (header == null ? "most have " : "the header has ")
                + (row.cells().length < needed ? needed : allowed)
                + ".",
            "Give every column a cell, with ? if it is unknown, and quote a cell that holds the"
                + " separator.");
      }
    }
    List<String> names = new ArrayList<>();
    for (int column = 0; column < allowed; column++) {
      names.add(header == null ? "" : Names.unwrap(header.cell(column)));
    }
    return names;
  }

  /** R names no column of row names. The rows may instead end in a separator, or have too many. */
  private boolean isRowNamesHeader(Grid.Row header, List<Grid.Row> samples, int width) {
    Set<String> rowNames = new HashSet<>();
    boolean lastColumnUsed = false;
    int calls = 0;
    for (Grid.Row row : samples) {
      lastColumnUsed |= !row.cell(width - 1).isEmpty();
      calls += vocabulary.of(row.cell(0)).isWord() ? 1 : 0;
      rowNames.add(row.cell(0));
    }
    // If the header already names the ids, it is a feature's name that is missing.
    boolean namesIds =
        header.cell(0).isEmpty()
            || (IdColumn.isIdWord(header.cell(0))
                && vocabulary.of(samples.get(0).cell(1)).isWord()
                && !tips.has(samples.get(0).cell(1)));
    return lastColumnUsed
        && !namesIds
        && (calls < samples.size() || rowNames.size() == samples.size());
  }
}

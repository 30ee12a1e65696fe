package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.calls.NamedCalls;
import org.accrue.pipeline.input.table.calls.Profile;
import org.accrue.pipeline.input.table.calls.Profiles;
import org.accrue.pipeline.input.table.grid.Grid;
import org.accrue.pipeline.input.table.tool.Shape;

/** A table whose features have been chosen and named. */
final class FeatureTable implements NamedCalls {
  private final Table table;
  private final Cells cells;
  private final String tool;
  private final List<Integer> columns;

  /** The column of groups, or -1. */
  private final int groups;

  private final List<String> names = new ArrayList<>();
  private final List<String> unknownNames = new ArrayList<>();

  /** The number of calls in a cell of the one column of strings, or 0 if there is none. */
  private final int stringLength;

  /** Whether {@code --feature-names} named all the columns, and not the chosen features. */
  private final boolean namesColumns;

  FeatureTable(
      Table table,
      Cells cells,
      Shape shape,
      int groups,
      TableOptions options,
      Consumer<Notice> notices) {
    this.groups = groups;
    this.tool = shape.tool();
    this.table = table;
    this.cells = cells;
    List<String> header = new ArrayList<>(table.header());
    List<String> given = options.featureNames;
    int spare = table.width() - given.size();
    boolean fitsColumns = !given.isEmpty() && (spare == 0 || (spare == 1 && table.idColumn() >= 0));
    for (int column = 0, next = 0; fitsColumns && column < table.width(); column++) {
      if (spare == 0 || column != table.idColumn()) {
        header.set(column, given.get(next++));
      }
    }
    this.columns =
        options.features.isEmpty()
            ? FeatureColumns.detect(table, cells, shape.columns(), groups, notices)
            : ColumnSelection.resolve(
                options.features,
                table.headed() ? table.header() : header,
                table.source(),
                unknownNames);
    checkColumns();
    if (groups >= 0) {
      GroupColumn.warnOfWords(table, groups, options.missing, notices);
    }
    if (options.features.isEmpty() && shape.columns().isEmpty()) {
      try {
        CatchAllCheck.check(table, columns, options);
      } catch (InputException unclear) {
        // Saying what a blank means may be all that the columns need.
        if (hasOnlyOnes()) {
          refuseBlanks();
        }
        throw unclear;
      }
    }
    boolean strings = columns.size() == 1 && cells.holdsStrings(columns.get(0));
    this.stringLength = strings ? cells.stringLength(columns.get(0)) : 0;
    this.namesColumns = fitsColumns && !strings;
    Limits.checkFeatures(
        options.selection().thins() ? 0 : Math.max(stringLength, columns.size()), table.source());
    if (namesColumns
        && given.size() == columns.size()
        && !Comparators.isInOrder(columns, Comparator.naturalOrder())) {
      throw new InputException(
          table.source(),
          "--feature-names could follow the order of the columns or that of --features.",
          "List --features in the order of the columns.");
    }
    name(namesColumns ? header : table.header(), !given.isEmpty());
  }

  private void checkColumns() {
    if (groups >= 0 && (columns.contains(groups) || groups == table.idColumn())) {
      throw new InputException(
          table.source(),
          "--group "
              + quote(table.label(groups))
              + (groups == table.idColumn()
                  ? " holds the ids, so it has a value for every sample."
                  : " is also in --features."),
          "Choose a column that many samples share a value of, and that is no feature.");
    }
    if (columns.contains(table.idColumn())) {
      throw new InputException(
          table.source(),
          "--features includes " + quote(table.label(table.idColumn())) + ", which holds the ids.",
          "Columns are numbered from 1 as they stand in the file, the ids included.");
    }
  }

  private void name(List<String> header, boolean renamed) {
    for (int feature = 0; feature < stringLength; feature++) {
      names.add(FeatureNames.numbered(feature));
    }
    for (int column : stringLength > 0 ? List.<Integer>of() : columns) {
      String name = header.get(column);
      // A header that is one name short puts every name on the wrong column.
      if (name.isEmpty() && table.headed() && !renamed) {
        throw new InputException(
            table.source(),
            "Column " + (column + 1) + " holds calls, but has no name in the header.",
            "Name it and check that the other names are over their columns, or choose --features.");
      }
      boolean afterIds = table.idColumn() >= 0 && column > table.idColumn();
      names.add(name.isEmpty() ? FeatureNames.numbered(afterIds ? column - 1 : column) : name);
    }
    if (!names.isEmpty()) {
      FeatureNames.checked(names, table.source());
    }
  }

  Table table() {
    return table;
  }

  List<Integer> columns() {
    return columns;
  }

  @Override
  public String source() {
    return table.source();
  }

  @Override
  public List<String> columnNames() {
    return table.header();
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public List<String> unknownNames() {
    return unknownNames;
  }

  @Override
  public boolean namesColumns() {
    return namesColumns;
  }

  boolean hasGroups() {
    return groups >= 0;
  }

  boolean holdsStrings() {
    return stringLength > 0;
  }

  /** Where nothing is marked absent, a blank more likely means that than unknown. */
  void refuseBlanks() {
    for (Grid.Row row : table.rows()) {
      for (int column : columns) {
        if (cells.couldBeAbsent(row, column)) {
          String cell = row.cell(column);
          throw new InputException(
              table.place(row, column),
              "No cell says absent, so "
                  + (cell.isEmpty() ? "a blank" : "'.'")
                  + " could mean absent or unknown.",
              "Say which, with --absent '%1$s' or --missing '%1$s'.".formatted(cell));
        }
      }
    }
  }

  boolean hasOnlyOnes() {
    return columns.stream().allMatch(cells::hasOnlyOnes);
  }

  /** Returns a row's calls in the order of {@link #names}, as {@link Cells#call} gives them. */
  String calls(Grid.Row row) {
    if (holdsStrings()) {
      return cells.calls(row, columns.get(0), stringLength);
    }
    char[] calls = new char[columns.size()];
    for (int feature = 0; feature < calls.length; feature++) {
      calls[feature] = cells.call(row, columns.get(feature));
    }
    return new String(calls);
  }

  @Override
  public Profiles.Rows rows(List<String> features, boolean losses) {
    Map<String, Integer> positions = new HashMap<>();
    for (String feature : features) {
      positions.put(feature, positions.size());
    }
    int[] position = new int[names.size()];
    for (int feature = 0; feature < position.length; feature++) {
      position[feature] = positions.getOrDefault(names.get(feature), -1);
    }
    List<String> ids = new ArrayList<>();
    List<Profile> profiles = new ArrayList<>();
    char[] pattern = new char[features.size()];
    Arrays.fill(pattern, '?');
    for (Grid.Row row : table.rows()) {
      String calls = calls(row);
      Map<Integer, Double> probabilities =
          calls.indexOf(Cells.PROBABILITY) < 0 ? Map.of() : new HashMap<>();
      for (int feature = 0; feature < position.length; feature++) {
        char call = calls.charAt(feature);
        if (call == Cells.PROBABILITY) {
          double present = Vocabulary.number(row.cell(columns.get(feature)));
          probabilities.put(position[feature], losses ? 1 - present : present);
          call = '?';
        }
        pattern[position[feature]] = !losses || call == '?' ? call : call == '1' ? '0' : '1';
      }
      profiles.add(
          new Profile(
              Pattern.of(new String(pattern)),
              probabilities,
              groups < 0 ? "" : GroupColumn.label(row.cell(groups))));
      if (table.idColumn() >= 0) {
        ids.add(row.cell(table.idColumn()));
      }
    }
    return new Profiles.Rows(table.source(), ids, profiles, Optional.empty());
  }

  @Override
  public String describe() {
    String ids =
        table.idColumn() < 0
            ? "no ids"
            : table.isTransposed()
                ? "ids in the header"
                : "ids in "
                    + (table.header().get(table.idColumn()).isEmpty() ? "" : "column ")
                    + table.label(table.idColumn());
    return table.source()
        + ": "
        + (tool.isEmpty() ? "" : tool + " output, ")
        + count(table.rows().size(), "sample")
        + (table.isTransposed() ? " in columns, " : " in rows, ")
        + (table.headed() ? "" : "no header, ")
        + ids
        + ", "
        + (groups < 0 ? "" : "groups in " + table.label(groups) + ", ")
        + count(names.size(), "feature")
        + (holdsStrings() ? " as strings in " + quote(table.label(columns.get(0))) : "")
        + ".";
  }
}

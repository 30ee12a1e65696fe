package org.accrue.pipeline.input.table;

import com.google.common.base.Splitter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.grid.Rows;
import org.accrue.pipeline.input.table.tool.Header;
import org.accrue.pipeline.input.table.tool.Shape;
import org.accrue.pipeline.input.table.tool.Tool;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a long table or a list of hits are in use, by the tool and by the user's
 * options.
 */
final class ListColumns {
  final Header header;

  /** The column of samples, or -1 if the file is one sample's. */
  final int ids;

  final int features;

  /** The column of calls, or -1 for a list of hits. */
  final int values;

  final RowFilter filter;
  final Map<Tool.Tally, Integer> tallies = new LinkedHashMap<>();

  private final Recognised table;
  private final @Nullable Splitter several;
  private final Set<String> headerWords = new HashSet<>();

  ListColumns(Recognised table, Header header, Shape shape, TableOptions options) {
    this.table = table;
    this.header = header;
    boolean genes = shape.layout() == Shape.Layout.GENES;
    features = chosen(options.featureColumn, shape.features(), "--feature-column");
    values = chosen(options.valueColumn, shape.values(), "--value-column");
    ids =
        genes || (table.file().sample().isPresent() && options.idColumn == null)
            ? -1
            : chosen(
                options.idColumn,
                shape.tool().isEmpty() && options.idColumn == null ? guessIds() : shape.ids(),
                "--id-column");
    if (features < 0 || (values < 0 && shape.layout() == Shape.Layout.LONG)) {
      throw new InputException(
          table.source(),
          "It is not known which column "
              + (features < 0 ? "names the features." : "holds the calls."),
          "Choose with "
              + (features < 0 ? "--feature-column" : "--value-column")
              + ", from: "
              + Wording.list(header.names(), 40)
              + ".");
    }
    if (values >= 0 && shape.layout() != Shape.Layout.LONG) {
      throw new InputException(
          table.source(),
          "--value-column is for a long table, and this is not read as one.",
          "Give --layout long too, or leave it out.");
    }
    if (features == ids || features == values) {
      throw new InputException(
          table.source(),
          Wording.quote(header.names().get(features))
              + " cannot name the features, and hold the ids or the calls too.",
          "Choose different columns.");
    }
    filter = new RowFilter(options.where, name -> chosen(name, -1, "--where"));
    table.tool().tallies().forEach(tally -> tallies.put(tally, find(tally.column())));
    tallies.values().removeIf(column -> column < 0);
    several =
        table
            .tool()
            .separatorIn(Header.key(header.names().get(features)))
            .map(separator -> Splitter.on(separator).trimResults())
            .orElse(null);
    headerWords.addAll(header.names());
    table.tool().synonyms().forEach(headerWords::addAll);
    headerWords.remove("");
  }

  private int find(String name) {
    return table.tool().synonyms().stream()
        .filter(group -> group.stream().anyMatch(name::equalsIgnoreCase))
        .findFirst()
        .map(group -> header.find(group.toArray(String[]::new)))
        .orElse(header.find(name));
  }

  private int chosen(@Nullable String name, int otherwise, String option) {
    return name == null
        ? otherwise
        : !header.names().contains(name) && find(name) >= 0
            ? find(name)
            : ColumnSelection.require(header.names(), name, option, table.source());
  }

  private int guessIds() {
    int[] named =
        IntStream.range(0, header.names().size())
            .filter(column -> column != features && IdColumn.mentionsId(header.names().get(column)))
            .toArray();
    if (named.length != 1) {
      throw new InputException(
          table.source(),
          "It is not known which column names the samples.",
          "Choose with --id-column, from: " + Wording.list(header.names(), 40) + ".");
    }
    return named[0];
  }

  /** Returns whether a row is the header of another report that was joined on. */
  boolean isHeader(Rows row, String feature) {
    return (headerWords.contains(feature) || headerWords.contains(row.cell(0)))
        && 2 * row.cells().stream().filter(headerWords::contains).count() > row.width();
  }

  /**
   * Returns the features that a cell names: none if it is blank or NA, and several for some
   * classes.
   */
  List<String> namesIn(String cell) {
    if (cell.isEmpty() || cell.equals("NA") || cell.equals("-")) {
      return List.of();
    }
    return several == null ? List.of(cell) : several.omitEmptyStrings().splitToList(cell);
  }
}

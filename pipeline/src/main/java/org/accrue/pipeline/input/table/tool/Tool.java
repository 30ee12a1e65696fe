package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A program whose tables are known by their columns. Each has a line in {@link Tools}. */
public interface Tool {
  /** Rows that the user should hear the number of: those with some values in a column. */
  record Tally(String column, Predicate<String> counted, String meaning) {}

  /** Returns the shape of a table with this header, if the table is this tool's. */
  Optional<Shape> recognise(Header header);

  /** Returns the groups of names that its versions give to one column. */
  default List<List<String>> synonyms() {
    return List.of();
  }

  /** Returns what stands between several names in one cell of a column, if it can hold several. */
  default Optional<String> separatorIn(String column) {
    return Optional.empty();
  }

  default List<Tally> tallies() {
    return List.of();
  }
}

package org.accrue.pipeline.input.table.calls;

import java.util.List;

/** A table of any layout, once its features have been chosen and named. */
public interface NamedCalls {
  String source();

  /** Returns what {@code --features} can choose from. */
  List<String> columnNames();

  List<String> names();

  /** Returns the names in {@code --features} that this table lacks. */
  List<String> unknownNames();

  /** Returns whether {@code --feature-names} has already named all its columns. */
  default boolean namesColumns() {
    return false;
  }

  /** Returns the rows over all the features of a data set, with those of other tables unknown. */
  Profiles.Rows rows(List<String> features, boolean losses);

  /** Says what was understood. */
  String describe();
}

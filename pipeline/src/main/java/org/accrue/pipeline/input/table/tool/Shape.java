package org.accrue.pipeline.input.table.tool;

import java.util.List;

/**
 * Where a table has its calls, and how it writes them. A column that it lacks is -1.
 *
 * @param tool the tool that wrote it, or "" if that is not known
 * @param ids the column of samples
 * @param features the column that names features, unless the layout is wide
 * @param values the column of calls, if the layout is long
 * @param columns the columns of calls, if there is one for each feature or sample; or none to
 *     detect
 * @param names shorter names for all the columns, or none
 */
public record Shape(
    String tool,
    Layout layout,
    int ids,
    int features,
    int values,
    List<Integer> columns,
    List<String> names,
    Dialect dialect) {
  /** What a row is. */
  public enum Layout {
    WIDE,
    /** A feature, with a column for each sample. */
    GENES,
    LONG,
    HITS
  }

  /** A wide table of which nothing is known. */
  public static final Shape PLAIN = wide("", -1, List.of(), Dialect.PLAIN);

  static Shape wide(String tool, int ids, List<Integer> columns, Dialect dialect) {
    return new Shape(tool, Layout.WIDE, ids, -1, -1, columns, List.of(), dialect);
  }

  public static Shape hits(String tool, int ids, int features) {
    return new Shape(tool, Layout.HITS, ids, features, -1, List.of(), List.of(), Dialect.PLAIN);
  }

  public static Shape calls(String tool, int ids, int features, int values, Dialect dialect) {
    return new Shape(tool, Layout.LONG, ids, features, values, List.of(), List.of(), dialect);
  }
}

package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Wording;

/** Resolves the items of {@code --features}: names, numbers from 1, and ranges of numbers. */
public final class ColumnSelection {
  private ColumnSelection() {}

  /** Returns the columns, from 0, in the order given. An item that is none of them is refused. */
  public static List<Integer> resolve(List<String> items, List<String> names, String source) {
    List<String> unknown = new ArrayList<>();
    List<Integer> columns = resolve(items, names, source, unknown);
    if (!unknown.isEmpty()) {
      throw noSuchColumn(unknown.get(0), names, source);
    }
    return columns;
  }

  /** As above, but a name that is no column is only noted, since another table may have it. */
  static List<Integer> resolve(
      List<String> items, List<String> names, String source, List<String> unknown) {
    Set<Integer> columns = new LinkedHashSet<>();
    for (String item : items) {
      // A name can hold a comma.
      boolean whole = !item.contains(",") || find(names, item, source) >= 0;
      for (String part : whole ? List.of(item) : Splitter.on(',').splitToList(item)) {
        List<Integer> found = columnsOf(Names.trim(part), names, source);
        if (found.isEmpty()) {
          unknown.add(Names.trim(part));
        }
        for (int column : found) {
          if (!columns.add(column)) {
            throw new InputException(
                "--features has column " + (column + 1) + " twice.", "Give each feature once.");
          }
        }
      }
    }
    return new ArrayList<>(columns);
  }

  private static List<Integer> columnsOf(String item, List<String> names, String source) {
    int column = find(names, item, source);
    if (column >= 0) {
      return List.of(column);
    }
    int dash = item.indexOf('-');
    Integer first = Ints.tryParse(dash < 0 ? item : item.substring(0, dash));
    Integer last = Ints.tryParse(item.substring(dash + 1));
    List<Integer> columns = new ArrayList<>();
    if (first != null && last != null) {
      if (first < 1 || last < first || last > names.size()) {
        throw noSuchColumn(item, names, source);
      }
      for (int number = first; number <= last; number++) {
        columns.add(number - 1);
      }
    }
    return columns;
  }

  /** Returns the column with a name, exact or else in any case, or with a number; or -1. */
  static int find(List<String> names, String wanted, String source) {
    List<Integer> found = new ArrayList<>();
    boolean exact = names.contains(wanted);
    for (int column = 0; column < names.size() && !wanted.isEmpty(); column++) {
      if (exact ? names.get(column).equals(wanted) : names.get(column).equalsIgnoreCase(wanted)) {
        found.add(column);
      }
    }
    if (found.size() > 1) {
      throw new InputException(
          source, "Several columns are called " + quote(wanted) + ".", "Give the one's number.");
    }
    Integer number = Ints.tryParse(wanted);
    if (found.isEmpty() && number != null && number >= 1 && number <= names.size()) {
      return number - 1;
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** As {@link #find}, refusing an option whose column the table lacks. */
  static int require(List<String> names, String wanted, String option, String source) {
    int column = find(names, wanted, source);
    if (column < 0) {
      throw new InputException(
          source,
          "There is no column " + quote(wanted) + " for " + option + ".",
          "Give a number up to " + names.size() + " or one of: " + Wording.list(names, 40) + ".");
    }
    return column;
  }

  static InputException noSuchColumn(String item, List<String> names, String source) {
    List<String> named = names.stream().filter(name -> !name.isEmpty()).toList();
    return new InputException(
        source,
        "There is no column " + quote(item) + " for --features.",
        "Give numbers or rising ranges from 1 to "
            + names.size()
            + (named.isEmpty() ? "." : ", or names from: " + Wording.list(named, 40) + "."));
  }
}

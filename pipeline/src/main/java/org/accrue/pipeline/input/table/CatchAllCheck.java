package org.accrue.pipeline.input.table;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.tool.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * Under {@code *}, a threshold or a pattern that matches anything, every column has only calls. So
 * this looks at what the cells were, and refuses if a column may be counts, measurements or ids.
 */
final class CatchAllCheck {
  private static final java.util.regex.Pattern MEASUREMENT =
      java.util.regex.Pattern.compile(
          "(?i)(.*[^a-z])?(num|number|counts?|n50|score|total|length|size|year|age|depth|coverage|pct|percent|contigs|reads|latitude|longitude)([^a-z].*)?");

  private enum Kind {
    FEATURE,
    /** Numbers of which some are 0: copies of a gene, or a count of something else. */
    NUMBERS,
    UNCLEAR
  }

  private final Table table;
  private final Vocabulary plain;
  private final Vocabulary full;
  private final @Nullable Double threshold;
  private final @Nullable Meaning catchAll;

  private CatchAllCheck(Table table, TableOptions options) {
    this.table = table;
    plain = new Vocabulary(options);
    full = plain.forCalls(Dialect.PLAIN);
    threshold = options.threshold;
    catchAll = plain.wildcard() != null ? plain.wildcard() : new ValueRules(options).catchAll();
  }

  /** Takes the columns that would be features. */
  static void check(Table table, List<Integer> columns, TableOptions options) {
    CatchAllCheck check = new CatchAllCheck(table, options);
    if (check.catchAll == null && check.threshold == null) {
      return;
    }
    List<Kind> kinds = columns.stream().map(check::classify).toList();
    int numbers = Collections.frequency(kinds, Kind.NUMBERS);
    boolean allCounts = numbers >= 2 && 2 * numbers > kinds.size();
    List<String> clear = new ArrayList<>();
    List<String> unclear = new ArrayList<>();
    for (int at = 0; at < kinds.size(); at++) {
      (kinds.get(at) == Kind.FEATURE || (allCounts && kinds.get(at) == Kind.NUMBERS)
              ? clear
              : unclear)
          .add(table.label(columns.get(at)));
    }
    if (!unclear.isEmpty()) {
      throw new InputException(
          table.source(),
          "It is unclear which columns are features. These may be counts, measurements or names: "
              + Wording.list(unclear, 40)
              + "."
              + (clear.isEmpty()
                  ? ""
                  : " These look like features: " + Wording.list(clear, 40) + "."),
          "List the features with --features.");
    }
  }

  private Kind classify(int column) {
    Set<String> cells =
        table.rows().stream().map(row -> row.cell(column)).collect(Collectors.toSet());
    List<String> others = cells.stream().filter(cell -> !plain.of(cell).isWord()).toList();
    double[] numbers =
        cells.stream()
            .mapToDouble(ValueRules::measure)
            .filter(number -> !Double.isNaN(number))
            .toArray();
    boolean numeric =
        numbers.length > 0
            && others.stream().noneMatch(cell -> Double.isNaN(ValueRules.measure(cell)));
    if (numeric && !others.isEmpty() && MEASUREMENT.matcher(table.label(column)).matches()) {
      return Kind.UNCLEAR;
    }
    if (numeric && threshold != null) {
      double most = Doubles.max(numbers);
      // A column on another scale is all on one side: far above the threshold, or 0 and 1 below it.
      return (Doubles.min(numbers) >= threshold && most > Math.max(1, 10 * threshold))
              || (threshold > 1 && most == 1 && others.isEmpty())
          ? Kind.UNCLEAR
          : Kind.FEATURE;
    }
    if (others.isEmpty() || catchAll == null) {
      return Kind.FEATURE;
    }
    List<String> contrasts = cells.stream().filter(this::contrasts).toList();
    if (contrasts.isEmpty()) {
      return Kind.UNCLEAR;
    }
    boolean marked = contrasts.stream().anyMatch(cell -> Double.isNaN(ValueRules.measure(cell)));
    return !numeric || marked || (catchAll != Meaning.PRESENT && others.size() == 1)
        ? Kind.FEATURE
        : Kind.NUMBERS;
  }

  /** Returns whether a cell is a call other than the one that the catch-all gives. */
  private boolean contrasts(String cell) {
    Meaning meaning = full.of(cell) == Meaning.PLUS ? Meaning.PRESENT : full.of(cell);
    return meaning.isWord() && meaning != Meaning.UNKNOWN && meaning != catchAll;
  }
}

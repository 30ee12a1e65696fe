package org.accrue.pipeline.results.tables;

import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.resampling.Spread;
import org.accrue.pipeline.format.Numbers;

/** The cells of a row of a posterior's table. */
@SuppressWarnings("CanIgnoreReturnValueSuggester") // Every row is built in one expression.
final class Cells {
  private final List<String> cells = new ArrayList<>();

  Cells(String... names) {
    cells.addAll(List.of(names));
  }

  Cells add(String text) {
    cells.add(text);
    return this;
  }

  Cells add(double value) {
    return add(Numbers.rounded(value));
  }

  Cells add(Spread spread) {
    return add(spread.mean()).add(spread.low()).add(spread.high());
  }

  /** R-hat has all its digits, so that a reader of the table judges it as the run did. */
  Cells add(Mixing mixing) {
    return add(Numbers.format(mixing.error(), 3))
        .add(Numbers.precise(mixing.rhat()))
        .add(Long.toString((long) mixing.ess()));
  }

  List<String> list() {
    return cells;
  }
}

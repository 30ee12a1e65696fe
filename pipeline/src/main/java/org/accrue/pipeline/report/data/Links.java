package org.accrue.pipeline.report.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.diagnostics.Mixing;

/** The rows of {@code links.tsv}; none if the folder has no such table. */
public final class Links {
  private static final String FILE = "links.tsv";

  /** A link of one kind, with its probability and those of an effect each way. */
  public record Row(
      int first,
      int second,
      boolean promotes,
      double probability,
      double firstToSecond,
      double secondToFirst,
      boolean firm) {}

  private static final double LIKELY = 0.5;

  private final List<Row> likely = new ArrayList<>();
  private final Set<List<Integer>> disputed = new HashSet<>();

  public Links(ResultFolder results) throws IOException {
    if (!results.has(FILE)) {
      return;
    }
    int rows =
        results.read(
            FILE,
            row -> {
              int first = row.feature("first");
              int second = row.feature("second");
              double probability = row.probability("kind_probability");
              if (probability >= LIKELY) {
                likely.add(
                    new Row(
                        first,
                        second,
                        row.text("kind").equals("promotes"),
                        probability,
                        row.probability("first_to_second"),
                        row.probability("second_to_first"),
                        Firmness.isFirmLink(probability, row.number("rhat"))));
              }
              if (!(row.number("rhat") <= Mixing.MOST_RHAT)) {
                disputed.addAll(List.of(List.of(first, second), List.of(second, first)));
              }
            });
    results.expectRows(FILE, rows, results.features() * (results.features() - 1L) / 2);
    likely.sort(Comparator.comparingDouble(row -> -row.probability));
  }

  /** Returns the firm links, surest first. */
  public List<Row> firm() {
    return likely.stream().filter(Row::firm).toList();
  }

  /** Returns the links that are more likely than not, surest first. */
  public List<Row> likely() {
    return likely;
  }

  /** Returns whether the chains disagree on the link between two features. */
  public boolean isDisputed(int one, int other) {
    return disputed.contains(List.of(one, other));
  }
}

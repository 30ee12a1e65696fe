package org.accrue.pipeline.report;

import java.util.List;

/** The probability that each feature comes before each other. */
final class PrecedenceFigure {
  private PrecedenceFigure() {}

  static Figure draw(Results results, Ordering ordering) {
    List<Integer> order = ordering.earliestFirst();
    Matrix matrix = new Matrix(results, order);
    matrix.nameColumns("This feature", "is " + results.gained() + " before this one");
    for (int row = 0; row < order.size(); row++) {
      for (int column = 0; column < order.size(); column++) {
        int first = order.get(row);
        int second = order.get(column);
        Estimate estimate = ordering.before(first, second);
        if (row != column) {
          matrix.fill(
              row,
              column,
              2 * estimate.value() - 1,
              Words.cell(estimate.value()),
              ordering.isFirm(first, second) || ordering.isFirm(second, first),
              results.name(first)
                  + " before "
                  + results.name(second)
                  + "\nProbability "
                  + estimate.asProbability());
        }
      }
    }
    Legend legend = new Legend(matrix.svg, 0).title("Probability").ramp("0", "1");
    if (results.isTested()) {
      legend.dot(Palette.INK, 2, "firm");
    }
    return matrix.svg.figure(
        "precedence",
        "Which feature comes first",
        "Each cell is the probability that the feature of its row is "
            + results.gained()
            + " before that of its column. Near white, either order is as likely."
            + (results.isTested()
                ? " A dot marks a firm ordering: one way has a probability of at least "
                    + Ordering.STRONG
                    + ", and a "
                    + results.interval()
                    + " above 0.5."
                : ""));
  }
}

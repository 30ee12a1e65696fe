package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.List;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.pipeline.report.data.Ordering;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Words;

/** The probability that each feature comes before each other. */
public final class PrecedenceFigure {
  private PrecedenceFigure() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (results.features() > 1) {
      page.figure(draw(results, results.ordering()));
    }
  }

  static Figure draw(ResultFolder results, Ordering ordering) {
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
                    + Firmness.STRONG
                    + ", and a "
                    + results.interval()
                    + " above 0.5"
                    + (results.hasDraws() ? ", and the chains agree on it." : ".")
                : ""));
  }
}

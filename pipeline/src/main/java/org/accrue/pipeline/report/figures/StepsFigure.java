package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.List;
import org.accrue.pipeline.report.data.Ordering;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;
import org.accrue.pipeline.report.draw.Words;

/** Bubbles for the probability of each feature at each step. */
public final class StepsFigure {
  /** A smaller bubble would not show. */
  private static final double LEAST_RADIUS = 0.3;

  private StepsFigure() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    page.figure(draw(results, results.ordering()));
  }

  public static Figure draw(ResultFolder results, Ordering ordering) {
    List<Integer> order = ordering.earliestFirst();
    Matrix matrix = new Matrix(results, order);
    Svg svg = matrix.svg;
    double most = 0;
    for (int feature : order) {
      for (int step = 0; step < order.size(); step++) {
        Estimate estimate = ordering.step(feature, step);
        most =
            Math.max(
                most, Math.max(estimate.value(), isRinged(matrix, estimate) ? estimate.high() : 0));
      }
    }
    double scale = (matrix.cell / 2 - 0.5) / Math.sqrt(Math.max(most, 1e-3));
    for (int step = 1; step <= order.size(); step++) {
      if (matrix.cell >= 18 || step == 1 || step % 5 == 0) {
        double x = matrix.middle(step - 1);
        svg.line(x, 0, x, matrix.size(), Palette.GRID, 0.7);
        svg.text(x, matrix.size() + 10, Integer.toString(step), Anchor.MIDDLE, 11);
      }
    }
    svg.text(matrix.size() / 2, matrix.size() + 29, "Step", Anchor.MIDDLE, Svg.FONT);
    for (int row = 0; row < order.size(); row++) {
      double y = matrix.middle(row);
      svg.line(0, y, matrix.size(), y, Palette.GRID, 0.7);
      for (int step = 0; step < order.size(); step++) {
        Estimate estimate = ordering.step(order.get(row), step);
        String tip =
            results.name(order.get(row))
                + " at step "
                + (step + 1)
                + "\nProbability "
                + estimate.asProbability();
        double x = matrix.middle(step);
        double radius = scale * Math.sqrt(estimate.value());
        if (radius >= LEAST_RADIUS) {
          svg.circle(x, y, radius, isRinged(matrix, estimate) ? Palette.SKY : Palette.BLUE)
              .tip(tip);
        }
        if (isRinged(matrix, estimate) && scale * Math.sqrt(estimate.high()) >= LEAST_RADIUS) {
          for (double bound : new double[] {estimate.low(), estimate.high()}) {
            svg.circle(x, y, scale * Math.sqrt(bound), "none");
            svg.stroke(Palette.PRESENT, 0.7).set("pointer-events", "all").tip(tip);
          }
        }
      }
    }
    boolean ringed = isRinged(matrix, ordering.step(0, 0));
    svg.include(0, svg.bottom() + matrix.cell / 2 - 8);
    Legend legend = new Legend(svg, 0).title("Probability");
    int keys = 0;
    for (double key : new double[] {1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005}) {
      if (key <= most && (keys > 0 || scale * Math.sqrt(key) <= 15) && keys++ < 3) {
        legend.dot(
            ringed ? Palette.SKY : Palette.BLUE, scale * Math.sqrt(key), Words.number(key, 1));
      }
    }
    if (ringed) {
      legend.ring(Palette.PRESENT, 6, "ends of the interval");
    }
    String intervals =
        ringed
            ? " The two rings bound the " + results.interval() + "."
            : results.hasIntervals() ? " Intervals are in steps.tsv." : "";
    return svg.figure(
        "steps",
        "Feature by step",
        "The area of a bubble is the probability that the feature is "
            + results.gained()
            + " at that step. Features are in order of their mean step."
            + intervals);
  }

  private static boolean isRinged(Matrix matrix, Estimate estimate) {
    return estimate.hasInterval() && matrix.cell >= 18;
  }
}

package org.accrue.pipeline.report.draw;

import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.report.draw.Svg.Anchor;

/** Named rows of points with intervals, on one axis: a forest plot. */
public final class IntervalPlot {
  private static final double WIDTH = 420;

  private record Point(Estimate estimate, String colour, String tip) {}

  private record Row(String label, String note, List<Point> points) {}

  private final List<Row> rows = new ArrayList<>();

  private boolean logarithmic;

  /** Returns a plot of positive values on a logarithmic axis. */
  public static IntervalPlot logarithmic() {
    IntervalPlot plot = new IntervalPlot();
    plot.logarithmic = true;
    return plot;
  }

  /** Starts a row, with a note to its right. */
  public IntervalPlot row(String label, String note) {
    rows.add(new Row(label, note, new ArrayList<>()));
    return this;
  }

  /** Adds a point to the last row, unless it is off every scale. */
  public void point(Estimate estimate, String colour, String tip) {
    if (Double.isFinite(estimate.value()) && (!logarithmic || estimate.value() > 0)) {
      rows.get(rows.size() - 1).points.add(new Point(estimate, colour, tip));
    }
  }

  /** Draws the rows, on an axis that covers at least the range given, and marks one value. */
  public Svg draw(double least, double most, double marked, String title) {
    int deepest = 1;
    for (Row row : rows) {
      deepest = Math.max(deepest, row.points.size());
      for (Point point : row.points) {
        Estimate estimate = point.estimate;
        least =
            Math.min(
                least, Math.min(estimate.value(), estimate.hasInterval() ? estimate.low() : least));
        most =
            Math.max(
                most, Math.max(estimate.value(), estimate.hasInterval() ? estimate.high() : most));
      }
    }
    boolean crowded = rows.size() > 40;
    double apart = crowded ? 4 : 7;
    double height = (crowded ? 8 : 13) + apart * deepest;
    double font = crowded ? Svg.SMALL : Svg.FONT;
    double bottom = height * rows.size();
    Svg svg = new Svg();
    for (int at = 0; at < rows.size(); at += 2) {
      svg.rect(-6, at * height, WIDTH + 12, height, "#f6f7f9");
    }
    // An interval that reaches toward 0 would squeeze all else to one side, so it runs off the
    // axis.
    least = logarithmic ? Math.max(least, 1e-6 * most) : least;
    Axis axis =
        logarithmic ? Axis.logarithmic(least, most, 0, WIDTH) : Axis.of(least, most, 0, WIDTH);
    axis.drawBelow(svg, 0, bottom, title);
    if (!Double.isNaN(marked)) {
      svg.line(axis.at(marked), 0, axis.at(marked), bottom, Palette.GREY, 1);
    }
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      double middle = (at + 0.5) * height;
      svg.text(-12, middle, row.label, Anchor.END, font);
      if (!row.note.isEmpty()) {
        svg.text(WIDTH + 14, middle, row.note, Anchor.START, font - 1).set("fill", Palette.GREY);
      }
      double y = middle - apart * (row.points.size() - 1) / 2;
      for (Point point : row.points) {
        Estimate estimate = point.estimate;
        if (estimate.hasInterval()) {
          svg.line(
              Math.max(0, axis.at(estimate.low())),
              y,
              Math.max(0, axis.at(estimate.high())),
              y,
              point.colour,
              1.6);
          svg.tip(point.tip);
        }
        svg.circle(Math.max(0, axis.at(estimate.value())), y, crowded ? 2.8 : 3.8, point.colour)
            .tip(point.tip);
        y += apart;
      }
    }
    return svg;
  }
}

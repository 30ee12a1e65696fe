package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Axis;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Keys;

/** The objective along the search. The last stage of model F has its own scale, and so a panel. */
public final class TraceFigure {
  private static final double HEIGHT = 190;
  private static final List<String> STAGES = List.of("annealing", "climb", "full");
  private static final List<String> NAMES = List.of("annealing", "gradient climb", "model F");

  private record Point(double step, double objective, int stage) {}

  private TraceFigure() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (results.summary().has(Keys.CONVERGENCE)) {
      page.figure(draw(results));
    }
  }

  static Figure draw(ResultFolder results) throws IOException {
    List<Point> search = new ArrayList<>();
    List<Point> full = new ArrayList<>();
    boolean[] seen = new boolean[STAGES.size()];
    results.read(
        "trace.tsv",
        row -> {
          int stage = STAGES.indexOf(row.text("stage"));
          if (stage < 0) {
            throw row.refuse("stage", "a stage of the search");
          }
          double objective = row.number("objective");
          if (Double.isFinite(objective)) {
            seen[stage] = true;
            (stage == 2 ? full : search).add(new Point(row.index() + 1, objective, stage));
          }
        });
    if (search.isEmpty() && full.isEmpty()) {
      throw results.damaged("trace.tsv", "It has no finite objective.");
    }
    boolean both = !search.isEmpty() && !full.isEmpty();
    String title = results.starts().isEmpty() ? "Log-likelihood" : "Objective";
    Svg svg = new Svg();
    drawPanel(svg, search.isEmpty() ? full : search, 0, both ? 380 : 560, title);
    if (both) {
      drawPanel(svg, full, 490, 730, title + ", model F");
    }
    Legend legend = new Legend(svg, 0).title("Stage");
    for (int stage = 0; stage < seen.length; stage++) {
      if (seen[stage]) {
        legend.line(Palette.SERIES.get(stage), 2, NAMES.get(stage));
      }
    }
    return svg.figure(
        "trace",
        "The search",
        "The best value so far at each step; it should end flat."
            + (title.equals("Objective")
                ? " The objective is the log-likelihood less any penalty."
                : "")
            + (both
                ? " Model F starts from the pairwise fit, and its objective is on another scale."
                : ""));
  }

  private static void drawPanel(
      Svg svg, List<Point> points, double left, double right, String title) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      least = Math.min(least, point.objective);
      most = Math.max(most, point.objective);
    }
    Point last = points.get(points.size() - 1);
    Axis steps = Axis.whole(points.get(0).step, last.step, left, right);
    Axis values = Axis.of(least, most, HEIGHT, 0);
    values.drawLeft(svg, left, right, title);
    steps.drawBelow(svg, 0, HEIGHT, "Step");
    StringBuilder path = new StringBuilder();
    double drawn = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < points.size(); at++) {
      Point point = points.get(at);
      boolean ends = at + 1 == points.size() || points.get(at + 1).stage != point.stage;
      double x = steps.at(point.step);
      double y = values.at(point.objective);
      if (ends || x - drawn >= 0.5) {
        Svg.append(Svg.append(path.append(path.isEmpty() ? 'M' : 'L'), x).append(' '), y);
        drawn = x;
      }
      if (ends) {
        String colour = Palette.SERIES.get(point.stage);
        svg.path(path, "none").stroke(colour, 2).set("stroke-linejoin", "round");
        svg.circle(x, y, 3, colour)
            .tip("End of " + NAMES.get(point.stage) + "\n" + Words.number(point.objective, 7));
        path.setLength(0);
        Svg.append(Svg.append(path.append('M'), x).append(' '), y);
      }
    }
    svg.text(right, -11, "ends at " + Words.number(last.objective, 7), Anchor.END, Svg.SMALL);
  }
}

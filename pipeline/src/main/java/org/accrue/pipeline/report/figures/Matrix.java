package org.accrue.pipeline.report.figures;

import java.util.List;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;

/** The frame of a square figure with a row for each feature, sized for their number. */
final class Matrix {
  final Svg svg = new Svg();
  final double cell;
  final double font;
  private final ResultFolder results;
  private final List<Integer> order;

  Matrix(ResultFolder results, List<Integer> order) {
    this.results = results;
    this.order = order;
    cell = Math.max(10, Math.min(44, Math.floor(620.0 / order.size())));
    font = Math.min(Svg.FONT, cell - 1.5);
    for (int row = 0; row < order.size(); row++) {
      svg.text(-6, middle(row), results.label(order.get(row)), Anchor.END, font);
      svg.tip(results.name(order.get(row)));
    }
  }

  double size() {
    return cell * order.size();
  }

  double middle(int place) {
    return (place + 0.5) * cell;
  }

  /** Names the columns after the features too, and gives both sides a title. */
  void nameColumns(String rowTitle, String columnTitle) {
    double widest = 0;
    for (int feature : order) {
      widest = Math.max(widest, Labels.width(results.label(feature), font));
    }
    boolean level = widest < cell - 2;
    for (int column = 0; column < order.size(); column++) {
      String label = results.label(order.get(column));
      if (level) {
        svg.text(middle(column), -11, label, Anchor.MIDDLE, font);
      } else {
        svg.upright(middle(column), -6, label, Anchor.START, font);
      }
      svg.tip(results.name(order.get(column)));
    }
    svg.heading(size() / 2, level ? -32 : -widest - 20, columnTitle, Anchor.MIDDLE);
    svg.upright(-widest - 22, size() / 2, rowTitle, Anchor.MIDDLE, Svg.FONT);
    svg.set("font-weight", "bold");
  }

  /**
   * Fills a cell, with its value and interval where there is room.
   *
   * @param shade from -1 to 1
   * @param marked whether it gets the dot of a firm finding
   */
  void fill(int row, int column, double shade, String value, boolean marked, String tip) {
    svg.rect(column * cell, row * cell, cell - 1, cell - 1, Palette.diverging(shade)).tip(tip);
    String ink = shade > 0.7 || shade < -0.9 ? Palette.WHITE : Palette.INK;
    double x = middle(column) - 0.5;
    boolean roomy = cell >= 28;
    if (roomy) {
      svg.text(x, middle(row) - 0.5, value, Anchor.MIDDLE, cell >= 36 ? 11 : 9).set("fill", ink);
    }
    if (marked) {
      svg.circle(x, middle(row) - 0.5 + (roomy ? 0.3 * cell : 0), roomy ? 2 : 1.6, ink);
    }
  }
}

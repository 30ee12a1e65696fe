package org.accrue.pipeline.report.draw;

import java.util.function.IntToDoubleFunction;

/** One path for the many cells of a colour, with like cells in a column joined. */
public final class Stripes {
  private final StringBuilder path = new StringBuilder();
  private final int rows;
  private final double rowHeight;

  public Stripes(int rows, double rowHeight) {
    this.rows = rows;
    this.rowHeight = rowHeight;
  }

  /** Fills each row of a column from its left, by a share of the width. */
  public Stripes add(double x, double width, IntToDoubleFunction share) {
    for (int row = 0, end; row < rows; row = end) {
      double filled = share.applyAsDouble(row);
      end = row + 1;
      while (end < rows && share.applyAsDouble(end) == filled) {
        end++;
      }
      if (filled > 0) {
        Svg.append(Svg.append(path.append('M'), x).append(' '), row * rowHeight);
        Svg.append(path.append('h'), filled * width);
        Svg.append(path.append('v'), (end - row) * rowHeight);
        Svg.append(path.append('H'), x).append('z');
      }
    }
    return this;
  }

  public void draw(Svg svg, String colour) {
    if (!path.isEmpty()) {
      svg.path(path, colour);
    }
  }
}

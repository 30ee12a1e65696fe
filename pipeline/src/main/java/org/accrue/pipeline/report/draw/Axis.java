package org.accrue.pipeline.report.draw;

import org.accrue.pipeline.report.draw.Svg.Anchor;

/** A linear scale that ends on round numbers, with its ticks. */
public final class Axis {
  private final double step;
  private final long first;
  private final long last;
  private final double from;
  private final double to;

  private Axis(double least, double most, double finest, double from, double to) {
    this.from = from;
    this.to = to;
    double span = most > least ? most - least : 1;
    double rough = Math.max(finest, span / Math.max(2, Math.abs(to - from) / 55));
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double ratio = rough / power - 1e-9;
    step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    first = (long) Math.floor(least / step + 1e-9);
    last = Math.max(first + 1, (long) Math.ceil(most / step - 1e-9));
  }

  /** Maps a range of values onto pixels. */
  public static Axis of(double least, double most, double from, double to) {
    return new Axis(least, most, 1e-3, from, to);
  }

  /** As {@link #of}, with ticks on whole numbers only. */
  public static Axis whole(double least, double most, double from, double to) {
    return new Axis(least, most, 1, from, to);
  }

  public double at(double value) {
    return from + (to - from) * (value / step - first) / (last - first);
  }

  /** Draws the axis along y, with grid lines up to {@code top}. */
  public void drawBelow(Svg svg, double top, double y, String title) {
    for (long tick = first; tick <= last; tick++) {
      double x = at(tick * step);
      svg.line(x, top, x, y, Palette.GRID, 1);
      svg.line(x, y, x, y + 4, Palette.GREY, 1);
      svg.text(x, y + 13, Words.number(tick * step, 9), Anchor.MIDDLE, Svg.SMALL);
    }
    svg.line(from, y, to, y, Palette.GREY, 1);
    if (!title.isEmpty()) {
      svg.text((from + to) / 2, y + 31, title, Anchor.MIDDLE, Svg.FONT);
    }
  }

  /** Draws the axis along x, with grid lines as far as {@code right}. */
  public void drawLeft(Svg svg, double x, double right, String title) {
    double widest = 0;
    for (long tick = first; tick <= last; tick++) {
      double y = at(tick * step);
      String label = Words.number(tick * step, 9);
      widest = Math.max(widest, Labels.width(label, Svg.SMALL));
      svg.line(x, y, right, y, Palette.GRID, 1);
      svg.text(x - 6, y, label, Anchor.END, Svg.SMALL);
    }
    svg.line(x, from, x, to, Palette.GREY, 1);
    svg.upright(x - widest - 18, (from + to) / 2, title, Anchor.MIDDLE, Svg.FONT);
  }
}

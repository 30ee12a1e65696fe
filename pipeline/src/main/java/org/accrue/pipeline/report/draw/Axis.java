package org.accrue.pipeline.report.draw;

import org.accrue.pipeline.report.draw.Svg.Anchor;

/** A scale that ends on round numbers, with its ticks. */
public final class Axis {
  private final double step;
  private final long first;
  private final long last;
  private final double from;
  private final double to;

  private final boolean logarithmic;

  private Axis(
      double least, double most, double finest, double from, double to, boolean logarithmic) {
    this.logarithmic = logarithmic;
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
    return new Axis(least, most, 1e-3, from, to, false);
  }

  /** As {@link #of}, with ticks on whole numbers only. */
  public static Axis whole(double least, double most, double from, double to) {
    return new Axis(least, most, 1, from, to, false);
  }

  /** As {@link #of}, for positive values, with ticks on powers of ten. */
  public static Axis logarithmic(double least, double most, double from, double to) {
    return new Axis(StrictMath.log10(least), StrictMath.log10(most), 1, from, to, true);
  }

  private double valueOf(long tick) {
    return logarithmic ? StrictMath.pow(10, tick * step) : tick * step;
  }

  private String label(long tick) {
    return Words.plain(valueOf(tick), 9);
  }

  public double at(double value) {
    return from
        + (to - from)
            * ((logarithmic ? StrictMath.log10(value) : value) / step - first)
            / (last - first);
  }

  /** Draws the axis along y, with grid lines up to {@code top}. */
  public void drawBelow(Svg svg, double top, double y, String title) {
    for (long tick = first; tick <= last; tick++) {
      double x = at(valueOf(tick));
      svg.line(x, top, x, y, Palette.GRID, 1);
      svg.line(x, y, x, y + 4, Palette.GREY, 1);
      svg.text(x, y + 13, label(tick), Anchor.MIDDLE, Svg.SMALL);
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
      double y = at(valueOf(tick));
      String label = label(tick);
      widest = Math.max(widest, Labels.width(label, Svg.SMALL));
      svg.line(x, y, right, y, Palette.GRID, 1);
      svg.text(x - 6, y, label, Anchor.END, Svg.SMALL);
    }
    svg.line(x, from, x, to, Palette.GREY, 1);
    svg.upright(x - widest - 18, (from + to) / 2, title, Anchor.MIDDLE, Svg.FONT);
  }
}

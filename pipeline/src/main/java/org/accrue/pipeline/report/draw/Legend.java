package org.accrue.pipeline.report.draw;

import java.util.List;
import org.accrue.pipeline.report.draw.Svg.Anchor;

/** A key below all that has been drawn, which wraps like text. */
public final class Legend {
  private static final double SIZE = 11;
  private static final double LINE = 20;

  private final Svg svg;
  private final double left;
  private final double right;
  private double x;
  private double y;

  public Legend(Svg svg, double left) {
    this.svg = svg;
    this.left = left;
    right = Math.max(svg.right(), left + 440);
    x = left;
    y = svg.bottom() + LINE;
  }

  /** Starts a line with the name of what its keys stand for. */
  public Legend title(String title) {
    if (x > left) {
      wrap();
    }
    return note(title);
  }

  public Legend note(String text) {
    label(0, text);
    return this;
  }

  public Legend swatch(String colour, String text) {
    svg.rect(label(17, text), y - 6, 12, 12, colour).stroke(Palette.FAINT, 0.5);
    return this;
  }

  public Legend dot(String colour, double radius, String text) {
    svg.circle(label(2 * radius + 5, text) + radius, y, radius, colour);
    return this;
  }

  public Legend ring(String colour, double radius, String text) {
    svg.circle(label(2 * radius + 5, text) + radius, y, radius, Palette.WHITE).stroke(colour, 0.7);
    return this;
  }

  public Legend line(String colour, double width, String text) {
    double from = label(27, text);
    svg.line(from, y, from + 22, y, colour, width);
    return this;
  }

  public Legend dotted(String colour, String text) {
    line(colour, 1.2, text);
    svg.set("stroke-dasharray", "2 3");
    return this;
  }

  /** Adds notes on lines of their own, aligned in as many columns as fit. */
  public Legend columns(List<String> notes) {
    double widest = 0;
    for (String note : notes) {
      widest = Math.max(widest, Labels.width(note, SIZE) + 14);
    }
    int across = Math.max(1, (int) ((right - left) / widest));
    int down = (notes.size() + across - 1) / across;
    for (int at = 0; at < notes.size(); at++) {
      int column = at / down;
      svg.text(
          left + column * widest,
          y + LINE + 4 + 15 * (at % down),
          notes.get(at),
          Anchor.START,
          SIZE);
    }
    x = left;
    y = svg.bottom() + LINE;
    return this;
  }

  /** Adds the colours of {@link Palette#diverging} between the names of its two ends. */
  public Legend ramp(String low, String high) {
    note(low);
    double from = label(11 * 12 - 2, high) - 8;
    for (int step = 0; step < 11; step++) {
      svg.rect(from + 12 * step, y - 6, 12, 12, Palette.diverging(step / 5.0 - 1));
    }
    return this;
  }

  /** Writes a label after room for its mark, and returns where the mark begins. */
  private double label(double mark, String text) {
    double width = mark + Labels.width(text, SIZE);
    if (x > left && x + width > right) {
      wrap();
    }
    double from = x;
    svg.text(x + mark, y, text, Anchor.START, SIZE);
    x += width + 14;
    return from;
  }

  private void wrap() {
    x = left;
    y += LINE;
  }
}

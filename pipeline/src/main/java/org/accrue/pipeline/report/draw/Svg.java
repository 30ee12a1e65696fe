package org.accrue.pipeline.report.draw;

import com.google.common.xml.XmlEscapers;

/**
 * A drawing that grows to hold whatever is put on it, so that no label is clipped.
 *
 * <p>It has only plain shapes and text with presentation attributes, which every editor keeps, and
 * no ids, so that several can share a page. Batik and the chart libraries go through AWT, which
 * starts slowly and measures text with the machine's fonts: the bytes would differ between
 * machines.
 */
public final class Svg {
  public static final double FONT = 12;
  public static final double SMALL = 10;
  private static final double MARGIN = 6;

  /** Which part of a text is at its x. */
  public enum Anchor {
    START("start", 0),
    MIDDLE("middle", 0.5),
    END("end", 1);

    private final String keyword;
    private final double before;

    Anchor(String keyword, double before) {
      this.keyword = keyword;
      this.before = before;
    }
  }

  private final StringBuilder body = new StringBuilder();
  private String openTag = "";
  private String content = "";
  private double left;
  private double top;
  private double right;
  private double bottom;

  /** Returns text that is safe in an element or an attribute, in XML and in HTML. */
  public static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }

  /** Appends a coordinate to a hundredth of a pixel. */
  public static StringBuilder append(StringBuilder text, double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    text.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      text.append('.').append(hundredths / 10 % 10);
      if (hundredths % 10 != 0) {
        text.append(hundredths % 10);
      }
    }
    return text;
  }

  public Svg rect(double x, double y, double width, double height, String fill) {
    include(x, y).include(x + width, y + height).open("rect");
    return set("x", x).set("y", y).set("width", width).set("height", height).set("fill", fill);
  }

  public Svg circle(double x, double y, double radius, String fill) {
    include(x - radius, y - radius).include(x + radius, y + radius).open("circle");
    return set("cx", x).set("cy", y).set("r", radius).set("fill", fill);
  }

  public Svg line(double x1, double y1, double x2, double y2, String colour, double width) {
    include(x1, y1).include(x2, y2).open("line");
    return set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2).stroke(colour, width);
  }

  /** Adds a path, which the caller must {@link #include}. */
  public Svg path(CharSequence data, String fill) {
    open("path");
    body.append(" d=\"").append(data).append('"');
    return set("fill", fill);
  }

  /** Adds text whose middle is at y. */
  public Svg text(double x, double y, String text, Anchor anchor, double size) {
    double width = Labels.width(text, size);
    include(x - anchor.before * width, y - 0.6 * size);
    include(x + (1 - anchor.before) * width, y + 0.6 * size);
    return letters(x, y, text, anchor, size);
  }

  /** Adds text that reads upwards. */
  public Svg upright(double x, double y, String text, Anchor anchor, double size) {
    double height = Labels.width(text, size);
    include(x - 0.6 * size, y + anchor.before * height);
    include(x + 0.6 * size, y - (1 - anchor.before) * height);
    letters(x, y, text, anchor, size);
    append(append(body.append(" transform=\"rotate(-90 "), x).append(' '), y).append(")\"");
    return this;
  }

  /** Adds the title of a panel. */
  public Svg heading(double x, double y, String text, Anchor anchor) {
    double spare = 0.15 * Labels.width(text, FONT);
    include(x + (1 - anchor.before) * (Labels.width(text, FONT) + spare), y);
    return text(x, y, text, anchor, FONT).set("font-weight", "bold");
  }

  // Editors ignore dominant-baseline, so the baseline is placed here.
  private Svg letters(double x, double y, String text, Anchor anchor, double size) {
    open("text").set("x", x).set("y", y + 0.35 * size).set("font-size", size);
    content = escape(text);
    return anchor == Anchor.START ? this : set("text-anchor", anchor.keyword);
  }

  /** Outlines the last shape. */
  public Svg stroke(String colour, double width) {
    return set("stroke", colour).set("stroke-width", width);
  }

  /** Sets an attribute of the last element to a value that needs no escaping. */
  public Svg set(String name, String value) {
    body.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  public Svg set(String name, double value) {
    append(body.append(' ').append(name).append("=\""), value).append('"');
    return this;
  }

  /** Gives the last element the text that hovering shows, with or without a script. */
  public Svg tip(String text) {
    content += "<title>" + escape(text) + "</title>";
    return this;
  }

  /** Grows the drawing to hold a point. */
  public Svg include(double x, double y) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
    return this;
  }

  double right() {
    return right;
  }

  public double bottom() {
    return bottom;
  }

  private Svg open(String tag) {
    close();
    openTag = tag;
    body.append('<').append(tag);
    return this;
  }

  private void close() {
    if (!content.isEmpty()) {
      body.append('>').append(content).append("</").append(openTag).append(">\n");
    } else if (!openTag.isEmpty()) {
      body.append("/>\n");
    }
    openTag = "";
    content = "";
  }

  /** Ends the drawing. The name is that of its file, less the ending. */
  public Figure figure(String name, String title, String caption) {
    close();
    return new Figure(
        name,
        title,
        caption,
        body.toString(),
        (int) Math.ceil(MARGIN - left),
        (int) Math.ceil(MARGIN - top),
        (int) Math.ceil(right - left + 2 * MARGIN),
        (int) Math.ceil(bottom - top + 2 * MARGIN));
  }
}

package org.accrue.pipeline.report.draw;

/**
 * A finished drawing with its words.
 *
 * @param name its file's name, less the ending
 * @param shapes SVG elements, which fit the width and height once moved by x and y
 */
public record Figure(
    String name, String title, String caption, String shapes, int x, int y, int width, int height) {
  /** Returns the figure as that of one fit among several. */
  public Figure ofFit(int number, String label) {
    return new Figure(
        "fit" + number + "-" + name, label + ": " + title, caption, shapes, x, y, width, height);
  }
}

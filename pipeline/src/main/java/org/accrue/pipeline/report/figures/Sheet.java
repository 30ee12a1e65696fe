package org.accrue.pipeline.report.figures;

import java.util.List;
import org.accrue.pipeline.report.draw.Figure;

/** The page, as a figure sees it. */
public interface Sheet {
  /** One stop of a figure's slider. */
  record Stop(String threshold, Figure figure) {}

  void paragraph(String text);

  void table(String caption, List<String> header, List<List<String>> rows);

  /** Adds the figure of the chosen stop, with a slider if there are others. */
  void figure(List<Stop> stops, int chosen);

  /**
   * Writes a figure's file and leaves it off the page, where it would say nothing. Scripts may
   * expect the file.
   */
  void fileOnly(Figure figure);

  default void figure(Figure figure) {
    figure(List.of(new Stop("", figure)), 0);
  }
}

package org.accrue.pipeline.report.draw;

import java.util.Arrays;

/** Finds room for the labels of the edges between two layers, each on its own edge. */
public final class EdgeLabels {
  public static final double HEIGHT = 13;

  /** Shares of the way down an edge, in order of preference. */
  private static final double[] PLACES = {0.5, 0.6, 0.4, 0.7, 0.3, 0.78, 0.22, 0.85, 0.15};

  private static final double STATE_RADIUS = 4.5;
  private static final double SPACE = 4;

  private EdgeLabels() {}

  /**
   * Returns how far down its edge each label goes, or NaN where there is no room. Earlier edges
   * choose first, and take the free place that covers the fewest other edges.
   *
   * @param tops the x at which each edge starts
   * @param bottoms the x at which each ends
   * @param halves half the width of each label
   */
  public static double[] place(
      double[] tops, double[] bottoms, double[] halves, double width, double height) {
    double[] places = new double[tops.length];
    double[] xs = new double[tops.length];
    Arrays.fill(places, Double.NaN);
    double reach = HEIGHT / 2 / height;
    for (int edge = 0; edge < tops.length; edge++) {
      int fewest = Integer.MAX_VALUE;
      for (int choice = 0; choice < PLACES.length && fewest > 0; choice++) {
        double place = PLACES[choice];
        double x = tops[edge] + place * (bottoms[edge] - tops[edge]);
        double half = halves[edge];
        boolean free =
            x - half >= -SPACE
                && x + half <= width + SPACE
                && height * Math.min(place, 1 - place) >= HEIGHT / 2 + STATE_RADIUS;
        int covered = 0;
        for (int other = 0; free && covered < fewest && other < tops.length; other++) {
          if (other != edge) {
            double slope = bottoms[other] - tops[other];
            covered +=
                Math.abs(tops[other] + place * slope - x) < half + reach * Math.abs(slope) ? 1 : 0;
            free =
                Double.isNaN(places[other])
                    || Math.abs(places[other] - place) * height >= HEIGHT
                    || Math.abs(xs[other] - x) >= halves[other] + half + SPACE;
          }
        }
        if (free && covered < fewest) {
          fewest = covered;
          places[edge] = place;
          xs[edge] = x;
        }
      }
    }
    return places;
  }
}

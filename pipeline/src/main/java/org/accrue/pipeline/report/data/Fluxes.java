package org.accrue.pipeline.report.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.TreeSet;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.results.summary.Keys;

/** The heaviest edges of {@code transitions.tsv}, and the thresholds at which to draw them. */
public final class Fluxes {
  private static final String FILE = "transitions.tsv";
  private static final int MOST_EDGES = 2000;

  /** The round thresholds on offer. No edge above the last is ever left out of the table. */
  private static final double[] LADDER = {
    0.5, 0.3, 0.2, 0.15, 0.1, 0.07, 0.05, 0.04, 0.03, 0.025, 0.02, 0.015, 0.01, 0.007, 0.005, 0.003,
    0.002, 0.001, 0.0005
  };

  /** The most edges in all, and at one step, of the figure that is shown first. */
  private static final int CLEAR_EDGES = 90;

  private static final int CLEAR_STEP = 14;

  /** Once that figure has this share of the flux, more edges would only clutter it. */
  private static final double ENOUGH_FLUX = 0.9;

  /** The most edges in all, and at one step, of any figure on the slider. */
  private static final int DENSE_EDGES = 300;

  private static final int DENSE_STEP = 64;

  /** An edge of the hypercube. Its step counts from 0, and its CV is NaN without a bootstrap. */
  public record Edge(
      String from, int feature, int step, double probability, Estimate flux, double cv) {}

  private static final Comparator<Edge> LIGHTEST_FIRST =
      Comparator.<Edge>comparingDouble(edge -> edge.flux.value())
          .thenComparing(Edge::from)
          .thenComparingInt(Edge::feature);

  private final ResultFolder results;
  private final List<Edge> heaviestFirst;
  private double total;

  public Fluxes(ResultFolder results) throws IOException {
    this.results = results;
    PriorityQueue<Edge> kept = new PriorityQueue<>(LIGHTEST_FIRST);
    results.read(
        FILE,
        row -> {
          double flux = row.probability("flux");
          total += flux;
          if (kept.size() <= MOST_EDGES || flux > kept.element().flux.value()) {
            kept.add(edge(row, flux));
            if (kept.size() > MOST_EDGES + 1) {
              kept.remove();
            }
          }
        });
    // Every walk takes one edge a step, so a whole table sums to the number of features.
    if (kept.isEmpty() || (listedAbove() == 0 && Math.abs(total - results.features()) > 1e-6)) {
      throw results.damaged(
          FILE, "The fluxes do not sum to 1 a step: rows are missing or changed.");
    }
    heaviestFirst = new ArrayList<>(kept);
    heaviestFirst.sort(Collections.reverseOrder(LIGHTEST_FIRST));
  }

  private Edge edge(ResultFolder.Row row, double flux) {
    String from = row.pattern("from");
    int feature = row.feature("feature");
    if (from.charAt(feature) != '0' || from.indexOf('?') >= 0) {
      throw row.refuse("from", "a state without the feature");
    }
    return new Edge(
        from,
        feature,
        depth(from),
        row.probability("probability"),
        row.estimate(flux, "flux_"),
        !results.hasIntervals() ? Double.NaN : row.number("flux_cv"));
  }

  /** Returns how many features a state has. */
  private static int depth(String state) {
    int depth = 0;
    for (int at = 0; at < state.length(); at++) {
      depth += state.charAt(at) == '1' ? 1 : 0;
    }
    return depth;
  }

  private double listedAbove() {
    return results.summary().require(Keys.SUMMARIES).fluxThreshold();
  }

  /** Returns the edges with at least this flux, heaviest first. */
  public List<Edge> atLeast(double threshold) {
    int count = 0;
    while (count < heaviestFirst.size() && heaviestFirst.get(count).flux.value() >= threshold) {
      count++;
    }
    return heaviestFirst.subList(0, count);
  }

  /** Returns the threshold asked for, if it can be drawn; or else one that keeps it clear. */
  public double threshold() {
    OptionalDouble asked = results.fluxThreshold();
    if (asked.isEmpty()) {
      List<Double> clear = ladder(CLEAR_EDGES, CLEAR_STEP);
      for (double rung : clear) {
        double shown = 0;
        for (Edge edge : atLeast(rung)) {
          shown += edge.flux.value();
        }
        if (shown >= ENOUGH_FLUX * results.features()) {
          return rung;
        }
      }
      return clear.get(clear.size() - 1);
    }
    double threshold = asked.getAsDouble();
    String place = results.path(FILE).toString();
    if (threshold < listedAbove()) {
      throw new InputException(
          place,
          "With this many features, edges below a flux of "
              + Numbers.rounded(listedAbove())
              + " are not listed.",
          "Give a --flux-threshold of at least that.");
    }
    if (atLeast(threshold).size() > MOST_EDGES) {
      throw new InputException(
          place,
          "More than " + MOST_EDGES + " edges reach the threshold, which is too many to draw.",
          "Give a --flux-threshold above "
              + Numbers.precise(heaviestFirst.get(MOST_EDGES).flux.value())
              + ".");
    }
    if (atLeast(threshold).isEmpty()) {
      throw new InputException(
          place,
          "No edge reaches the threshold.",
          "Give a --flux-threshold of at most "
              + Numbers.precise(heaviestFirst.get(0).flux.value())
              + ".");
    }
    return threshold;
  }

  /** Returns the stops of the slider, from low to high, the chosen threshold among them. */
  public List<Double> stops(double chosen) {
    TreeSet<Double> stops = new TreeSet<>(ladder(DENSE_EDGES, DENSE_STEP));
    stops.add(chosen);
    return new ArrayList<>(stops);
  }

  /** Returns thresholds that each add edges, as far as the limits allow, and at least one. */
  private List<Double> ladder(int mostEdges, int mostAtStep) {
    List<Double> rungs = new ArrayList<>();
    int drawn = 0;
    for (double threshold : LADDER) {
      List<Edge> edges = atLeast(threshold);
      int[] atStep = new int[results.features()];
      boolean crowded = edges.size() > mostEdges;
      for (Edge edge : edges) {
        crowded |= ++atStep[edge.step] > mostAtStep;
      }
      if (crowded && drawn > 0) {
        break;
      }
      if (edges.size() > drawn) {
        rungs.add(threshold);
        drawn = edges.size();
      }
    }
    if (rungs.isEmpty()) {
      throw results.damaged(FILE, "The edges of the first step are missing.");
    }
    return rungs;
  }
}

package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.accrue.pipeline.report.data.Fluxes;
import org.accrue.pipeline.report.data.Fluxes.Edge;
import org.accrue.pipeline.report.data.Ordering;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.EdgeLabels;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.report.figures.Network.Link;

/** The pathway network at one flux threshold. */
public final class NetworkFigure {
  private static final double[] CV_BOUNDS = {0.25, 0.5, 1, 2};
  private static final List<String> CV_BINS =
      List.of("under 0.25", "0.25 to 0.5", "0.5 to 1", "1 to 2", "2 or more");
  private static final double THICKEST = 13;
  private static final double THINNEST = 0.8;

  private final ResultFolder results;
  private final List<Edge> edges;
  private final double threshold;
  private final Network network;
  private final double[] heights;
  private final Svg svg = new Svg();
  private final Map<String, String> members = new HashMap<>();
  private final Set<Integer> features = new TreeSet<>();
  private boolean traced;

  private NetworkFigure(
      ResultFolder results, Ordering ordering, List<Edge> edges, double threshold) {
    this.results = results;
    this.edges = edges;
    this.threshold = threshold;
    network = new Network(results, ordering.paths().get(0).features(), edges);
    heights = network.heights;
  }

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    Fluxes fluxes = new Fluxes(results);
    double chosen = fluxes.threshold();
    List<Double> thresholds = fluxes.stops(chosen);
    List<Sheet.Stop> stops = new ArrayList<>();
    for (double threshold : thresholds) {
      stops.add(
          new Sheet.Stop(
              Words.number(threshold, 6), draw(results, results.ordering(), fluxes, threshold)));
    }
    page.figure(stops, thresholds.indexOf(chosen));
  }

  public static Figure draw(
      ResultFolder results, Ordering ordering, Fluxes fluxes, double threshold) {
    return new NetworkFigure(results, ordering, fluxes.atLeast(threshold), threshold).draw();
  }

  private Figure draw() {
    drawSteps();
    for (List<Link> links : network.steps) {
      for (int at = links.size() - 1; at >= 0; at--) {
        drawLink(links.get(at));
      }
    }
    Set<String> states = new HashSet<>();
    for (List<Link> links : network.steps) {
      for (Link link : links) {
        drawState(link.from, link.top, link.step, states);
        drawState(link.to, link.bottom, link.step + 1, states);
        drawLabel(link);
      }
    }
    drawState("1".repeat(results.features()), network.width / 2, results.features(), states);
    drawLegend();
    return svg.figure("network", "Pathways", caption());
  }

  private void drawLink(Link link) {
    Edge edge = link.edge;
    String colour = edge == null ? Palette.GREY : colour(edge.cv());
    double thickness = edge == null ? 1.2 : thickness(edge.flux().value());
    svg.line(link.top, heights[link.step], link.bottom, heights[link.step + 1], colour, thickness);
    String tip =
        results.name(link.feature)
            + " "
            + results.gained()
            + " at step "
            + (link.step + 1)
            + "\nAfter: "
            + members(link.from);
    if (edge == null) {
      traced = true;
      svg.set("stroke-dasharray", "2 3")
          .tip(tip + "\nOn the likeliest path, with a flux below the threshold");
    } else {
      svg.set("stroke-linecap", "round").set("class", "edge");
      svg.tip(
          tip
              + "\nFlux "
              + edge.flux().asProbability()
              + (Double.isNaN(edge.cv()) ? "" : ", CV " + Words.number(edge.cv(), 2))
              + "\nProbability from this state "
              + Words.probability(edge.probability()));
    }
  }

  private void drawState(String state, double x, int depth, Set<String> drawn) {
    if (!drawn.add(state)) {
      return;
    }
    svg.circle(x, heights[depth], 4, Palette.WHITE).stroke(Palette.INK, 1.2);
    svg.tip("State: " + members(state));
    if (depth == 0) {
      svg.text(x, -17, "none " + results.gained(), Anchor.MIDDLE, Svg.FONT);
    } else if (depth == results.features()) {
      svg.text(x, heights[depth] + 18, "all " + results.gained(), Anchor.MIDDLE, Svg.FONT);
    }
  }

  private void drawLabel(Link link) {
    features.add(link.feature);
    if (Double.isNaN(link.place)) {
      return;
    }
    double x = link.top + link.place * (link.bottom - link.top);
    double y = heights[link.step] + link.place * (heights[link.step + 1] - heights[link.step]);
    double half = network.halfWidth(link);
    svg.rect(x - half, y - EdgeLabels.HEIGHT / 2, 2 * half, EdgeLabels.HEIGHT, Palette.WHITE);
    svg.set("rx", 3).set("fill-opacity", 0.92).set("pointer-events", "none");
    svg.text(x, y, network.label(link), Anchor.MIDDLE, Svg.SMALL);
    if (link.edge == null) {
      svg.set("fill", Palette.GREY);
    }
  }

  /** In strict proportion, one edge that nearly every path takes would leave the rest hairlines. */
  private double thickness(double flux) {
    return Math.max(THINNEST, THICKEST * StrictMath.pow(flux / edges.get(0).flux().value(), 0.7));
  }

  private boolean isColoured() {
    return results.replicates() > 1 || results.hasDraws();
  }

  private String colour(double cv) {
    if (Double.isNaN(cv)) {
      return isColoured() ? Palette.FAINT : Palette.BLUE;
    }
    int bin = 0;
    while (bin < CV_BOUNDS.length && cv >= CV_BOUNDS[bin]) {
      bin++;
    }
    return Palette.DARK_TO_LIGHT.get(bin);
  }

  /** Numbers the steps on the left, and says on the right how much of each one's flux is drawn. */
  private void drawSteps() {
    double width = network.width;
    svg.heading(-8, -17, "Step", Anchor.END);
    svg.heading(width + 8, -17, "Flux shown", Anchor.START);
    svg.line(0, 0, width, 0, Palette.GRID, 0.7);
    for (int step = 0, next; step < results.features(); step = next) {
      next = step + 1;
      while (next < results.features() && heights[next + 1] == heights[next]) {
        next++;
      }
      double y = (heights[step] + heights[next]) / 2;
      double shown = Math.min(1, network.shown[step]);
      svg.line(0, heights[next], width, heights[next], Palette.GRID, 0.7);
      svg.text(-8, y, next == step + 1 ? "" + next : (step + 1) + "–" + next, Anchor.END, Svg.FONT);
      svg.rect(width + 8, y - 4, 36, 8, Palette.GRID);
      svg.rect(width + 8, y - 4, 36 * shown, 8, Palette.GREY);
      svg.text(width + 49, y, Words.percent(shown), Anchor.START, Svg.SMALL);
      if (network.steps.get(step).isEmpty()) {
        svg.text(width / 2, y, "no edge reaches the threshold", Anchor.MIDDLE, Svg.FONT);
        svg.set("fill", Palette.GREY);
      }
    }
  }

  private String members(String state) {
    String text = members.get(state);
    if (text == null) {
      List<String> names = new ArrayList<>();
      for (int feature = state.indexOf('1');
          feature >= 0;
          feature = state.indexOf('1', feature + 1)) {
        names.add(results.name(feature));
      }
      text = names.isEmpty() ? "none" : Words.list(names, 24);
      members.put(state, text);
    }
    return text;
  }

  private void drawLegend() {
    Legend legend = new Legend(svg, 0).title("Flux");
    int keys = 0;
    for (double key : new double[] {1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001}) {
      if (key <= edges.get(0).flux().value() && keys < 5 && (keys++ == 0 || key >= threshold)) {
        legend.line(
            isColoured() ? Palette.GREY : Palette.BLUE, thickness(key), Words.number(key, 1));
      }
    }
    if (traced) {
      legend.dotted(Palette.GREY, "likeliest path, below " + Words.number(threshold, 6));
    }
    // The caption says it too, but a figure is often lifted from its caption.
    legend.note("edges below " + Words.number(threshold, 6) + " hidden (" + hidden() + " of flux)");
    if (isColoured()) {
      legend.title(results.hasDraws() ? "Posterior CV" : "Bootstrap CV");
      for (int bin = 0; bin < CV_BINS.size(); bin++) {
        legend.line(Palette.DARK_TO_LIGHT.get(bin), 6, CV_BINS.get(bin));
      }
    }
    if (network.isNumbered()) {
      List<String> names = new ArrayList<>();
      for (int feature : features) {
        names.add((feature + 1) + ": " + Labels.shorten(results.name(feature), 560, 11));
      }
      legend.columns(names);
    }
  }

  private String hidden() {
    double sum = 0;
    for (double flux : network.shown) {
      sum += flux;
    }
    return Words.percent(Math.max(0, 1 - sum / results.features()));
  }

  private String caption() {
    return "Each circle is a set of features, and each edge is labelled with the "
        + (network.isNumbered() ? "number of the " : "")
        + "next to be "
        + results.gained()
        + ". Its width grows with its flux: the probability that a lineage's full path takes it. "
        + (isColoured()
            ? "Its colour is the coefficient of variation (CV) of that flux over "
                + (results.hasDraws()
                    ? "the posterior draws"
                    : Words.count(results.replicates(), "bootstrap replicate"))
                + "; darker is surer. "
            : "")
        + "The threshold of "
        + Words.number(threshold, 6)
        + " leaves "
        + Words.count(edges.size(), "edge")
        + " and hides "
        + hidden()
        + " of the flux."
        + (network.unlabelled() == 0
            ? ""
            : " There is no room for " + Words.count(network.unlabelled(), "label") + ".");
  }
}

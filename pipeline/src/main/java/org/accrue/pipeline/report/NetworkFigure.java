package org.accrue.pipeline.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.accrue.pipeline.report.Fluxes.Edge;
import org.accrue.pipeline.report.Svg.Anchor;

/** The pathway network at one flux threshold. */
final class NetworkFigure {
  private static final double[] CV_BOUNDS = {0.25, 0.5, 1, 2};
  private static final double THICKEST = 13;
  private static final double THINNEST = 0.6;
  private static final double WIDEST_NAME = 150;
  private static final double LABEL_HEIGHT = 13;
  private static final double[] LABEL_PLACES = {0.5, 0.62, 0.38, 0.74, 0.26, 0.8, 0.2};

  /** With more features the likeliest path is not traced, and empty layers are folded away. */
  private static final int MOST_TRACED = 24;

  private record Gain(String from, String to, int feature) {}

  private final Results results;
  private final List<Edge> edges;
  private final double threshold;
  private final Svg svg = new Svg();
  private final List<Gain> traced = new ArrayList<>();
  private final List<double[]> labelBoxes = new ArrayList<>();
  private final Set<Integer> labelled = new TreeSet<>();
  private final Layers layers;
  private final double[] shown;
  private final double[] heights;
  private final double width;
  private final boolean numbered;
  private int unlabelled;

  private NetworkFigure(
      Results results, List<Integer> likeliest, List<Edge> edges, double threshold) {
    this.results = results;
    this.edges = edges;
    this.threshold = threshold;
    int features = results.features();
    layers = new Layers(features);
    shown = new double[features];
    heights = new double[features + 1];
    Set<String> drawn = new HashSet<>();
    for (Edge edge : edges) {
      layers.join(edge.from(), edge.to(), Math.sqrt(edge.flux().value()));
      shown[edge.step()] += edge.flux().value();
      drawn.add(edge.from() + edge.feature());
    }
    char[] state = "0".repeat(features).toCharArray();
    for (int feature : features <= MOST_TRACED ? likeliest : List.<Integer>of()) {
      String from = new String(state);
      state[feature] = '1';
      if (!drawn.contains(from + feature)) {
        traced.add(new Gain(from, new String(state), feature));
        layers.join(from, new String(state), Math.sqrt(threshold));
      }
    }
    int fullest = 0;
    double longest = 0;
    for (int step = 0; step < features; step++) {
      fullest = Math.max(fullest, Math.max(layers.size(step), layers.size(step + 1)));
      longest = Math.max(longest, Labels.width(results.name(step), Svg.SMALL));
    }
    numbered = longest > WIDEST_NAME;
    width = Math.max(Math.min(760, 130 * fullest + 60), 24 * fullest);
    layers.arrange(width);
    double tall = Math.max(52, Math.min(96, 760.0 / features));
    for (int step = 0; step < features; step++) {
      boolean first = step == 0 || shown[step - 1] > 0;
      double empty = features <= MOST_TRACED ? 34 : first ? 56 : 0;
      int crowd = Math.max(layers.size(step), layers.size(step + 1));
      heights[step + 1] =
          heights[step] + (shown[step] > 0 ? Math.max(tall, Math.min(110, 10 * crowd)) : empty);
    }
  }

  /** Draws edges, which come heaviest first, and traces the rest of the likeliest path. */
  static Figure draw(Results results, List<Integer> likeliest, List<Edge> edges, double threshold) {
    return new NetworkFigure(results, likeliest, edges, threshold).draw();
  }

  private Figure draw() {
    drawSteps();
    Set<String> states = new TreeSet<>(List.of("0".repeat(shown.length), "1".repeat(shown.length)));
    for (Gain gain : traced) {
      line(gain.from, gain.to, Palette.GREY, 1.2).set("stroke-dasharray", "2 3");
      svg.tip(
          heading(gain.from, gain.feature)
              + "\nOn the likeliest path, with a flux below the threshold");
      states.addAll(List.of(gain.from, gain.to));
    }
    for (int at = edges.size() - 1; at >= 0; at--) {
      Edge edge = edges.get(at);
      line(edge.from(), edge.to(), colour(edge.cv()), thickness(edge.flux().value()));
      svg.set("class", "edge").tip(describe(edge));
      states.addAll(List.of(edge.from(), edge.to()));
    }
    for (String state : states) {
      svg.circle(x(state), y(state), 4, Palette.WHITE).stroke(Palette.INK, 1.2);
      svg.tip("State: " + members(state));
    }
    svg.text(x("0".repeat(shown.length)), -16, "none " + results.gained(), Anchor.MIDDLE, Svg.FONT);
    svg.text(
        x("1".repeat(shown.length)),
        heights[shown.length] + 17,
        "all " + results.gained(),
        Anchor.MIDDLE,
        Svg.FONT);
    for (Edge edge : edges) {
      label(edge.from(), edge.to(), edge.feature(), Palette.INK, describe(edge));
    }
    for (Gain gain : traced) {
      label(gain.from, gain.to, gain.feature, Palette.GREY, heading(gain.from, gain.feature));
    }
    drawLegend();
    return svg.figure("network", "Pathways", caption());
  }

  private double x(String state) {
    return layers.size(Fluxes.depth(state)) == 0 ? width / 2 : layers.x(state);
  }

  private double y(String state) {
    return heights[Fluxes.depth(state)];
  }

  private Svg line(String from, String to, String colour, double thickness) {
    return svg.line(x(from), y(from), x(to), y(to), colour, thickness)
        .set("stroke-linecap", "round");
  }

  private double thickness(double flux) {
    return Math.max(THINNEST, THICKEST * flux / edges.get(0).flux().value());
  }

  private boolean isColoured() {
    return results.replicates() > 1;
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
    svg.heading(-8, -16, "Step", Anchor.END);
    svg.heading(width + 8, -16, "Flux shown", Anchor.START);
    for (int step = 0, next; step < shown.length; step = next) {
      next = step + 1;
      while (next < shown.length && heights[next + 1] == heights[next]) {
        next++;
      }
      double y = (heights[step] + heights[next]) / 2;
      svg.line(0, heights[step], width, heights[step], Palette.GRID, 0.7);
      svg.text(-8, y, next == step + 1 ? "" + next : (step + 1) + "–" + next, Anchor.END, Svg.FONT);
      svg.rect(width + 8, y - 4, 36, 8, Palette.GRID);
      svg.rect(width + 8, y - 4, 36 * Math.min(1, shown[step]), 8, Palette.GREY);
      svg.text(width + 49, y, Words.percent(Math.min(1, shown[step])), Anchor.START, Svg.SMALL);
      if (shown[step] == 0 && shown.length > MOST_TRACED) {
        svg.text(width / 2, y, "no edge reaches the threshold", Anchor.MIDDLE, Svg.FONT);
        svg.set("fill", Palette.GREY);
      }
    }
    svg.line(0, heights[shown.length], width, heights[shown.length], Palette.GRID, 0.7);
  }

  /** Puts a label at the first place along its edge that no heavier edge's label has taken. */
  private void label(String from, String to, int feature, String ink, String tip) {
    String text = numbered ? Integer.toString(feature + 1) : results.name(feature);
    double half = Labels.width(text, Svg.SMALL) / 2 + 1.5;
    for (double place : LABEL_PLACES) {
      double x = x(from) + place * (x(to) - x(from));
      double y = y(from) + place * (y(to) - y(from));
      boolean free =
          x - half > -4 && x + half < width + 4 && Math.min(y - y(from), y(to) - y) > 10.5;
      for (int at = 0; free && at < labelBoxes.size(); at++) {
        double[] box = labelBoxes.get(at);
        free = Math.abs(box[1] - y) > LABEL_HEIGHT || Math.abs(box[0] - x) > box[2] + half + 1;
      }
      if (free) {
        labelBoxes.add(new double[] {x, y, half});
        labelled.add(feature);
        svg.rect(x - half, y - LABEL_HEIGHT / 2, 2 * half, LABEL_HEIGHT, Palette.WHITE);
        svg.set("rx", 3).set("fill-opacity", 0.9).tip(tip);
        svg.text(x, y, text, Anchor.MIDDLE, Svg.SMALL).set("fill", ink);
        return;
      }
    }
    unlabelled++;
  }

  private String members(String state) {
    List<String> names = new ArrayList<>();
    for (int feature = state.indexOf('1');
        feature >= 0;
        feature = state.indexOf('1', feature + 1)) {
      names.add(results.name(feature));
    }
    return names.isEmpty() ? "none" : Words.list(names, 24);
  }

  private String heading(String from, int feature) {
    return results.name(feature)
        + " "
        + results.gained()
        + " at step "
        + (Fluxes.depth(from) + 1)
        + "\nAfter: "
        + members(from);
  }

  private String describe(Edge edge) {
    return heading(edge.from(), edge.feature())
        + "\nFlux "
        + edge.flux().asProbability()
        + (Double.isNaN(edge.cv()) ? "" : ", CV " + Words.number(edge.cv(), 2))
        + "\nProbability from this state "
        + Words.probability(edge.probability());
  }

  private void drawLegend() {
    Legend legend = new Legend(svg, 0).title("Flux");
    int keys = 0;
    for (double key : new double[] {1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001}) {
      if (key <= edges.get(0).flux().value() && keys++ < 3) {
        legend.line(
            isColoured() ? Palette.GREY : Palette.BLUE, thickness(key), Words.number(key, 1));
      }
    }
    if (!traced.isEmpty()) {
      legend.dotted(Palette.GREY, "likeliest path, below " + Words.number(threshold, 6));
    }
    if (isColoured()) {
      legend.title("Bootstrap CV");
      List<String> bins = List.of("under 0.25", "0.25 to 0.5", "0.5 to 1", "1 to 2", "2 or more");
      for (int bin = 0; bin < bins.size(); bin++) {
        legend.line(Palette.DARK_TO_LIGHT.get(bin), 6, bins.get(bin));
      }
    }
    if (numbered) {
      legend.title("Features");
      for (int feature : labelled) {
        legend.note((feature + 1) + ": " + Labels.shorten(results.name(feature), 560, 11));
      }
    }
  }

  private String caption() {
    double sum = 0;
    for (double flux : shown) {
      sum += flux;
    }
    return "Each circle is a set of features, and each edge is labelled with the next to be "
        + results.gained()
        + ". Its width is its flux: the probability that a lineage's full path takes it. "
        + (isColoured()
            ? "Its colour is the coefficient of variation (CV) of that flux over "
                + Words.count(results.replicates(), "bootstrap replicate")
                + "; darker is surer. "
            : "")
        + "The threshold of "
        + Words.number(threshold, 6)
        + " leaves "
        + Words.count(edges.size(), "edge")
        + " and hides "
        + Words.percent(Math.max(0, 1 - sum / shown.length))
        + " of the flux."
        + (unlabelled == 0
            ? ""
            : " There is no room for " + Words.count(unlabelled, "label") + ".");
  }
}

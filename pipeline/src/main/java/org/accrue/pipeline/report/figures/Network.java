package org.accrue.pipeline.report.figures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.accrue.pipeline.report.data.Fluxes.Edge;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.EdgeLabels;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Layers;
import org.accrue.pipeline.report.draw.Svg;
import org.jspecify.annotations.Nullable;

/** Where everything in a pathway network goes: its layers, states and labels. */
final class Network {
  private static final double WIDEST_NAME = 150;

  /** With more features, only the start of the likeliest path is traced. */
  private static final int MOST_TRACED = 24;

  private static final int START_TRACED = 10;

  /** A line of the figure. Without an edge, it is a step of the likeliest path that has none. */
  static final class Link {
    final String from;
    final String to;
    final int feature;
    final int step;
    final @Nullable Edge edge;
    double top;
    double bottom;

    /** How far down its label is, or NaN if there is no room for one. */
    double place;

    private Link(String from, int feature, int step, @Nullable Edge edge) {
      this.from = from;
      this.to = from.substring(0, feature) + '1' + from.substring(feature + 1);
      this.feature = feature;
      this.step = step;
      this.edge = edge;
    }
  }

  /** The links of each step, heaviest first. */
  final List<List<Link>> steps = new ArrayList<>();

  /** The flux that is drawn at each step, of 1. */
  final double[] shown;

  /** The y of each layer. Steps with no links are folded into the first of their run. */
  final double[] heights;

  final double width;
  private final ResultFolder results;
  private boolean numbered;
  private int unlabelled;

  /** Lays out edges, which come heaviest first, and the rest of the likeliest path. */
  Network(ResultFolder results, List<Integer> likeliest, List<Edge> edges) {
    this.results = results;
    int features = results.features();
    shown = new double[features];
    heights = new double[features + 1];
    for (int step = 0; step < features; step++) {
      steps.add(new ArrayList<>());
    }
    Layers layers = new Layers(features);
    Set<String> drawn = new HashSet<>();
    for (Edge edge : edges) {
      add(new Link(edge.from(), edge.feature(), edge.step(), edge), edge, layers);
      shown[edge.step()] += edge.flux().value();
      drawn.add(edge.from() + edge.feature());
    }
    String state = "0".repeat(features);
    for (int step = 0; step < (features <= MOST_TRACED ? features : START_TRACED); step++) {
      Link link = new Link(state, likeliest.get(step), step, null);
      if (!drawn.contains(state + link.feature)) {
        add(link, edges.get(edges.size() - 1), layers);
      }
      state = link.to;
    }
    int fullest = 0;
    double longest = 0;
    for (int step = 0; step < features; step++) {
      int links = steps.get(step).size();
      fullest = Math.max(fullest, Math.max(layers.size(step), layers.size(step + 1)));
      longest = Math.max(longest, Labels.width(results.name(step), Svg.SMALL));
      boolean folded = links == 0 && step > 0 && steps.get(step - 1).isEmpty();
      double tall =
          Math.max(Math.max(56, Math.min(90, 700.0 / features)), Math.min(110, 9 * links));
      heights[step + 1] =
          heights[step] + (folded ? 0 : links > 1 ? tall : links == 1 && features > 8 ? 42 : 56);
    }
    width = Math.max(Math.min(760, 130 * Math.max(2, fullest) + 100), 24 * fullest);
    layers.arrange(width);
    for (List<Link> links : steps) {
      for (Link link : links) {
        link.top = layers.x(link.from);
        link.bottom = layers.x(link.to);
      }
    }
    numbered = longest > WIDEST_NAME;
    placeLabels();
    if (!numbered && unlabelled > 0 && longest > 3 * Svg.SMALL) {
      numbered = true;
      placeLabels();
    }
  }

  private void add(Link link, Edge weight, Layers layers) {
    steps.get(link.step).add(link);
    layers.join(link.from, link.to, Math.sqrt(weight.flux().value()));
  }

  private void placeLabels() {
    unlabelled = 0;
    for (int step = 0; step < steps.size(); step++) {
      List<Link> links = steps.get(step);
      double[] tops = new double[links.size()];
      double[] bottoms = new double[links.size()];
      double[] halves = new double[links.size()];
      for (int at = 0; at < links.size(); at++) {
        tops[at] = links.get(at).top;
        bottoms[at] = links.get(at).bottom;
        halves[at] = halfWidth(links.get(at));
      }
      double[] places =
          EdgeLabels.place(tops, bottoms, halves, width, heights[step + 1] - heights[step]);
      for (int at = 0; at < links.size(); at++) {
        links.get(at).place = places[at];
        unlabelled += Double.isNaN(places[at]) ? 1 : 0;
      }
    }
  }

  /** Returns whether labels are the features' numbers, because their names do not fit. */
  boolean isNumbered() {
    return numbered;
  }

  int unlabelled() {
    return unlabelled;
  }

  String label(Link link) {
    return numbered ? Integer.toString(link.feature + 1) : results.name(link.feature);
  }

  double halfWidth(Link link) {
    return Labels.width(label(link), Svg.SMALL) / 2 + 2;
  }
}

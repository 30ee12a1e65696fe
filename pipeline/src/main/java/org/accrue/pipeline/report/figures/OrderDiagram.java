package org.accrue.pipeline.report.figures;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.pipeline.report.data.Arrows;
import org.accrue.pipeline.report.data.Ordering;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Layers;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;

/** The firm orderings, as boxes and arrows from early at the top to late at the bottom. */
public final class OrderDiagram {
  /** Past this many boxes or arrows, the features with the fewest orderings are left out. */
  private static final int MOST_BOXES = 20;

  private static final int MOST_ARROWS = 26;
  private static final int MOST_LINES = 8;
  private static final double LINE = 17;
  private static final double PADDING = 8;
  private static final double GAP = 16;
  private static final double DROP = 44;

  /** A box, or a point through which an arrow passes a layer. */
  private static final class Place {
    final String key;
    final List<String> lines;
    double x;

    Place(String key, List<String> lines) {
      this.key = key;
      this.lines = lines;
    }

    double width() {
      return lines.stream()
          .mapToDouble(line -> Labels.width(line, Svg.FONT) + 2 * PADDING)
          .max()
          .orElse(0);
    }

    double height() {
      return lines.size() * LINE + PADDING;
    }
  }

  private final ResultFolder results;
  private final Ordering ordering;
  private final Arrows arrows;
  private final List<List<Place>> layers = new ArrayList<>();
  private final List<Place> ofBoxes = new ArrayList<>();
  private final List<List<Place>> routes = new ArrayList<>();
  private final double[] tops;
  private final Svg svg = new Svg();

  private OrderDiagram(ResultFolder results, Arrows arrows) throws IOException {
    this.results = results;
    this.arrows = arrows;
    ordering = results.ordering();
    int depth = arrows.boxes.stream().mapToInt(Arrows.Box::depth).max().orElseThrow();
    IntStream.rangeClosed(0, depth).forEach(unused -> layers.add(new ArrayList<>()));
    for (Arrows.Box box : arrows.boxes) {
      List<String> lines = box.features().stream().map(results::label).toList();
      ofBoxes.add(
          place(
              box.depth(),
              lines.size() <= MOST_LINES
                  ? lines
                  : Stream.concat(
                          lines.stream().limit(MOST_LINES - 1),
                          Stream.of("and " + (lines.size() - MOST_LINES + 1) + " more"))
                      .toList()));
    }
    arrange();
    tops = new double[depth + 2];
    for (int at = 0; at <= depth; at++) {
      tops[at + 1] =
          tops[at] + DROP + layers.get(at).stream().mapToDouble(Place::height).max().orElseThrow();
    }
  }

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    Ordering ordering = results.ordering();
    List<Integer> features = Arrows.sorted(ordering.earliestFirst(), ordering::stands);
    Arrows arrows = new Arrows(features, ordering::stands);
    int ordered = arrows.boxes.stream().mapToInt(box -> box.features().size()).sum();
    long[] counts =
        IntStream.range(0, features.size())
            .mapToLong(
                one ->
                    features.stream()
                        .filter(other -> ordering.stands(one, other) || ordering.stands(other, one))
                        .count())
            .toArray();
    Deque<Integer> fewestFirst =
        new ArrayDeque<>(
            features.stream()
                .sorted(Comparator.comparingLong(feature -> counts[feature]))
                .toList());
    while (arrows.boxes.size() > MOST_BOXES || arrows.arrows.size() > MOST_ARROWS) {
      for (int dropped = Math.max(1, features.size() / 20); dropped > 0; dropped--) {
        features.remove(fewestFirst.pop());
      }
      arrows = new Arrows(features, ordering::stands);
    }
    if (!arrows.boxes.isEmpty()) {
      page.figure(new OrderDiagram(results, arrows).draw(ordered));
    }
  }

  private Place place(int depth, List<String> lines) {
    Place place = new Place(depth + " " + layers.get(depth).size(), lines);
    layers.get(depth).add(place);
    return place;
  }

  private void arrange() {
    Layers order = new Layers(layers.size());
    for (Arrows.Arrow arrow : arrows.arrows) {
      List<Place> route = new ArrayList<>(List.of(ofBoxes.get(arrows.boxes.indexOf(arrow.from()))));
      for (int depth = arrow.from().depth() + 1; depth <= arrow.to().depth(); depth++) {
        route.add(
            depth == arrow.to().depth()
                ? ofBoxes.get(arrows.boxes.indexOf(arrow.to()))
                : place(depth, List.of()));
        order.join(route.get(route.size() - 2).key, depth - 1, route.get(route.size() - 1).key, 1);
      }
      routes.add(route);
    }
    order.arrange(1000);
    for (List<Place> layer : layers) {
      layer.sort(Comparator.comparingDouble(place -> order.x(place.key)));
      double left = -layer.stream().mapToDouble(place -> place.width() + GAP).sum() / 2;
      for (Place place : layer) {
        place.x = left + (place.width() + GAP) / 2;
        left += place.width() + GAP;
      }
    }
  }

  private Figure draw(int ordered) {
    for (int at = 0; at < routes.size(); at++) {
      drawArrow(arrows.arrows.get(at), routes.get(at));
    }
    List<Integer> drawn = new ArrayList<>();
    for (int at = 0; at < ofBoxes.size(); at++) {
      Place place = ofBoxes.get(at);
      Arrows.Box box = arrows.boxes.get(at);
      drawn.addAll(box.features());
      svg.rect(
              place.x - place.width() / 2,
              tops[box.depth()],
              place.width(),
              place.height(),
              "#eaf3fa")
          .set("rx", 5)
          .stroke("#7fb0d4", 1)
          .tip(String.join(", ", results.names(box.features())));
      for (int line = 0; line < place.lines.size(); line++) {
        svg.text(
            place.x,
            tops[box.depth()] + PADDING / 2 + (line + 0.5) * LINE,
            place.lines.get(line),
            Svg.Anchor.MIDDLE,
            Svg.FONT);
      }
    }
    List<Integer> rest =
        ordering.earliestFirst().stream().filter(feature -> !drawn.contains(feature)).toList();
    List<String> implied =
        arrows.onlyImplied.stream()
            .map(pair -> String.join(" before ", results.names(pair)))
            .toList();
    String kind = results.isTested() ? "firm" : "usual";
    return svg.figure(
        "order",
        results.isTested()
            ? "The firm orderings"
            : results.isSimulated() ? "The usual orderings" : "The usual orderings, untested",
        "An arrow means that one feature is "
            + results.gained()
            + " before another in at least three lineages of four"
            + (results.isTested() ? ", and that the data are enough to say so." : ".")
            + " Arrows that follow from others are left out, and features in one box have no "
            + kind
            + " order among themselves."
            + (implied.isEmpty()
                ? ""
                : " Not "
                    + kind
                    + ", though arrows lead from one to the other: "
                    + Words.list(implied, 5)
                    + ".")
            + (rest.isEmpty()
                ? ""
                : drawn.size() < ordered
                    ? " Only the "
                        + drawn.size()
                        + " features with the most "
                        + kind
                        + " orderings are drawn; precedence.tsv has all."
                    : " No " + kind + " place: " + Words.list(results.names(rest), 10) + "."));
  }

  private void drawArrow(Arrows.Arrow arrow, List<Place> route) {
    int depth = arrow.from().depth();
    Place target = route.get(route.size() - 1);
    // Heads are spread along the top of a box, toward where each comes from.
    double end =
        target.x
            + Math.max(-1, Math.min(1, (route.get(route.size() - 2).x - target.x) / 160))
                * (target.width() / 2 - PADDING);
    StringBuilder path = new StringBuilder();
    double x = route.get(0).x;
    point(path.append('M'), x, tops[depth] + route.get(0).height());
    for (Place place : route.subList(1, route.size())) {
      double top = tops[++depth];
      double to = place == target ? end : place.x;
      point(path.append('L'), x, top - DROP);
      point(path.append('C'), x, top - DROP / 2);
      point(path.append(' '), to, top - DROP / 2 - 6);
      point(path.append(' '), to, top - 6);
      x = to;
      svg.include(x, top);
    }
    String tip =
        arrow.from().features().stream()
            .flatMap(
                first ->
                    arrow.to().features().stream()
                        .map(
                            second ->
                                results.name(first)
                                    + " before "
                                    + results.name(second)
                                    + ": "
                                    + ordering.before(first, second).asProbability()))
            .limit(MOST_LINES)
            .collect(joining("\n"));
    svg.path(path, "none")
        .stroke(Palette.GREY, 1.6)
        .set("stroke-dasharray", results.isTested() || results.isSimulated() ? "none" : "5 3")
        .tip(tip);
    StringBuilder head = new StringBuilder();
    point(head.append('M'), end, tops[depth]);
    svg.path(head.append("l-4 -8h8z"), Palette.GREY).tip(tip);
  }

  private static void point(StringBuilder path, double x, double y) {
    Svg.append(Svg.append(path, x).append(' '), y);
  }
}

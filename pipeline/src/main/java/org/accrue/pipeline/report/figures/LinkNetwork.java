package org.accrue.pipeline.report.figures;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accrue.pipeline.report.data.Links;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;

/** The likely links of a posterior, between features that stand in two facing arcs. */
public final class LinkNetwork {
  private static final int MOST_LINKS = 24;

  /** Links that are not firm are drawn only to make up this number. */
  private static final int FEW_LINKS = 12;

  private static final double ROW = 52;
  private static final double HALF_WIDTH = 170;

  private record Point(double x, double y) {}

  private final ResultFolder results;
  private final List<Links.Row> links;
  private final Map<Integer, Point> places = new LinkedHashMap<>();
  private final List<Point> labels = new ArrayList<>();
  private final Svg svg = new Svg();

  private LinkNetwork(ResultFolder results, List<Links.Row> links) {
    this.results = results;
    this.links = links;
    Set<Integer> ring = new LinkedHashSet<>();
    links.forEach(link -> visit(link.first(), ring));
    int side = (ring.size() + 1) / 2;
    double row = Math.max(38, Math.min(ROW * 1.6, 6 * ROW / side));
    for (int feature : ring) {
      int at = places.size();
      // Down the right side and up the left, so that neighbours in the ring are neighbours on the
      // page.
      double height = (at < side ? at : 2 * side - 1 - at) - (side - 1) / 2.0;
      double bulge = 0.2 + 0.8 * Math.cos(Math.PI * height / side);
      places.put(
          feature,
          new Point((at < side ? 1 : -1) * (side <= 2 ? 0.45 : bulge) * HALF_WIDTH, row * height));
    }
  }

  /** Follows the surest links first, which keeps most lines short. */
  private void visit(int feature, Set<Integer> ring) {
    if (ring.add(feature)) {
      links.stream()
          .filter(link -> link.first() == feature || link.second() == feature)
          .forEach(link -> visit(link.first() + link.second() - feature, ring));
    }
  }

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (!results.hasDraws() || results.features() == 1) {
      return;
    }
    Links all = new Links(results);
    if (all.firm().isEmpty()) {
      page.paragraph(
          results.summary().options().interactions().equals("none")
              ? "Links between features were not allowed for."
              : "No link between features is firm. That does not show that there is none.");
    }
    List<Links.Row> likely = all.likely();
    if (!likely.isEmpty()) {
      List<Links.Row> shown =
          likely.stream()
              .sorted(Comparator.comparing(link -> !link.firm()))
              .limit(Math.max(FEW_LINKS, Math.min(MOST_LINKS, all.firm().size())))
              .toList();
      page.figure(new LinkNetwork(results, shown).draw(likely.size()));
    }
  }

  private static String colour(Links.Row link) {
    return link.promotes() ? Palette.BLUE : Palette.VERMILION;
  }

  private Point along(Links.Row link, double share) {
    Point from = requireNonNull(places.get(link.first()));
    Point to = requireNonNull(places.get(link.second()));
    return new Point(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  }

  private Figure draw(int likely) {
    for (Links.Row link : links) {
      svg.line(
              along(link, 0).x,
              along(link, 0).y,
              along(link, 1).x,
              along(link, 1).y,
              colour(link),
              link.firm() ? 3 : 1.2)
          .set("stroke-dasharray", link.firm() ? "none" : "4 3")
          .tip(
              results.name(link.first())
                  + " and "
                  + results.name(link.second())
                  + "\n"
                  + (link.promotes() ? "Faster" : "Slower")
                  + ", with probability "
                  + Words.posterior(link.probability()));
    }
    links.forEach(this::label);
    places.forEach(
        (feature, place) -> {
          svg.circle(place.x, place.y, 5, Palette.INK);
          svg.text(
                  place.x + Math.copySign(12, place.x),
                  place.y,
                  results.label(feature),
                  place.x > 0 ? Svg.Anchor.START : Svg.Anchor.END,
                  Svg.FONT)
              .tip(results.name(feature));
        });
    new Legend(svg, -HALF_WIDTH - 30)
        .line(Palette.BLUE, 3, "▲ faster")
        .line(Palette.VERMILION, 3, "▼ slower")
        .dotted(Palette.GREY, "possible, but not firm");
    return svg.figure(
        "links",
        "The links",
        "A line means that "
            + results.having()
            + " one feature changes how fast the other is "
            + results.gained()
            + ", and its number is the probability of that. It does not say which acts on which, and a cause that they share would look the same."
            + (links.size() < likely
                ? " These are the surest " + links.size() + " of " + likely + "; links.tsv has all."
                : ""));
  }

  /** Puts a link's sign and probability on the first free spot of its line, if there is one. */
  private void label(Links.Row link) {
    for (double share : new double[] {0.5, 0.35, 0.65, 0.22, 0.78}) {
      Point spot = along(link, share);
      if (labels.stream()
              .noneMatch(
                  other -> Math.abs(other.x - spot.x) < 52 && Math.abs(other.y - spot.y) < 15)
          && places.values().stream()
              .noneMatch(
                  node ->
                      Math.abs(node.y - spot.y) < 13
                          && (Math.signum(node.x) * (spot.x - node.x) > -31))) {
        labels.add(spot);
        svg.rect(spot.x - 25, spot.y - 7, 50, 14, Palette.WHITE)
            .set("rx", 7)
            .stroke(colour(link), 0.8);
        svg.text(
            spot.x,
            spot.y,
            (link.promotes() ? "▲ " : "▼ ") + Words.posterior(link.probability()),
            Svg.Anchor.MIDDLE,
            Svg.SMALL);
        return;
      }
    }
  }
}

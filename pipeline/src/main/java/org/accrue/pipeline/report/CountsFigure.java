package org.accrue.pipeline.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.accrue.pipeline.report.Svg.Anchor;

/** The way from the tips that were read to the pairs that were kept. */
final class CountsFigure {
  private static final double WIDTH = 400;

  private static final Map<String, String> REASONS =
      Map.of(
          "internal", "do not end in a tip",
          "dependent", "in a clade that keeps another tip",
          "unchanged", "the same at both ends",
          "sibling", "the parent keeps another tip");

  private final Svg svg = new Svg();
  private final double most;
  private double y;

  private CountsFigure(double most) {
    this.most = most;
  }

  static Figure draw(Results results) {
    int tips = results.count("counts", "tips");
    int rows = results.count("counts", "rows");
    int edges = results.count("counts", "edges");
    CountsFigure figure = new CountsFigure(Math.max(Math.max(1, tips), Math.max(rows, edges)));
    figure.bar("Tips in the tree", tips, Palette.SKY);
    figure.bar("Rows read", rows, Palette.SKY);
    figure.bar("Tips with a row", results.count("counts", "matched"), Palette.SKY);
    figure.y += 8;
    figure.bar("Edges", edges, results.isWholeTree() ? Palette.PRESENT : Palette.SKY);
    Map<String, Integer> dropped = new LinkedHashMap<>();
    results.value(
        json -> {
          json.getAsJsonObject()
              .asMap()
              .forEach((reason, count) -> dropped.put(reason, count.getAsInt()));
          return dropped;
        },
        dropped,
        "counts",
        "dropped");
    dropped.forEach(
        (reason, count) ->
            figure.bar("less: " + REASONS.getOrDefault(reason, reason), count, Palette.FAINT));
    if (!results.isWholeTree()) {
      figure.bar("Pairs kept", results.count("counts", "kept"), Palette.PRESENT);
    }
    Legend legend = new Legend(figure.svg, 0).swatch(Palette.SKY, "read");
    if (!dropped.isEmpty()) {
      legend.swatch(Palette.FAINT, "dropped");
    }
    legend.swatch(Palette.PRESENT, "used");
    return figure.svg.figure(
        "counts",
        "From tips to observations",
        "Tips without a row are removed from the tree. "
            + (results.isWholeTree()
                ? "The tree method then uses every edge."
                : "Each remaining edge gives a pair of ancestor and descendant, and the rule '"
                    + results.text("options", "independence")
                    + "' decides which are kept."));
  }

  private void bar(String label, int count, String colour) {
    svg.text(-8, y + 8, label, Anchor.END, Svg.FONT);
    svg.rect(0, y, WIDTH * count / most, 16, colour);
    svg.text(WIDTH * count / most + 6, y + 8, Words.whole(count), Anchor.START, Svg.FONT);
    y += 22;
  }
}

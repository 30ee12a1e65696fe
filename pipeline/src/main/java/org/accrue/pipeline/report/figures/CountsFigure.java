package org.accrue.pipeline.report.figures;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Map;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Counts;

/** The way from the tips that were read to the pairs that were kept. */
public final class CountsFigure {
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

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (results.hasAncestors()) {
      // Nothing is pruned, so the bars would only repeat the number of tips.
      page.fileOnly(draw(results));
      Counts counts = results.counts();
      page.paragraph(
          "The analysis used "
              + Words.whole(counts.tipsUsed())
              + " of the tree's "
              + Words.count(requireNonNullElse(counts.tips(), 0), "tip")
              + ".");
    } else if (results.hasTree()) {
      page.figure(draw(results));
    }
  }

  static Figure draw(ResultFolder results) {
    int tips = requireNonNullElse(results.counts().tips(), 0);
    int rows = results.counts().rows();
    int edges = requireNonNullElse(results.counts().edges(), 0);
    CountsFigure figure = new CountsFigure(Math.max(Math.max(1, tips), Math.max(rows, edges)));
    figure.bar("Tips in the tree", tips, Palette.SKY);
    figure.bar("Rows read", rows, Palette.SKY);
    figure.bar("Tips with a row", results.counts().tipsUsed(), Palette.SKY);
    figure.y += 8;
    figure.bar("Edges", edges, results.hasAncestors() ? Palette.PRESENT : Palette.SKY);
    Map<String, Integer> dropped = requireNonNullElse(results.counts().dropped(), Map.of());
    dropped.forEach(
        (reason, count) ->
            figure.bar("less: " + REASONS.getOrDefault(reason, reason), count, Palette.FAINT));
    if (!results.hasAncestors()) {
      figure.bar("Pairs kept", results.counts().kept(), Palette.PRESENT);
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
            + (results.hasAncestors()
                ? "Every edge is then used."
                : "Each remaining edge gives a pair of ancestor and descendant, and the rule '"
                    + results.summary().options().independence()
                    + "' decides which are kept."));
  }

  private void bar(String label, int count, String colour) {
    svg.text(-8, y + 8, label, Anchor.END, Svg.FONT);
    svg.rect(0, y, WIDTH * count / most, 16, colour);
    svg.text(WIDTH * count / most + 6, y + 8, Words.whole(count), Anchor.START, Svg.FONT);
    y += 22;
  }
}

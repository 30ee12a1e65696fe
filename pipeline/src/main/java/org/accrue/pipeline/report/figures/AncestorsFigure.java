package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.accrue.pipeline.report.data.Posteriors;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.data.TipRows;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;
import org.accrue.pipeline.report.draw.Words;

/** The tree once for each feature, with the lineages that have it picked out. */
public final class AncestorsFigure {
  private static final int MOST_PANELS = 24;
  private static final double WIDTH = 132;

  private static final double[] BOUNDS = {0.2, 0.8};
  private static final List<String> COLOURS = List.of("#c9ced4", Palette.ORANGE, Palette.PRESENT);

  private AncestorsFigure() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (results.hasAncestors()) {
      page.figure(draw(results, results.tips(), results.posteriors()));
    }
  }

  static Figure draw(ResultFolder results, TipRows tips, Posteriors posteriors) {
    // In a panel this narrow, a few long branches would squeeze out the rest.
    Branches branches = new Branches(tips, false);
    List<Integer> features = new ArrayList<>(tips.columns);
    features.sort(Comparator.comparingDouble(feature -> -posteriors.gains(feature)));
    int panels = Math.min(MOST_PANELS, features.size());
    while (panels > 1 && posteriors.gains(features.get(panels - 1)) < 0.05) {
      panels--;
    }
    features = features.subList(0, panels).stream().sorted().toList();
    int lines = (features.size() + 5) / 6;
    int across = (features.size() + lines - 1) / lines;
    double height = lines > 2 ? 200 : Math.max(120, Math.min(380, 3.0 * tips.rows.size()));
    double rowHeight = height / tips.rows.size();
    double stroke = Math.max(0.35, Math.min(1.4, rowHeight / 2));
    String noun = results.isOfLosses() ? " losses" : " gains";
    Svg svg = new Svg();
    for (int at = 0; at < features.size(); at++) {
      int feature = features.get(at);
      int line = at / across;
      double x = (WIDTH + 18) * (at % across);
      double y = (height + 52) * line;
      svg.text(
          x,
          y - 26,
          Labels.shorten(results.label(feature), WIDTH + 8, 11),
          Anchor.START,
          Svg.SMALL);
      svg.set("font-weight", "bold").tip(results.name(feature));
      svg.text(
          x, y - 12, Words.fixed(posteriors.gains(feature), 1) + noun, Anchor.START, Svg.SMALL);
      for (int shade = 0; shade < COLOURS.size(); shade++) {
        int own = shade;
        branches
            .draw(
                svg,
                x,
                y,
                WIDTH,
                rowHeight,
                node -> shade(posteriors.present(node, feature)) == own)
            .stroke(COLOURS.get(shade), stroke);
      }
    }
    new Legend(svg, 0)
        .title("Probability of " + results.meaning(true))
        .line(COLOURS.get(0), 3, "under " + BOUNDS[0])
        .line(COLOURS.get(1), 3, BOUNDS[0] + " to " + BOUNDS[1])
        .line(COLOURS.get(2), 3, BOUNDS[1] + " or more");
    return svg.figure(
        "ancestors",
        "Ancestors",
        "A branch is coloured by the probability that the feature has been "
            + results.gained()
            + " by its end; one that leads to a known call shows that call. Under each name is the"
            + " expected number of independent"
            + noun
            + " on the tree. Branch lengths are not drawn."
            + (features.size() < results.features()
                ? " Of "
                    + results.features()
                    + " features, only the "
                    + features.size()
                    + " with the most"
                    + noun
                    + " are drawn."
                : "")
            + (rowHeight < 1 || tips.pool > 1
                ? " Where branches overlap, the higher probability is on top."
                : ""));
  }

  private static int shade(double probability) {
    return probability < BOUNDS[0] ? 0 : probability < BOUNDS[1] ? 1 : 2;
  }
}

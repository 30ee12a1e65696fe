package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Axis;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.SamplingRecord;

/** How many features the fitted model expects an ancestor and a descendant to have. */
public final class DepthsFigure {
  private static final double WIDTH = 560;
  private static final double HEIGHT = 170;
  private static final int ALWAYS_DRAWN = 16;
  private static final double NEGLIGIBLE = 0.001;

  private DepthsFigure() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (results.summary().has(Keys.SAMPLING)) {
      page.figure(draw(results));
    }
  }

  static Figure draw(ResultFolder results) {
    List<String> names = List.of("ancestors", "descendants");
    SamplingRecord sampling = results.summary().require(Keys.SAMPLING);
    List<List<Double>> series =
        List.of(
            checked(results, "ancestorShares", sampling.ancestorShares()),
            checked(results, "descendantShares", sampling.descendantShares()));
    Svg svg = new Svg();
    Axis shares =
        Axis.of(
            0, Math.max(Collections.max(series.get(0)), Collections.max(series.get(1))), HEIGHT, 0);
    int deepest = results.features();
    while (deepest > ALWAYS_DRAWN
        && Math.max(series.get(0).get(deepest), series.get(1).get(deepest)) < NEGLIGIBLE) {
      deepest--;
    }
    double slot = WIDTH / (deepest + 1);
    shares.drawLeft(svg, 0, WIDTH, "Share");
    for (int depth = 0; depth <= deepest; depth++) {
      if (slot >= 20 || depth % 10 == 0) {
        svg.text(
            (depth + 0.5) * slot,
            HEIGHT + 11,
            Integer.toString(depth),
            Svg.Anchor.MIDDLE,
            Svg.SMALL);
      }
      for (int side = 0; side < 2; side++) {
        double share = series.get(side).get(depth);
        double top = shares.at(share);
        svg.rect(
            (depth + 0.1 + 0.4 * side) * slot,
            top,
            0.4 * slot,
            HEIGHT - top,
            Palette.SERIES.get(side));
        svg.tip(
            "Share of "
                + names.get(side)
                + " with "
                + Words.count(depth, "feature")
                + "\n"
                + Words.probability(share));
      }
    }
    svg.line(0, HEIGHT, WIDTH, HEIGHT, Palette.GREY, 1);
    svg.text(
        WIDTH / 2,
        HEIGHT + 30,
        "Features " + results.gained() + " when sampled",
        Svg.Anchor.MIDDLE,
        Svg.FONT);
    new Legend(svg, 0)
        .swatch(Palette.SERIES.get(0), names.get(0))
        .swatch(Palette.SERIES.get(1), names.get(1));
    return svg.figure(
        "depths",
        "Learnt sampling depths",
        "How far along their paths the ancestors and descendants of the pairs are, as the fit"
            + " estimates it. Learning this keeps features that are often unknown from seeming early."
            + (deepest < results.features()
                ? " Every greater depth has a share under " + NEGLIGIBLE + "."
                : ""));
  }

  private static List<Double> checked(ResultFolder results, String key, List<Double> shares) {
    if (shares.size() != results.features() + 1) {
      throw results.damaged("summary.json", "'" + key + "' does not have a value for each depth.");
    }
    return shares;
  }
}

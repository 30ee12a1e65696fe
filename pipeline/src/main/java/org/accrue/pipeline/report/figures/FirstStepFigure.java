package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.accrue.pipeline.report.data.Ordering;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Axis;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;
import org.accrue.pipeline.report.draw.Words;

/** Histograms, over the bootstrap, of the probability that each feature comes first. */
public final class FirstStepFigure {
  private static final String FILE = "bootstrap.tsv";
  private static final int MOST_FEATURES = 16;
  private static final int BINS = 50;
  private static final double WIDTH = 500;
  private static final double ROW = 32;

  private FirstStepFigure() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (results.replicates() > 0) {
      page.figure(draw(results, results.ordering()));
    }
  }

  static Figure draw(ResultFolder results, Ordering ordering) throws IOException {
    List<List<Double>> values = new ArrayList<>();
    for (int feature = 0; feature < results.features(); feature++) {
      values.add(new ArrayList<>());
    }
    int rows =
        results.read(
            FILE, row -> values.get(row.feature("feature")).add(row.probability("first_step")));
    results.expectRows(FILE, rows, (long) results.features() * results.replicates());
    List<Integer> features = ordering.leaders(MOST_FEATURES);
    double most = ordering.step(features.get(0), 0).value();
    for (int feature : features) {
      for (double value : values.get(feature)) {
        most = Math.max(most, value);
      }
    }
    Svg svg = new Svg();
    Axis axis = Axis.of(0, most, 0, WIDTH);
    axis.drawBelow(
        svg, 0, ROW * features.size(), "Probability of being " + results.gained() + " first");
    double width = WIDTH / BINS;
    for (int row = 0; row < features.size(); row++) {
      int feature = features.get(row);
      int[] counts = new int[BINS];
      for (double value : values.get(feature)) {
        counts[Math.min(BINS - 1, (int) (axis.at(value) / width))]++;
      }
      int tallest = Arrays.stream(counts).max().orElseThrow();
      double floor = ROW * (row + 1);
      Estimate estimate = ordering.step(feature, 0);
      String tip = results.name(feature) + " first\nProbability " + estimate.asProbability();
      svg.line(0, floor, WIDTH, floor, Palette.FAINT, 0.7);
      for (int bin = 0; bin < BINS; bin++) {
        if (counts[bin] > 0) {
          double height = (ROW - 6) * counts[bin] / tallest;
          svg.rect(bin * width, floor - height, width - 0.7, height, Palette.SKY);
          svg.tip(tip + "\n" + Words.count(counts[bin], "replicate") + " in this bar");
        }
      }
      double x = axis.at(estimate.value());
      svg.line(x, floor - ROW + 4, x, floor, Palette.INK, 1.6).tip(tip);
      svg.text(-8, floor - ROW / 2 + 2, results.label(feature), Anchor.END, Svg.FONT);
      svg.text(WIDTH + 10, floor - ROW / 2 + 2, estimate.asProbability(), Anchor.START, 11)
          .set("fill", Palette.GREY);
    }
    new Legend(svg, 0).swatch(Palette.SKY, "replicates").line(Palette.INK, 1.6, "fit to the data");
    return svg.figure(
        "first-step",
        "The first step, over the bootstrap",
        "Histograms of "
            + Words.count(results.replicates(), "replicate")
            + ", each scaled to its tallest bar. On the right are the fit and its "
            + results.interval()
            + "."
            + (features.size() < results.features()
                ? " The " + features.size() + " features likeliest to be first are drawn."
                : ""));
  }
}

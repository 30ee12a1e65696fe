package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.IntervalPlot;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Keys;

/** How fast and how often each feature is gained and lost, and when it first arose. */
public final class RateFigures {
  private static final String RATES = "rates.tsv";
  private static final String TIMES = "times.tsv";

  private RateFigures() {}

  /** Returns a column with its interval for each feature. */
  static List<Estimate> column(
      ResultFolder results, String file, Function<ResultFolder.Row, Estimate> cell)
      throws IOException {
    Map<Integer, Estimate> values = new TreeMap<>();
    results.read(file, row -> values.put(row.feature("feature"), cell.apply(row)));
    results.expectRows(file, values.size(), results.features());
    return List.copyOf(values.values());
  }

  public static void addRates(Sheet page, ResultFolder results) throws IOException {
    if (!results.hasDraws() || !results.hasTree()) {
      return;
    }
    List<Estimate> gains = column(results, RATES, row -> row.range("gain"));
    List<Estimate> losses = column(results, RATES, row -> row.range("loss"));
    String unit = results.summary().options().timeUnit();
    String per = "per " + (unit.isEmpty() ? "unit of branch length" : unit);
    double typical =
        gains.stream().mapToDouble(Estimate::value).filter(rate -> rate > 0).max().orElse(1);
    Svg svg =
        pairs(IntervalPlot.logarithmic(), results, gains, losses)
            .draw(typical, typical, Double.NaN, "Rate " + per);
    page.figure(
        keyed(svg, results)
            .figure(
                "rates",
                isReversible(results)
                    ? "Rates of " + results.gain() + " and " + results.loss()
                    : "Rates",
                "How fast each feature is "
                    + results.gained()
                    + " by the lineages that "
                    + (results.isOfLosses() ? "have" : "lack")
                    + " it, averaged over the tree"
                    + (isReversible(results)
                        ? ", and how fast it is " + results.lost() + " by the others."
                        : ".")
                    + " The numbers are in "
                    + RATES
                    + "."));
  }

  public static void addCounts(Sheet page, ResultFolder results) throws IOException {
    if (!results.hasDraws() || !isReversible(results)) {
      return;
    }
    List<Estimate> gains =
        column(results, "gains.tsv", row -> row.estimate(row.finite("gains"), ""));
    List<Estimate> losses = column(results, "gains.tsv", row -> row.range("losses"));
    page.figure(
        keyed(
                pairs(new IntervalPlot(), results, gains, losses)
                    .draw(0, 1, Double.NaN, "Events on the whole tree"),
                results)
            .figure(
                "events",
                "Numbers of " + (results.isOfLosses() ? "losses and regains" : "gains and losses"),
                "The separate times that each feature came and went, including changes that a later one hid. The numbers are in gains.tsv."));
  }

  private static boolean isReversible(ResultFolder results) {
    return !results.summary().options().reversible().isEmpty();
  }

  private static IntervalPlot pairs(
      IntervalPlot plot, ResultFolder results, List<Estimate> gains, List<Estimate> losses)
      throws IOException {
    for (int feature : results.ordering().earliestFirst()) {
      Estimate gain = gains.get(feature);
      Estimate loss = losses.get(feature);
      boolean lost = loss.value() > 0;
      plot.row(
              results.label(feature),
              lost
                  ? results.gain()
                      + " "
                      + Words.plain(gain.value(), 2)
                      + ", "
                      + results.loss()
                      + " "
                      + Words.plain(loss.value(), 2)
                  : gain.asAmount())
          .point(
              gain,
              Palette.BLUE,
              results.name(feature) + "\n" + results.gain() + " " + gain.asAmount());
      if (lost) {
        plot.point(
            loss,
            Palette.VERMILION,
            results.name(feature) + "\n" + results.loss() + " " + loss.asAmount());
      }
    }
    return plot;
  }

  private static Svg keyed(Svg svg, ResultFolder results) {
    Legend legend = new Legend(svg, 0).dot(Palette.BLUE, 3.8, results.gain());
    if (isReversible(results)) {
      legend.dot(Palette.VERMILION, 3.8, results.loss());
    }
    legend.line(Palette.GREY, 1.6, results.interval());
    return svg;
  }

  public static void addTimes(Sheet page, ResultFolder results) throws IOException {
    if (!results.hasDraws() || !results.has(TIMES)) {
      return;
    }
    String unit = results.summary().options().timeUnit();
    double root = results.summary().require(Keys.ROOT_AGE);
    List<Estimate> firsts = column(results, TIMES, row -> row.range("first_gain"));
    List<Estimate> waits = column(results, TIMES, row -> row.range("wait"));
    List<Estimate> stays = column(results, TIMES, row -> row.range("kept"));
    IntervalPlot plot = new IntervalPlot();
    List<List<String>> rows = new ArrayList<>();
    for (int feature : results.ordering().earliestFirst()) {
      Estimate first = firsts.get(feature);
      String age =
          Double.isNaN(first.value())
              ? "probably never"
              : first.low() > 1e300
                  ? "before the root"
                  : first.as(time -> time > 1e300 ? "before the root" : Words.plain(time, 3));
      DoubleUnaryOperator back = time -> -(time > 1e300 ? root : time);
      plot.row(results.label(feature), age)
          .point(
              new Estimate(
                  back.applyAsDouble(first.value()),
                  back.applyAsDouble(first.high()),
                  back.applyAsDouble(first.low())),
              Palette.BLUE,
              results.name(feature) + "\n" + age);
      rows.add(
          List.of(
              results.name(feature),
              waits.get(feature).asAmount(),
              stays.get(feature).value() < 1e300 ? stays.get(feature).asAmount() : "–"));
    }
    Svg svg = plot.draw(-root, 0, -root, "Time from the latest tip (" + unit + ")");
    new Legend(svg, 0)
        .dot(Palette.BLUE, 3.8, "median")
        .line(Palette.BLUE, 1.6, results.interval())
        .line(Palette.GREY, 1, results.summary().has(Keys.TREES) ? "the oldest root" : "the root");
    page.figure(
        svg.figure(
            "first-gains",
            results.isOfLosses()
                ? "When each feature was first lost"
                : "When each feature first arose",
            "The earliest time that it was "
                + results.gained()
                + " among the ancestors of these tips. The numbers on the right say how long before the latest tip that was. The tree cannot date anything before its root, so such times are drawn at the root."));
    page.table(
        "Mean waiting times (unit: " + unit + "), with their " + results.interval() + "s.",
        List.of(
            "Feature", "Until it is " + results.gained(), "Then, until it is " + results.lost()),
        rows);
  }
}

package org.accrue.pipeline.report.figures;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.IntervalPlot;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Keys;

/** How much the order depends on which tree of a sample is right. */
public final class TreesFigure {
  private static final String FILE = "trees.tsv";
  private static final int SHOWN = 12;

  private record Pair(int first, int second, double share, double lowest, double highest) {}

  private TreesFigure() {}

  private static List<Pair> pairs(ResultFolder results) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    if (results.has(FILE)) {
      results.read(
          FILE,
          row ->
              pairs.add(
                  new Pair(
                      row.feature("first"),
                      row.feature("second"),
                      row.probability("share_from_tree"),
                      row.probability("lowest"),
                      row.probability("highest"))));
    }
    pairs.sort(Comparator.comparingDouble(pair -> pair.lowest - pair.highest));
    return pairs;
  }

  /** Returns a sentence on the shares of some precedences' variance that are due to the tree. */
  public static String sentence(double[] shares) {
    return "Not knowing the tree makes up "
        + Words.percent(Stats.meanOf(shares))
        + " of the variance of an ordering on average, and at most "
        + Words.percent(Doubles.max(shares))
        + ".";
  }

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    List<Pair> pairs = pairs(results);
    if (pairs.isEmpty()) {
      return;
    }
    List<Integer> used = results.summary().require(Keys.TREES).used();
    page.paragraph(
        "The results pool "
            + Words.count(used.size(), "tree")
            + ". "
            + sentence(pairs.stream().mapToDouble(Pair::share).toArray())
            + " The drawn tree, and all that is said of single ancestors and tips, is for the first of them, number "
            + used.get(0)
            + " in the file.");
    IntervalPlot plot = new IntervalPlot();
    for (Pair pair : pairs.subList(0, Math.min(SHOWN, pairs.size()))) {
      Estimate pooled = results.ordering().before(pair.first, pair.second);
      Estimate trees = new Estimate(pooled.value(), pair.lowest, pair.highest);
      plot.row(
              results.label(pair.first) + " before " + results.label(pair.second),
              Words.percent(pair.share) + " from the tree")
          .point(pooled, Palette.BLUE, "Pooled " + pooled.asProbability());
      plot.point(
          trees,
          Palette.ORANGE,
          "Single trees give "
              + Words.probability(pair.lowest)
              + " to "
              + Words.probability(pair.highest));
    }
    Svg svg = plot.draw(0, 1, 0.5, "Probability");
    new Legend(svg, 0)
        .line(Palette.BLUE, 1.6, "pooled " + results.interval())
        .line(Palette.ORANGE, 1.6, "range of single trees' estimates");
    page.figure(
        svg.figure(
            "trees",
            "Orderings that depend most on the tree",
            "Where the orange range is much shorter than the blue, a better tree would help little. "
                + FILE
                + " has every pair."));
  }
}

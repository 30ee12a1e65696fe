package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.resampling.Spread;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.OptionsInForce;

/** The orderings that the chains pinned down least, and the parameters that are not rates. */
public final class MixingTables {
  private static final int SHOWN = 8;

  private record Pair(double error, List<String> cells) {}

  private MixingTables() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (!results.hasDraws()) {
      return;
    }
    addPairs(page, results);
    addParameters(page, results);
  }

  private static void addPairs(Sheet page, ResultFolder results) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    results.read(
        "precedence.tsv",
        row -> {
          int first = row.feature("first");
          int second = row.feature("second");
          if (first < second) {
            pairs.add(
                new Pair(
                    row.number("mc_error"),
                    List.of(
                        results.name(first) + " before " + results.name(second),
                        Words.probability(row.probability("probability")),
                        Words.plain(row.number("mc_error"), 2),
                        Words.number(row.number("rhat"), 4),
                        Words.whole((long) row.number("ess")))));
          }
        });
    if (!pairs.isEmpty()) {
      page.table(
          "The orderings that would change most with another seed. One has settled when its Monte Carlo error is at most "
              + Mixing.MOST_ERROR
              + ", its R-hat (1 when the chains agree) at most "
              + Mixing.MOST_RHAT
              + ", and its draws are worth "
              + (int) Mixing.LEAST_ESS
              + " independent ones.",
          List.of("Ordering", "Probability", "Monte Carlo error", "R-hat", "Effective draws"),
          pairs.stream()
              .sorted(Comparator.comparingDouble(pair -> -pair.error))
              .limit(SHOWN)
              .map(Pair::cells)
              .toList());
    }
  }

  private static void addParameters(Sheet page, ResultFolder results) {
    OptionsInForce options = results.summary().options();
    Map<String, String> shown = new LinkedHashMap<>();
    shown.put("burstShape", "Evenness of changes (below 1, they come in bursts)");
    if (results.hasTree() && options.timeUnit().isEmpty()) {
      shown.put("lengthOffset", "Share of an edge's changes that does not depend on its length");
    }
    if (!options.fastLineages().equals("none")) {
      shown.put("fastShare", "Share of tips in fast lineages");
      shown.put("fastFactor", "How many times as fast they are");
    }
    if (!options.tipError().equals("none")) {
      shown.put("falsePositive", "Rate of false positive calls");
      shown.put("falseNegative", "Rate of false negative calls");
    }
    Map<String, Spread> parameters = results.summary().require(Keys.POSTERIOR).parameters();
    List<List<String>> rows = new ArrayList<>();
    shown.forEach(
        (key, meaning) -> {
          Spread spread = parameters.get(key);
          if (spread == null) {
            throw results.damaged("summary.json", "It lacks '" + key + "'.");
          }
          DoubleFunction<String> form =
              key.equals("burstShape") || key.equals("fastFactor")
                  ? value -> Words.plain(value, 2)
                  : Words::percent;
          rows.add(
              List.of(
                  meaning,
                  form.apply(spread.mean()),
                  form.apply(spread.low()) + " to " + form.apply(spread.high())));
        });
    page.table(
        "The other parameters. The run does not wait for these to settle.",
        List.of("Parameter", "Mean", "95% credible interval"),
        rows);
  }
}

package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.posterior.Link;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.resampling.Spread;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.StagedFolder;

/** The tables of a posterior, other than those of single nodes, as listed in docs/outputs.md. */
public final class PosteriorTables {
  private PosteriorTables() {}

  /** Stages the tables. */
  public static void write(List<String> features, Posterior posterior, StagedFolder folder)
      throws IOException {
    new PathwayTables(features, posterior)
        .write(
            folder,
            posterior.intervals(),
            new PathwayTables.More<>(
                List.of("mc_error", "rhat", "ess"),
                pair -> cells(posterior.mixing(pair.get(0), pair.get(1)))),
            new PathwayTables.More<>(
                List.of("probability"),
                effect ->
                    List.of(
                        Numbers.rounded(
                            effect.given().isEmpty()
                                ? Double.NaN
                                : posterior.signProbability(effect)))));
    writeLinks(features, posterior, folder);
    try (TsvWriter gains = folder.table("gains.tsv", "feature", "gains", "low", "high");
        TsvWriter rates =
            folder.table(
                "rates.tsv",
                "feature",
                "gain",
                "gain_low",
                "gain_high",
                "loss",
                "loss_low",
                "loss_high");
        TsvWriter errors =
            folder.table(
                "errors.tsv",
                "feature",
                "false_positive",
                "false_positive_low",
                "false_positive_high",
                "false_negative",
                "false_negative_low",
                "false_negative_high")) {
      for (int feature = 0; feature < features.size(); feature++) {
        gains.row(row(features, feature, posterior, Draw.OfFeature.GAINS));
        rates.row(
            row(features, feature, posterior, Draw.OfFeature.GAIN_RATE, Draw.OfFeature.LOSS_RATE));
        errors.row(
            row(
                features,
                feature,
                posterior,
                Draw.OfFeature.FALSE_POSITIVE,
                Draw.OfFeature.FALSE_NEGATIVE));
      }
    }
  }

  private static List<String> row(
      List<String> features, int feature, Posterior posterior, Draw.OfFeature... quantities) {
    List<String> cells = new ArrayList<>(List.of(features.get(feature)));
    for (Draw.OfFeature quantity : quantities) {
      Spread spread = posterior.of(draw -> draw.get(quantity, feature));
      DoubleStream.of(spread.mean(), spread.low(), spread.high())
          .mapToObj(Numbers::rounded)
          .forEach(cells::add);
    }
    return cells;
  }

  /** R-hat has all its digits, so that a reader of the table judges it as the run did. */
  private static List<String> cells(Mixing mixing) {
    return List.of(
        Numbers.format(mixing.error(), 3),
        Numbers.precise(mixing.rhat()),
        Long.toString((long) mixing.ess()));
  }

  private static void writeLinks(List<String> features, Posterior posterior, StagedFolder folder)
      throws IOException {
    List<Link> links =
        posterior.links().stream()
            .sorted(Comparator.comparingDouble(link -> -link.probability()))
            .toList();
    try (TsvWriter table =
        folder.table(
            "links.tsv",
            "first",
            "second",
            "probability",
            "kind",
            "first_to_second",
            "second_to_first",
            "kind_probability",
            "mc_error",
            "rhat",
            "ess")) {
      for (Link link : links) {
        List<String> cells =
            new ArrayList<>(
                List.of(
                    features.get(link.first()),
                    features.get(link.second()),
                    Numbers.rounded(link.probability()),
                    link.probability() == 0 ? "NA" : link.promotes() ? "promotes" : "inhibits",
                    Numbers.rounded(link.firstToSecond()),
                    Numbers.rounded(link.secondToFirst()),
                    Numbers.rounded(link.kindProbability())));
        cells.addAll(cells(link.mixing()));
        table.row(cells);
      }
    }
  }
}

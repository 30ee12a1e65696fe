package org.accrue.pipeline.cli.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.fitter.resampling.Spread;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.job.Inference;
import org.accrue.pipeline.job.NamedOrder;
import org.accrue.pipeline.job.PredictJob;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.report.figures.TreesFigure;
import org.accrue.pipeline.report.page.PosteriorAnswer;

/** The lines with which {@code accrue infer} ends. */
public final class InferLines {
  private static final int MOST_FEATURES = 24;
  private static final int MOST_LINKS = 15;

  private InferLines() {}

  /** Returns the order, how much of it is firm, the links, and whether the chains settled. */
  public static List<String> of(NamedOrder order) {
    Inference inference = order.inference().orElseThrow();
    List<String> names = order.features().stream().map(Wording::plain).toList();
    int count = names.size();
    List<String> lines = new ArrayList<>();
    if (order.isOfLosses()) {
      lines.add(PredictJob.LOSSES);
    }
    List<Integer> ranked =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    feature ->
                        IntStream.range(0, count)
                            .mapToDouble(step -> step * order.step(feature, step))
                            .sum()))
            .limit(MOST_FEATURES)
            .toList();
    StringBuilder ranking =
        new StringBuilder("Order, from early to late: ").append(names.get(ranked.get(0)));
    boolean allFirm = true;
    for (int at = 1; at < ranked.size(); at++) {
      boolean stands = inference.isFirm(ranked.get(at - 1), ranked.get(at));
      ranking.append(stands ? " > " : " ~ ").append(names.get(ranked.get(at)));
      allFirm &= stands;
    }
    lines.add(ranking + (count > MOST_FEATURES ? " ..." : ""));
    long firm =
        IntStream.range(0, count * count)
            .filter(at -> inference.isFirm(at / count, at % count))
            .count();
    lines.add(
        "The order is firm for "
            + firm
            + " of "
            + Wording.count(count * (count - 1L) / 2, "pair")
            + (allFirm
                ? " of features."
                : " of features; ~ joins neighbours for which it is not."));
    List<Inference.FirmLink> links = inference.firmLinks();
    lines.add(
        links.isEmpty()
            ? "No link between features is firm."
            : order.isOfLosses()
                ? "Firm links, where lacking one changes the rate of losing the other:"
                : "Firm links, where having one changes the rate of gaining the other:");
    for (Inference.FirmLink link : links.subList(0, Math.min(MOST_LINKS, links.size()))) {
      lines.add(
          "  "
              + names.get(link.first())
              + " and "
              + names.get(link.second())
              + ": "
              + (link.promotes() ? "faster" : "slower")
              + " (probability "
              + Words.posterior(link.probability())
              + ")");
    }
    if (links.size() > MOST_LINKS) {
      lines.add("  and " + (links.size() - MOST_LINKS) + " more, in links.tsv");
    }
    addLosses(inference, names, order.isOfLosses() ? "regains" : "losses", lines);
    addGroups(inference, names, order.isOfLosses() ? "loss" : "gain", lines);
    double[] shares = inference.treeShares();
    if (shares.length > 0) {
      lines.add(TreesFigure.sentence(shares));
    }
    lines.add(PosteriorAnswer.onChains(inference.record()));
    return lines;
  }

  private static void addLosses(
      Inference inference, List<String> names, String noun, List<String> lines) {
    double[] counts =
        IntStream.range(0, names.size())
            .mapToDouble(feature -> inference.losses(feature).mean())
            .toArray();
    List<String> lost =
        IntStream.range(0, names.size())
            .filter(feature -> counts[feature] >= 1)
            .boxed()
            .sorted(Comparator.comparingDouble(feature -> -counts[feature]))
            .map(feature -> names.get(feature) + " " + inWholes(inference.losses(feature)))
            .toList();
    if (!lost.isEmpty()) {
      lines.add(
          "Estimated number of "
              + noun
              + ": "
              + Words.list(lost, MOST_LINKS)
              + ". The rates are in rates.tsv.");
    }
  }

  private static String inWholes(Spread count) {
    return Words.whole(Math.round(count.mean()))
        + " ("
        + Words.whole(Math.round(count.low()))
        + " to "
        + Words.whole(Math.round(count.high()))
        + ")";
  }

  private static void addGroups(
      Inference inference, List<String> names, String noun, List<String> lines) {
    if (inference.groups().isEmpty()) {
      return;
    }
    String reference = Wording.plain(inference.groups().get(0));
    List<Inference.FirmDifference> firm = inference.firmDifferences();
    lines.add(
        firm.isEmpty()
            ? "No group firmly differs from " + reference + "."
            : "The order above is that of "
                + reference
                + ". Firm differences from its rates of "
                + noun
                + ":");
    for (Inference.FirmDifference one : firm.subList(0, Math.min(MOST_LINKS, firm.size()))) {
      lines.add(
          "  "
              + names.get(one.feature())
              + " in "
              + Wording.plain(one.group())
              + ": "
              + Words.plain(one.factor(), 2)
              + " times as fast (probability "
              + Words.posterior(one.probability())
              + ")");
    }
    if (firm.size() > MOST_LINKS) {
      lines.add("  and " + (firm.size() - MOST_LINKS) + " more, in groups.tsv");
    }
  }
}

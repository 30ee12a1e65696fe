package org.accrue.pipeline.report.page;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.pipeline.report.data.Groups;
import org.accrue.pipeline.report.data.Ordering;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.report.figures.LinkNetwork;
import org.accrue.pipeline.report.figures.OrderDiagram;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.Summaries;

/** The result in plain words: the likeliest order, and which orderings the data settle. */
final class Answer {
  /** Past so many features, the tables are cut short and the figures must serve. */
  private static final int FEW = 12;

  private static final int LONGEST_PATH = 24;

  private final ResultFolder results;
  private final Ordering ordering;

  private Answer(ResultFolder results, Ordering ordering) {
    this.results = results;
    this.ordering = ordering;
  }

  static void addTo(Page page, ResultFolder results, Ordering ordering) throws IOException {
    Answer answer = new Answer(results, ordering);
    page.part("finding", answer.facts());
    OrderDiagram.addTo(page, results);
    LinkNetwork.addTo(page, results);
    if (results.hasDraws()) {
      page.paragraph(PosteriorAnswer.onChains(results.summary().require(Keys.POSTERIOR)));
    }
    page.warnings(results.summary().list(Keys.WARNINGS));
  }

  static void addDetails(Page page, ResultFolder results) throws IOException {
    Answer answer = new Answer(results, results.ordering());
    page.part("details", answer.facts());
    answer.addFeatures(page);
    answer.addPaths(page);
    PosteriorAnswer.addLinks(page, results);
  }

  private Map<String, Object> facts() throws IOException {
    Map<String, Object> facts = new HashMap<>();
    List<Ordering.FullPath> paths = ordering.paths();
    Ordering.FullPath best = paths.get(0);
    List<Integer> order = best.features();
    facts.put("gained", results.gained());
    facts.put("start", results.isOfLosses() ? "every feature" : "nothing");
    facts.put("undoes", results.isOfLosses() ? "regains" : "loses");
    facts.put("order", results.names(order.subList(0, Math.min(LONGEST_PATH, order.size()))));
    facts.put("rest", order.size() > LONGEST_PATH ? Words.whole(order.size() - LONGEST_PATH) : "");
    facts.put("probability", Words.probability(best.probability()));
    facts.put("minority", best.probability() < 0.5);
    facts.put("tied", paths.size() > 1 && paths.get(1).probability() > 0.99 * best.probability());
    Summaries summaries = results.summary().require(Keys.SUMMARIES);
    int walks = requireNonNullElse(summaries.walks(), 0);
    facts.put("walks", walks == 0 ? "" : Words.whole(walks));
    facts.put("samplingError", Words.number(requireNonNullElse(summaries.samplingError(), 0.0), 2));
    List<String> first = new ArrayList<>();
    for (int feature : ordering.leaders(3)) {
      first.add(ordering.step(feature, 0).asProbability() + " for " + results.name(feature));
    }
    facts.put("first", String.join("; ", first));
    facts.put("interval", results.hasIntervals() ? results.interval() : "");
    int settled = 0;
    for (int one : order) {
      for (int other : order) {
        settled += isSettled(one, other) ? 1 : 0;
      }
    }
    int pairs = order.size() * (order.size() - 1) / 2;
    facts.put("pairs", pairs == 0 ? "" : Words.count(pairs, "pair"));
    facts.put("settled", Words.whole(settled));
    facts.put("none", settled == 0);
    facts.put("open", settled == pairs ? "" : Words.whole(pairs - settled));
    facts.put("strong", Firmness.STRONG);
    facts.put("pruned", results.summary().isPruned());
    facts.put("sampled", results.hasDraws());
    facts.put("earlyToLate", results.names(ordering.earliestFirst()));
    facts.put("reference", new Groups(results).reference);
    facts.put("reversible", !results.summary().options().reversible().isEmpty());
    facts.put("tested", results.isTested());
    facts.put("simulated", results.isSimulated());
    facts.put("fewReplicates", results.replicates() < Firmness.ENOUGH_REPLICATES);
    return facts;
  }

  private boolean isSettled(int first, int second) {
    return ordering.stands(first, second);
  }

  private void addFeatures(Page page) {
    List<List<String>> rows = new ArrayList<>();
    List<Integer> order = ordering.earliestFirst();
    for (int feature : order.subList(0, order.size() > 2 * FEW ? FEW : order.size())) {
      List<String> later = new ArrayList<>();
      List<String> open = new ArrayList<>();
      for (int other : ordering.earliestFirst()) {
        if (isSettled(feature, other)) {
          later.add(results.label(other));
        } else if (other != feature && !isSettled(other, feature)) {
          open.add(results.label(other));
        }
      }

      rows.add(
          List.of(
              results.name(feature),
              Words.fixed(ordering.meanStep(feature), 1),
              list(later),
              list(open)));
    }
    page.table(
        (rows.size() < order.size()
                ? "The " + FEW + " earliest features"
                : "The features from early to late")
            + ". Each pair's probability is in precedence.tsv.",
        List.of(
            "Feature",
            "Mean step",
            results.isTested()
                ? "Firmly before"
                : results.isSimulated() ? "Usually before" : "Usually before (untested)",
            results.isTested() ? "No firm order with" : "No usual order with"),
        rows);
  }

  private String list(List<String> names) {
    return names.isEmpty() ? "–" : Words.list(names, results.features() > FEW ? 3 : FEW);
  }

  private void addPaths(Page page) {
    if (results.features() > FEW) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    for (Ordering.FullPath path :
        ordering.paths().subList(0, Math.min(5, ordering.paths().size()))) {
      rows.add(
          List.of(
              "" + (rows.size() + 1),
              describe(results, path),
              Words.probability(path.probability())));
    }
    page.table(
        "The likeliest full orders. paths.tsv has more.",
        List.of("Rank", "Order", "Probability"),
        rows);
  }

  /** Returns the names along a path, as far as a table has room for. */
  static String describe(ResultFolder results, Ordering.FullPath path) {
    List<String> names = new ArrayList<>();
    for (int feature : path.features()) {
      names.add(results.label(feature));
    }
    return String.join(" → ", names.subList(0, Math.min(LONGEST_PATH, names.size())))
        + (names.size() > LONGEST_PATH ? " → …" : "");
  }
}

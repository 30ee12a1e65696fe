package org.accrue.pipeline.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The report of one result folder, in the order that a reader needs it. */
final class RunPage {
  private RunPage() {}

  /** Returns the text of each file by its name. */
  static Map<String, String> draw(Results results, OptionalDouble threshold) throws IOException {
    Page page = new Page();
    String features = Words.count(results.features(), "feature");
    if (!results.hasModel()) {
      page.section("finding", "What was kept");
      page.paragraph(
          "This folder holds "
              + data(results)
              + ", and no fit. 'accrue fit' infers the order of the "
              + features
              + " from observations.txt.");
      page.warnings(results.strings("warnings"));
      addNames(page, results);
      DataSection.addTo(page, results);
      Methods.addTo(page, results);
      return page.finish("Observations of " + features, data(results));
    }
    Ordering ordering = new Ordering(results);
    page.section("finding", results.isSimulated() ? "The true model" : "The finding");
    Finding.addTo(page, results, ordering);
    addNames(page, results);
    page.section("pathways", "Pathways");
    addNetwork(page, results, ordering, threshold);
    page.section("order", "Order and interactions");
    page.figure(StepsFigure.draw(results, ordering));
    if (results.features() > 1) {
      page.figure(PrecedenceFigure.draw(results, ordering));
    }
    InteractionFigures.addTo(page, results, ordering);
    DataSection.addTo(page, results);
    if (!results.isSimulated()) {
      addDiagnostics(page, results, ordering);
    }
    Methods.addTo(page, results);
    return page.finish(
        (results.isOfLosses() ? "Order of loss of " : "Order of acquisition of ") + features,
        results.isSimulated() ? fit(results) : fit(results) + " · " + data(results));
  }

  /** Returns the method, the model and the bootstrap in a few words. */
  static String fit(Results results) {
    return (results.isSimulated() ? "Truth of a simulation" : "Method " + results.text("method"))
        + ", model "
        + results.text("model")
        + (results.replicates() == 0
            ? ""
            : ", " + Words.count(results.replicates(), "bootstrap replicate"));
  }

  /** Returns the amount of data in a few words. */
  static String data(Results results) {
    String tips = Words.count(results.count("counts", "matched"), "tip");
    String observations = Words.count(results.count("observations"), "observation");
    return results.isWholeTree()
        ? tips
        : results.has("edges.tsv") ? observations + " from " + tips : observations;
  }

  /** Adds a key to the names that the figures shorten, if any. */
  static void addNames(Page page, Results results) {
    List<List<String>> rows = new ArrayList<>();
    for (int feature = 0; feature < results.features(); feature++) {
      if (!results.label(feature).endsWith(results.name(feature))) {
        rows.add(List.of(results.label(feature), results.name(feature)));
      }
    }
    if (!rows.isEmpty()) {
      page.table("Long names, as the figures shorten them.", List.of("Label", "Feature"), rows);
    }
  }

  private static void addNetwork(
      Page page, Results results, Ordering ordering, OptionalDouble asked) throws IOException {
    Fluxes fluxes = new Fluxes(results);
    double chosen = fluxes.threshold(asked);
    List<Double> thresholds = fluxes.stops(chosen);
    List<Page.Stop> stops = new ArrayList<>();
    for (double threshold : thresholds) {
      Figure figure = NetworkFigure.draw(results, ordering, fluxes, threshold);
      stops.add(new Page.Stop(Words.number(threshold, 6), figure));
    }
    page.figure(stops, thresholds.indexOf(chosen));
  }

  private static void addDiagnostics(Page page, Results results, Ordering ordering)
      throws IOException {
    page.section("diagnostics", "Diagnostics");
    page.figure(TraceFigure.draw(results));
    SearchFigures.addStarts(page, results);
    if (results.replicates() > 0) {
      page.figure(FirstStepFigure.draw(results, ordering));
    }
    if (results.text("options", "sampling").equals("learnt")) {
      page.figure(DepthsFigure.draw(results));
    }
    SearchFigures.addPenalties(page, results);
    SearchFigures.addComparison(page, results);
  }
}

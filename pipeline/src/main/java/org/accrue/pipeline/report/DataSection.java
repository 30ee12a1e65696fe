package org.accrue.pipeline.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.report.CallsFigure.Panel;

/**
 * The part of the report on the data: what was read, what was kept, and what was inferred of it.
 */
final class DataSection {
  private static final String PAIRS = "observations.txt";
  private static final int DOUBTED = 10;

  private DataSection() {}

  static void addTo(Page page, Results results) throws IOException {
    if (!results.has(PAIRS)) {
      return;
    }
    page.section("data", "The data");
    List<Panel> panels = new ArrayList<>();
    if (!results.has("edges.tsv")) {
      addPairs(page, results, panels);
      return;
    }
    TipRows tips = new TipRows(results);
    Branches branches = new Branches(tips, true);
    page.figure(TreeFigure.calls(results, tips, branches));
    page.figure(CountsFigure.draw(results));
    panels.add(new Panel("All tips", tips.allTips));
    if (!results.isWholeTree()) {
      addPairs(page, results, panels);
      return;
    }
    page.figure(CallsFigure.draw(results, panels, "The calls of every tip."));
    Posteriors posteriors = new Posteriors(results, tips);
    if (posteriors.hasUnknowns()) {
      page.figure(TreeFigure.imputed(results, tips, branches, posteriors));
    }
    page.figure(AncestorsFigure.draw(results, tips, posteriors));
    addDoubted(page, results);
  }

  private static void addPairs(Page page, Results results, List<Panel> panels) {
    List<Observation> pairs = PairsReader.read(InputFile.read(results.path(PAIRS)), notice -> {});
    results.expectRows(PAIRS, pairs.size(), results.count("observations"));
    Calls before = new Calls(results.features());
    Calls after = new Calls(results.features());
    for (Observation pair : pairs) {
      String ancestor = pair.ancestor().toString();
      if (ancestor.length() != results.features()) {
        throw results.damaged(PAIRS, "Its patterns do not have the features of summary.json.");
      }
      before.add(ancestor);
      after.add(pair.descendant().toString());
    }
    String caption;
    if (panels.isEmpty() && before.isAllZeros()) {
      panels.add(new Panel("Samples", after));
      caption =
          "The calls of the samples. Each is an independent lineage that began with no features "
              + results.gained()
              + ".";
    } else {
      caption =
          (panels.isEmpty() ? "The calls" : "The calls of all tips before pruning, and those")
              + " at both ends of the pairs that are observations: the ancestor before each transition,"
              + " and the descendant after it.";
      panels.add(new Panel("Before: ancestors", before));
      panels.add(new Panel("After: descendants", after));
    }
    page.figure(CallsFigure.draw(results, panels, caption));
  }

  private static void addDoubted(Page page, Results results) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    results.read(
        "doubted.tsv",
        row -> {
          double wrong = row.probability("probability_wrong");
          if (wrong > 0.5 && rows.size() < DOUBTED) {
            rows.add(
                List.of(
                    row.text("tip"),
                    results.name(row.feature("feature")),
                    row.text("call"),
                    Words.posterior(wrong)));
          }
        });
    if (!rows.isEmpty()) {
      page.table(
          "The calls that the model most doubts. They may be errors, or reversals, which the model"
              + " does not allow. doubted.tsv has more.",
          List.of("Tip", "Feature", "Call", "Probability wrong"),
          rows);
    }
  }
}

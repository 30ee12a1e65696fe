package org.accrue.pipeline.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.report.figures.AncestorsFigure;
import org.accrue.pipeline.report.figures.CallsFigure;
import org.accrue.pipeline.report.figures.CountsFigure;
import org.accrue.pipeline.report.figures.DepthsFigure;
import org.accrue.pipeline.report.figures.DoubtedTable;
import org.accrue.pipeline.report.figures.FirstStepFigure;
import org.accrue.pipeline.report.figures.GroupFigures;
import org.accrue.pipeline.report.figures.InteractionFigures;
import org.accrue.pipeline.report.figures.MixingTables;
import org.accrue.pipeline.report.figures.NetworkFigure;
import org.accrue.pipeline.report.figures.PrecedenceFigure;
import org.accrue.pipeline.report.figures.RateFigures;
import org.accrue.pipeline.report.figures.SearchFigures;
import org.accrue.pipeline.report.figures.Sheet;
import org.accrue.pipeline.report.figures.StepsFigure;
import org.accrue.pipeline.report.figures.TraceFigure;
import org.accrue.pipeline.report.figures.TreeFigure;
import org.accrue.pipeline.report.figures.TreesFigure;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.PosteriorRecord;

/** The report of one result folder, in the order that a reader needs it. */
public final class RunPage {
  /** A figure or a table, which adds itself if the folder holds what it shows. */
  private interface Part {
    void addTo(Sheet page, ResultFolder results) throws IOException;
  }

  private record Section(String id, String title, boolean folded, List<Part> parts) {}

  private static final List<Part> DATA =
      List.of(
          TreeFigure::addCalls,
          CountsFigure::addTo,
          CallsFigure::addTo,
          TreeFigure::addImputed,
          AncestorsFigure::addTo,
          DoubtedTable::addTo);

  private static final List<Section> OF_A_POSTERIOR =
      List.of(
          new Section("groups", "Groups", false, List.of(GroupFigures::addTo)),
          new Section(
              "rates",
              "Rates and times",
              false,
              List.of(RateFigures::addRates, RateFigures::addCounts, RateFigures::addTimes)),
          new Section("trees", "Uncertainty of the tree", false, List.of(TreesFigure::addTo)));

  private static final Section DIAGNOSTICS =
      new Section(
          "diagnostics",
          "Diagnostics",
          true,
          List.of(
              MixingTables::addTo,
              TraceFigure::addTo,
              SearchFigures::addStarts,
              FirstStepFigure::addTo,
              DepthsFigure::addTo,
              SearchFigures::addPenalties,
              SearchFigures::addComparison));

  private RunPage() {}

  /** Returns the text of each file by its name. */
  public static Map<String, String> draw(ResultFolder results) throws IOException {
    Page page = new Page();
    String features = Words.count(results.features(), "feature");
    if (results.hasModel()) {
      page.section("finding", results.isSimulated() ? "The true model" : "The finding");
      Answer.addTo(page, results, results.ordering());
    } else {
      page.section("finding", "What was kept");
      page.paragraph(
          "This folder holds "
              + data(results)
              + ", and no fit. 'accrue fit' infers the order of the "
              + features
              + " from observations.txt.");
      page.warnings(results.summary().list(Keys.WARNINGS));
    }
    addNames(page, results);
    page.section("explore", "The tree");
    Explorer.addTo(page, results);
    if (results.hasModel()) {
      addModel(page, results);
    } else {
      add(new Section("data", "The data", false, DATA), page, results);
      Methods.addTo(page, results);
    }
    page.section("provenance", "Command and inputs", true);
    Methods.addProvenance(page, results);
    return results.hasModel()
        ? page.finish(
            (results.isOfLosses() ? "Order of loss of " : "Order of acquisition of ") + features,
            results.isSimulated() ? fit(results) : fit(results) + " · " + data(results))
        : page.finish("Observations of " + features, data(results));
  }

  private static void addModel(Page page, ResultFolder results) throws IOException {
    for (Section section : OF_A_POSTERIOR) {
      add(section, page, results);
    }
    // The pathways are what HyperLAU's users come for, and a detail beside a posterior's links.
    Section pathways =
        new Section("pathways", "Pathways", results.hasDraws(), List.of(NetworkFigure::addTo));
    if (!pathways.folded) {
      add(pathways, page, results);
    }
    Methods.addTo(page, results);
    page.section("order", "The order and the links in detail", true);
    Answer.addDetails(page, results);
    for (Part part :
        List.<Part>of(PrecedenceFigure::addTo, StepsFigure::addTo, InteractionFigures::addTo)) {
      part.addTo(page, results);
    }
    if (pathways.folded) {
      add(pathways, page, results);
    }
    add(new Section("data", "The data", true, DATA), page, results);
    add(DIAGNOSTICS, page, results);
  }

  private static void add(Section section, Page page, ResultFolder results) throws IOException {
    page.section(section.id, section.title, section.folded);
    for (Part part : section.parts) {
      part.addTo(page, results);
    }
  }

  /** Returns the method, the model and the bootstrap in a few words. */
  static String fit(ResultFolder results) {
    if (results.hasDraws()) {
      PosteriorRecord posterior = results.summary().require(Keys.POSTERIOR);
      return "Posterior from "
          + Words.count(posterior.chains(), "chain")
          + " of "
          + Words.count(posterior.sweeps(), "sweep");
    }
    return (results.isSimulated()
            ? "Truth of a simulation"
            : "Method " + results.summary().require(Keys.METHOD))
        + ", model "
        + results.model()
        + (results.replicates() == 0
            ? ""
            : ", " + Words.count(results.replicates(), "bootstrap replicate"));
  }

  /** Returns the amount of data in a few words. */
  static String data(ResultFolder results) {
    String tips = Words.count(results.counts().tipsUsed(), "tip");
    String observations = Words.count(results.observations(), "observation");
    return results.hasAncestors()
        ? tips
        : results.hasTree() ? observations + " from " + tips : observations;
  }

  /** Adds a key to the names that the figures shorten, if any. */
  static void addNames(Page page, ResultFolder results) {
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
}

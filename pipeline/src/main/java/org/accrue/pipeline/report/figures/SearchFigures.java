package org.accrue.pipeline.report.figures;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.method.Convergence;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.IntervalPlot;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.ShrinkageRecord;

/** Figures of the choices behind a fit: among starts, among penalties and among models. */
public final class SearchFigures {

  private SearchFigures() {}

  public static void addStarts(Sheet page, ResultFolder results) {
    List<Convergence.Start> starts = results.starts();
    if (starts.isEmpty()) {
      return;
    }
    double best = Double.NEGATIVE_INFINITY;
    for (Convergence.Start start : starts) {
      best = start.objective() > best ? start.objective() : best;
    }
    boolean agreed = true;
    for (Convergence.Start start : starts) {
      agreed &= start.converged() && start.disagreement() < Firmness.SAME_OPTIMUM;
    }
    if (agreed) {
      page.paragraph(
          starts.size() == 1
              ? "The search had one start, which converged."
              : "All "
                  + starts.size()
                  + " starts of the search converged, and agree on every precedence probability to "
                  + Firmness.SAME_OPTIMUM
                  + ".");
      return;
    }
    IntervalPlot plot = new IntervalPlot();
    for (int at = 0; at < starts.size(); at++) {
      Convergence.Start start = starts.get(at);
      String name = "Start " + (at + 1);
      String note =
          start.disagreement() < Firmness.SAME_OPTIMUM
              ? "same as the best"
              : "precedence differs by " + Words.number(start.disagreement(), 2);
      plot.row(name, note)
          .point(
              Estimate.of(start.objective() - best),
              start.converged() ? Palette.BLUE : Palette.ORANGE,
              name + "\nObjective " + Words.number(start.objective(), 8));
    }
    Svg svg = plot.draw(-1, 0, 0, "Objective, less that of the best start");
    new Legend(svg, 0)
        .dot(Palette.BLUE, 3.8, "converged")
        .dot(Palette.ORANGE, 3.8, "stopped short");
    page.figure(
        svg.figure(
            "starts",
            "Agreement between starts",
            "Where each search ended. On the right is the largest difference between one of its"
                + " precedence probabilities and the best start's. A start that ends within 2 of the"
                + " best with another order means that the data hardly choose between them."));
  }

  public static void addPenalties(Sheet page, ResultFolder results) {
    List<ShrinkageRecord.Trial> trials =
        results
            .summary()
            .get(Keys.SHRINKAGE)
            .map(ShrinkageRecord::crossValidation)
            .orElse(List.of());
    double best = Double.NEGATIVE_INFINITY;
    for (ShrinkageRecord.Trial trial : trials) {
      best = trial.heldOut() > best ? trial.heldOut() : best;
    }
    if (!Double.isFinite(best)) {
      return;
    }
    IntervalPlot plot = new IntervalPlot();
    boolean full = false;
    for (ShrinkageRecord.Trial trial : trials) {
      boolean own = trial.penalty().equals("full");
      full |= own;
      String name = (own ? "κ = " : "λ = ") + Words.number(trial.strength(), 6);
      String value = Words.number(trial.heldOut(), 6);
      plot.row(name, value)
          .point(
              Estimate.of(trial.heldOut() - best),
              own ? Palette.ORANGE : Palette.BLUE,
              name + "\nHeld out " + value);
    }
    Svg svg = plot.draw(-1, 0, 0, "Held-out log-likelihood, less the best");
    Legend legend = new Legend(svg, 0).dot(Palette.BLUE, 3.8, "penalty on interactions, λ");
    if (full) {
      legend.dot(Palette.ORANGE, 3.8, "pull of model F to the pairwise fit, κ");
    }
    page.figure(
        svg.figure(
            "shrinkage",
            "Choice of shrinkage",
            "How well each strength predicts data that the fit did not see, in five-fold"
                + " cross-validation. The best point is partly noise, so the choice is a mean of them all, weighted by this likelihood and a prior. The fit uses "
                + strengths(results)
                + "."));
  }

  /** Returns the strengths of the penalties in force and whence they came, or "" for none. */
  public static String strengths(ResultFolder results) {
    ShrinkageRecord shrinkage = results.summary().get(Keys.SHRINKAGE).orElse(null);
    if (shrinkage == null || results.model().equals("1")) {
      return "";
    }
    List<String> strengths = new ArrayList<>();
    for (String penalty : List.of("interactions", "full")) {
      boolean full = penalty.equals("full");
      double strength = full ? requireNonNullElse(shrinkage.full(), 0.0) : shrinkage.interactions();
      boolean tried =
          shrinkage.crossValidation().stream().anyMatch(trial -> trial.penalty().equals(penalty));
      if (strength > 0) {
        strengths.add(
            (full ? "κ = " : "λ = ")
                + Words.number(strength, 6)
                + (tried ? " (cross-validated)" : " (fixed)"));
      }
    }
    return String.join(" and ", strengths);
  }

  public static void addComparison(Sheet page, ResultFolder results) throws IOException {
    if (!results.has("comparison.tsv")) {
      return;
    }
    IntervalPlot plot = new IntervalPlot();
    int models =
        results.read(
            "comparison.tsv",
            row -> {
              double difference = row.number("difference");
              double margin = 2 * row.number("standard_error");
              String name = "Model " + row.text("model");
              double aic = row.number("aic");
              String note =
                  Words.number(row.number("held_out"), 6)
                      + ", "
                      + Words.number(row.number("parameters"), 10)
                      + " parameters"
                      + (Double.isNaN(aic) ? "" : ", AIC " + Words.number(aic, 6));
              Estimate estimate =
                  Double.isFinite(margin)
                      ? new Estimate(difference, difference - margin, difference + margin)
                      : Estimate.of(difference);
              plot.row(name, note)
                  .point(
                      estimate,
                      row.text("recommended").equals("yes") ? Palette.VERMILION : Palette.BLUE,
                      name + "\n" + estimate.as(value -> Words.fixed(value, 2)));
            });
    Svg svg = plot.draw(-1, 0, 0, "Held-out log-likelihood, less the best");
    new Legend(svg, 0)
        .dot(Palette.VERMILION, 3.8, "recommended")
        .dot(Palette.BLUE, 3.8, "other")
        .line(Palette.BLUE, 1.6, "± 2 standard errors");
    page.figure(
        svg.figure(
            "comparison",
            "Model comparison",
            "Five-fold held-out log-likelihood of "
                + Words.count(models, "model")
                + ". The rest of this report is of model "
                + results.model()
                + ", the simplest within two standard errors, or two log units, of the best."));
  }
}

package org.accrue.pipeline.report;

import java.io.IOException;
import java.util.List;
import org.accrue.pipeline.output.FitFiles;

/** Figures of the choices behind a fit: among starts, among penalties and among models. */
final class SearchFigures {
  private record Start(double objective, boolean converged, double disagreement) {}

  private record Trial(String penalty, double strength, double heldOut) {}

  private SearchFigures() {}

  static void addStarts(Page page, Results results) {
    List<Start> starts =
        results.list(
            json ->
                new Start(
                    Results.numberOf(json, "objective"),
                    json.getAsJsonObject().get("converged").getAsBoolean(),
                    Results.numberOf(json, "disagreement")),
            "convergence",
            "starts");
    if (starts.isEmpty()) {
      return;
    }
    double best = Double.NEGATIVE_INFINITY;
    for (Start start : starts) {
      best = start.objective > best ? start.objective : best;
    }
    boolean agreed = true;
    for (Start start : starts) {
      agreed &= start.converged && start.disagreement < FitFiles.SAME_OPTIMUM;
    }
    if (agreed) {
      page.paragraph(
          starts.size() == 1
              ? "The search had one start, which converged."
              : "All "
                  + starts.size()
                  + " starts of the search converged, and agree on every precedence probability to "
                  + FitFiles.SAME_OPTIMUM
                  + ".");
      return;
    }
    IntervalPlot plot = new IntervalPlot();
    for (int at = 0; at < starts.size(); at++) {
      Start start = starts.get(at);
      String name = "Start " + (at + 1);
      String note =
          start.disagreement < FitFiles.SAME_OPTIMUM
              ? "same as the best"
              : "precedence differs by " + Words.number(start.disagreement, 2);
      plot.row(name, note)
          .point(
              Estimate.of(start.objective - best),
              start.converged ? Palette.BLUE : Palette.ORANGE,
              name + "\nObjective " + Words.number(start.objective, 8));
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

  static void addPenalties(Page page, Results results) {
    List<Trial> trials =
        results.list(
            json ->
                new Trial(
                    json.getAsJsonObject().get("penalty").getAsString(),
                    Results.numberOf(json, "strength"),
                    Results.numberOf(json, "heldOut")),
            "shrinkage",
            "crossValidation");
    double best = Double.NEGATIVE_INFINITY;
    for (Trial trial : trials) {
      best = trial.heldOut > best ? trial.heldOut : best;
    }
    if (!Double.isFinite(best)) {
      return;
    }
    IntervalPlot plot = new IntervalPlot();
    boolean full = false;
    for (Trial trial : trials) {
      boolean own = trial.penalty.equals("full");
      full |= own;
      String name = (own ? "κ = " : "λ = ") + Words.number(trial.strength, 6);
      String value = Words.number(trial.heldOut, 6);
      plot.row(name, value)
          .point(
              Estimate.of(trial.heldOut - best),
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
                + Methods.strengths(results)
                + "."));
  }

  static void addComparison(Page page, Results results) throws IOException {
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
                      name + "\n" + estimate.asNumber());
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
                + results.text("model")
                + ", the simplest within two standard errors, or two log units, of the best."));
  }
}

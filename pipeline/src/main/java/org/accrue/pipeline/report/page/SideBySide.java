package org.accrue.pipeline.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.report.data.Fluxes;
import org.accrue.pipeline.report.data.Ordering;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.IntervalPlot;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.report.figures.NetworkFigure;
import org.accrue.pipeline.report.figures.StepsFigure;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.Keys;

/** The report of several fits. Features are matched by name, and compared where all have them. */
public final class SideBySide {
  private static final int PAIRS = 20;

  private record Fit(String label, ResultFolder results, Ordering ordering) {
    Estimate before(String first, String second) {
      return ordering.before(results.feature(first), results.feature(second));
    }

    boolean isFirm(String first, String second) {
      return ordering.isFirm(results.feature(first), results.feature(second));
    }
  }

  private record Pair(String first, String second, double spread) {}

  private final List<Fit> fits = new ArrayList<>();
  private final List<String> shared = new ArrayList<>();
  private final Page page = new Page();

  private SideBySide(List<FinishedRun> runs, OptionalDouble threshold) throws IOException {
    if (runs.size() > Palette.SERIES.size()) {
      throw new InputException(
          runs.size() + " fits are too many to tell apart.",
          "Give at most " + Palette.SERIES.size() + " folders.");
    }
    List<String> labels = labels(runs);
    for (FinishedRun run : runs) {
      ResultFolder results = new ResultFolder(run, threshold);
      if (!results.hasModel()) {
        throw new InputException(
            run.folder().toString(),
            "The folder holds no fit to set beside the others.",
            "Leave it out, or fit its observations.txt with 'accrue fit'.");
      }
      fits.add(new Fit(labels.get(fits.size()), results, results.ordering()));
    }
    Fit first = fits.get(0);
    for (String name : first.results.names(first.ordering.earliestFirst())) {
      if (fits.stream().allMatch(fit -> fit.results.feature(name) >= 0)) {
        shared.add(name);
      }
    }
  }

  /** Returns the text of each file by its name. */
  public static Map<String, String> draw(List<FinishedRun> runs, OptionalDouble threshold)
      throws IOException {
    return new SideBySide(runs, threshold).draw();
  }

  private Map<String, String> draw() throws IOException {
    page.section("fits", "The fits");
    addFits();
    page.section("agreement", "Where they agree and differ");
    if (shared.size() < 2) {
      page.paragraph(
          "The fits have fewer than two feature names in common, so no ordering can be compared. --feature-names gives a fit's features their names.");
    } else {
      addAgreement();
    }
    for (int at = 0; at < fits.size(); at++) {
      Fit fit = fits.get(at);
      page.section("fit" + (at + 1), fit.label);
      Fluxes fluxes = new Fluxes(fit.results);
      double threshold = fluxes.threshold();
      RunPage.addNames(page, fit.results);
      page.figure(
          NetworkFigure.draw(fit.results, fit.ordering, fluxes, threshold)
              .ofFit(at + 1, fit.label));
      page.figure(StepsFigure.draw(fit.results, fit.ordering).ofFit(at + 1, fit.label));
      Methods.addProvenance(page, fit.results);
    }
    return page.finish(
        fits.size() + " fits side by side", Words.count(shared.size(), "feature") + " in common");
  }

  /** Names each fit by the last part of its path, numbered if two are alike. */
  private static List<String> labels(List<FinishedRun> runs) {
    List<String> names = new ArrayList<>();
    for (FinishedRun run : runs) {
      Path path = run.folder().toAbsolutePath().normalize();
      names.add(
          Labels.isolate(String.valueOf(path.getNameCount() == 0 ? path : path.getFileName())));
    }
    return Labels.shorten(names);
  }

  private void addFits() {
    List<List<String>> rows = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Fit fit : fits) {
      ResultFolder results = fit.results;
      Ordering.FullPath best = fit.ordering.paths().get(0);
      rows.add(
          List.of(
              fit.label,
              RunPage.fit(results),
              Words.count(results.features(), "feature")
                  + " "
                  + results.gained()
                  + (results.isSimulated() ? "" : "; " + RunPage.data(results)),
              Answer.describe(results, best),
              Words.probability(best.probability())));
      results
          .summary()
          .list(Keys.WARNINGS)
          .forEach(warning -> warnings.add(fit.label + ": " + warning));
    }
    page.table(
        "Each fit's likeliest order. Log-likelihoods are left out, since they cannot be compared across data or methods; 'accrue compare' ranks models.",
        List.of("Fit", "Settings", "Data", "Likeliest order", "Probability"),
        rows);
    page.warnings(warnings);
  }

  private void addAgreement() {
    List<Pair> pairs = new ArrayList<>();
    List<String> opposed = new ArrayList<>();
    int agreed = 0;
    for (int one = 0; one < shared.size(); one++) {
      for (int other = one + 1; other < shared.size(); other++) {
        String first = shared.get(one);
        String second = shared.get(other);
        double least = 1;
        double most = 0;
        for (Fit fit : fits) {
          least = Math.min(least, fit.before(first, second).value());
          most = Math.max(most, fit.before(first, second).value());
        }
        pairs.add(new Pair(first, second, most - least));
        agreed += least > 0.5 || most < 0.5 ? 1 : 0;
        if (fits.stream().anyMatch(fit -> fit.isFirm(first, second))
            && fits.stream().anyMatch(fit -> fit.isFirm(second, first))) {
          opposed.add(first + " and " + second);
        }
      }
    }
    page.paragraph(
        "The fits share "
            + Words.count(shared.size(), "feature")
            + ". All lean the same way on "
            + Words.whole(agreed)
            + " of "
            + Words.count(pairs.size(), "pair")
            + "."
            + (opposed.isEmpty()
                ? ""
                : " Two fits are firm in opposite directions on: "
                    + Words.list(opposed, 10)
                    + "."));
    page.figure(places());
    pairs.sort(Comparator.comparingDouble(pair -> -pair.spread));
    page.figure(differences(pairs));
  }

  private String label(String feature) {
    ResultFolder results = fits.get(0).results;
    return results.label(results.feature(feature));
  }

  private Figure places() {
    IntervalPlot plot = new IntervalPlot();
    for (String feature : shared) {
      plot.row(label(feature), "");
      for (int at = 0; at < fits.size(); at++) {
        double place = 1;
        for (String other : shared) {
          place += fits.get(at).before(other, feature).value();
        }
        plot.point(
            Estimate.of(place),
            Palette.SERIES.get(at),
            feature + " in " + fits.get(at).label + "\nMean place " + Words.number(place, 3));
      }
    }
    return keyed(plot.draw(1, shared.size(), Double.NaN, "Mean place"))
        .figure(
            "places",
            "Early and late features",
            "Each feature's expected place among the "
                + shared.size()
                + " that all the fits have; 1 is first. Within a row, the fits are in the order of the legend.");
  }

  private Figure differences(List<Pair> pairs) {
    List<Pair> shown = pairs.subList(0, Math.min(PAIRS, pairs.size()));
    IntervalPlot plot = new IntervalPlot();
    for (Pair pair : shown) {
      plot.row(label(pair.first) + " before " + label(pair.second), "");
      for (int at = 0; at < fits.size(); at++) {
        Estimate estimate = fits.get(at).before(pair.first, pair.second);
        plot.point(
            estimate,
            Palette.SERIES.get(at),
            pair.first
                + " before "
                + pair.second
                + " in "
                + fits.get(at).label
                + "\nProbability "
                + estimate.asProbability());
      }
    }
    return keyed(plot.draw(0, 1, 0.5, "Probability"))
        .figure(
            "differences",
            "The orderings that differ most",
            "The "
                + shown.size()
                + " of "
                + Words.count(pairs.size(), "pair")
                + " on which the fits are furthest apart. A line is the interval of a fit that has a bootstrap: 95%, or the range of fewer than "
                + Firmness.ENOUGH_REPLICATES
                + " replicates.");
  }

  private Svg keyed(Svg svg) {
    Legend legend = new Legend(svg, 0);
    for (int at = 0; at < fits.size(); at++) {
      legend.dot(Palette.SERIES.get(at), 3.8, fits.get(at).label);
    }
    return svg;
  }
}

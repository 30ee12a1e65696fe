package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.accrue.pipeline.report.data.Links;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.IntervalPlot;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Keys;

/** The parameters of models 1 to 4: base rates, pairwise effects, and the strongest effects. */
public final class InteractionFigures {
  private static final String FILE = "interactions.tsv";
  private static final int STRONGEST = 20;
  private static final int ALWAYS_DRAWN = 24;

  /**
   * Under a penalty, every replicate can agree on the sign of an effect that is next to nothing.
   */
  private static final double NEGLIGIBLE = 0.1;

  private record Effect(int feature, List<Integer> given, Estimate estimate) {}

  private final ResultFolder results;
  private final List<Integer> order;
  private final Links links;
  private final Estimate[] baseRates;
  private final Estimate[][] pairwise;
  private final List<Effect> effects = new ArrayList<>();

  private InteractionFigures(ResultFolder results, List<Integer> order) throws IOException {
    this.results = results;
    this.order = order;
    links = new Links(results);
    baseRates = new Estimate[order.size()];
    pairwise = new Estimate[order.size()][order.size()];
    results.read(
        FILE,
        row -> {
          int feature = row.feature("feature");
          List<Integer> given = row.positions("given_numbers");
          Estimate estimate = row.estimate(row.finite("effect"), "");
          if (given.isEmpty()) {
            baseRates[feature] = estimate;
            return;
          }
          if (given.size() == 1) {
            pairwise[given.get(0)][feature] = estimate;
          }
          effects.add(new Effect(feature, given, estimate));
        });
    if (Arrays.asList(baseRates).contains(null)) {
      throw results.damaged(FILE, "Rows are missing.");
    }
  }

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (!results.has(FILE)) {
      page.paragraph(
          "Model F gives every state its own probabilities, so it has no interaction terms to"
              + " show. A fit with --model 2 estimates how each feature changes the rate of each"
              + " other.");
      return;
    }
    InteractionFigures figures =
        new InteractionFigures(results, results.ordering().earliestFirst());
    page.figure(figures.baseRates());
    if (!figures.effects.isEmpty()) {
      page.figure(figures.pairwise());
      page.figure(figures.strongest());
    }
  }

  private Figure baseRates() {
    IntervalPlot plot = new IntervalPlot();
    for (int feature : order) {
      String value = baseRates[feature].asNumber();
      plot.row(results.label(feature), value)
          .point(baseRates[feature], Palette.BLUE, results.name(feature) + "\nLog rate " + value);
    }
    return keyed(plot.draw(0, 0, Double.NaN, "Base rate (natural log)"))
        .figure(
            "base-rates",
            "Base rates",
            "The rate at which each feature is "
                + results.gained()
                + " when no other has been. Only differences between features bear on the order.");
  }

  private Figure pairwise() {
    double most = 1;
    for (Effect effect : effects) {
      most = Math.max(most, effect.given.size() == 1 ? Math.abs(effect.estimate.value()) : 0);
    }
    most = Math.ceil(10 * most) / 10;
    List<Integer> drawn = involved();
    Matrix matrix = new Matrix(results, drawn);
    matrix.nameColumns("Once this is " + results.gained(), "the rate of this changes");
    for (int row = 0; row < drawn.size(); row++) {
      for (int column = 0; column < drawn.size(); column++) {
        Estimate estimate = pairwise[drawn.get(row)][drawn.get(column)];
        if (row == column) {
          continue;
        } else if (estimate == null) {
          throw results.damaged(FILE, "Rows are missing.");
        }
        matrix.fill(
            row,
            column,
            estimate.value() / most,
            Words.fixed(estimate.value(), 1),
            results.isTested()
                && Math.abs(estimate.value()) >= NEGLIGIBLE
                && estimate.excludes(0)
                && !links.isDisputed(drawn.get(row), drawn.get(column)),
            describe(new Effect(drawn.get(column), List.of(drawn.get(row)), estimate)));
      }
    }
    Legend legend =
        new Legend(matrix.svg, 0)
            .title("Effect on the log rate")
            .ramp(Words.number(-most, 3), "+" + Words.number(most, 3));
    if (results.isTested()) {
      legend.dot(Palette.INK, 2, "interval excludes 0");
    }
    return matrix.svg.figure(
        "interactions",
        "Pairwise interactions",
        "Each cell is the change in the natural log of the rate of its column's feature, once its"
            + " row's is "
            + results.gained()
            + ". Blue speeds it up and orange slows it down."
            + (drawn.size() < order.size()
                ? " The "
                    + (order.size() - drawn.size())
                    + " features left out have no part in a pairwise effect of "
                    + NEGLIGIBLE
                    + " or more."
                : "")
            + (results.isTested()
                ? " A dot marks an effect of at least "
                    + NEGLIGIBLE
                    + " whose "
                    + results.interval()
                    + " excludes 0."
                : "")
            + (results.hasAncestors() || results.hasDraws() || results.isSimulated()
                ? ""
                : " Pairs reveal only how rates compare within a state, so read a cell against the"
                    + " others in its row."));
  }

  /** Returns the features of the matrix, which would be mostly blank with scores of rare ones. */
  private List<Integer> involved() {
    boolean[] involved = new boolean[order.size()];
    for (Effect effect : effects) {
      if (effect.given.size() == 1 && Math.abs(effect.estimate.value()) >= NEGLIGIBLE) {
        involved[effect.feature] = true;
        involved[effect.given.get(0)] = true;
      }
    }
    List<Integer> some = order.stream().filter(feature -> involved[feature]).toList();
    return order.size() <= ALWAYS_DRAWN || some.isEmpty() ? order : some;
  }

  private Figure strongest() {
    effects.sort(Comparator.comparingDouble(effect -> -Math.abs(effect.estimate.value())));
    List<Effect> shown = effects.subList(0, Math.min(STRONGEST, effects.size()));
    IntervalPlot plot = new IntervalPlot();
    for (Effect effect : shown) {
      List<String> given = new ArrayList<>();
      for (int feature : effect.given) {
        given.add(results.label(feature));
      }
      plot.row(
              String.join(" + ", given) + " → " + results.label(effect.feature),
              effect.estimate.asNumber())
          .point(effect.estimate, Palette.BLUE, describe(effect));
    }
    return keyed(plot.draw(-0.5, 0.5, 0, "Effect on the log rate"))
        .figure(
            "strongest-interactions",
            "The strongest interactions",
            (shown.size() < effects.size() ? "The largest " + shown.size() + " of " : "All ")
                + Words.count(effects.size(), "effect")
                + ". A → B is the effect of A on the rate of B."
                + (!results.summary().has(Keys.SHRINKAGE)
                    ? ""
                    : " The penalty shrinks effects, and their intervals, towards 0."));
  }

  private String describe(Effect effect) {
    return "Effect of "
        + String.join(" + ", results.names(effect.given))
        + " on "
        + results.name(effect.feature)
        + "\n"
        + effect.estimate.asNumber();
  }

  private Svg keyed(Svg svg) {
    Legend legend =
        new Legend(svg, 0)
            .dot(Palette.BLUE, 3.8, results.isSimulated() ? "true value" : "estimate");
    if (results.hasIntervals()) {
      legend.line(Palette.BLUE, 1.6, results.interval());
    }
    return svg;
  }
}

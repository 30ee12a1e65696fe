package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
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
      // A posterior with no likely link has only specks of the prior to show.
      boolean any =
          results.hasDraws()
              ? !figures.links.likely().isEmpty()
              : figures.effects.stream()
                  .anyMatch(effect -> Math.abs(effect.estimate.value()) >= NEGLIGIBLE);
      Consumer<Figure> place = any ? page::figure : page::fileOnly;
      place.accept(figures.pairwise());
      place.accept(figures.strongest());
    }
  }

  private Figure baseRates() {
    IntervalPlot plot = IntervalPlot.logarithmic();
    double typical =
        order.stream().mapToDouble(feature -> baseRates[feature].value()).average().orElseThrow();
    for (int feature : order) {
      Estimate log = baseRates[feature];
      Estimate fold =
          new Estimate(log.value() - typical, log.low() - typical, log.high() - typical).exp();
      plot.row(results.label(feature), fold.asFold())
          .point(fold, Palette.BLUE, results.name(feature) + "\n" + fold.asFold());
    }
    return keyed(plot.draw(1, 1, 1, "Times as fast as a typical feature"))
        .figure(
            "base-rates",
            "Base rates",
            "How fast each feature is "
                + results.gained()
                + " by a lineage that has "
                + results.gained()
                + " none yet, against the geometric mean of all.");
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
            Words.fold(StrictMath.exp(estimate.value())),
            results.isTested()
                && Math.abs(estimate.value()) >= NEGLIGIBLE
                && estimate.excludes(0)
                && !links.isDisputed(drawn.get(row), drawn.get(column)),
            describe(new Effect(drawn.get(column), List.of(drawn.get(row)), estimate)));
      }
    }
    Legend legend =
        new Legend(matrix.svg, 0)
            .title("Change in the rate")
            .ramp(Words.fold(StrictMath.exp(-most)), Words.fold(StrictMath.exp(most)));
    if (results.isTested()) {
      legend.dot(Palette.INK, 2, "interval excludes no change");
    }
    return matrix.svg.figure(
        "interactions",
        "Pairwise interactions",
        "Each cell is what the rate of its column's feature is multiplied by, once its"
            + " row's is "
            + results.gained()
            + ". Blue speeds it up and orange slows it down."
            + (drawn.size() < order.size()
                ? " The "
                    + (order.size() - drawn.size())
                    + " features left out have no part in a change of a tenth or more."
                : "")
            + (results.isTested()
                ? " A dot marks a change of at least a tenth whose "
                    + results.interval()
                    + " is all on one side."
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
    long sizeable =
        effects.stream().filter(effect -> Math.abs(effect.estimate.value()) >= NEGLIGIBLE).count();
    List<Effect> shown = effects.subList(0, (int) Math.max(1, Math.min(STRONGEST, sizeable)));
    IntervalPlot plot = IntervalPlot.logarithmic();
    for (Effect effect : shown) {
      List<String> given = new ArrayList<>();
      for (int feature : effect.given) {
        given.add(results.label(feature));
      }
      plot.row(
              String.join(" + ", given) + " → " + results.label(effect.feature),
              effect.estimate.exp().asFold())
          .point(effect.estimate.exp(), Palette.BLUE, describe(effect));
    }
    return keyed(plot.draw(0.5, 2, 1, "Times as fast"))
        .figure(
            "strongest-interactions",
            "The strongest interactions",
            (shown.size() < effects.size() ? "The largest " + shown.size() + " of " : "All ")
                + Words.count(effects.size(), "effect")
                + ". A → B is the effect of A on the rate of B."
                + (!results.summary().has(Keys.SHRINKAGE)
                    ? ""
                    : " The penalty shrinks effects, and their intervals, towards no change."));
  }

  private String describe(Effect effect) {
    return "Effect of "
        + String.join(" + ", results.names(effect.given))
        + " on "
        + results.name(effect.feature)
        + "\n"
        + effect.estimate.exp().asFold();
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

package org.accrue.fitter.method;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.accrue.fitter.estimation.Folds;
import org.accrue.fitter.model.ModelKind;

/** Ranks fits of the same data, by the same method, by their held-out log-likelihood. */
public final class Comparison {
  /** A simpler model is preferred unless it trails the best by more standard errors than this. */
  private static final double STANDARD_ERRORS = 2;

  /** Or by no more log units than this, however consistent the gap. */
  private static final double NEGLIGIBLE = 2;

  /**
   * One model's place.
   *
   * @param model the model
   * @param heldOut its held-out log-likelihood, summed over five folds
   * @param difference that, less the best model's
   * @param standardError of the difference: over observations, or over folds for the tree method
   * @param logLikelihood of all the data, under the fit to all of it
   * @param parameters how many the likelihood can depend on
   * @param aic Akaike's criterion, which a penalised fit does not have
   * @param recommended whether it is the simplest model within two standard errors, or two log
   *     units, of the best
   */
  public record Row(
      ModelKind model,
      double heldOut,
      double difference,
      double standardError,
      double logLikelihood,
      double parameters,
      OptionalDouble aic,
      boolean recommended) {}

  private Comparison() {}

  /**
   * Fits each model again on five folds, with its strengths, and returns the rows, best first. A
   * model that rules out a held-out observation scores −∞.
   *
   * @throws IllegalArgumentException if there is no fit, or the fits are not of the same data
   */
  public static List<Row> of(List<Fit> fits) {
    checkArgument(!fits.isEmpty(), "there is nothing to compare");
    checkArgument(
        fits.stream().map(fit -> fit.data.get()).distinct().count() == 1,
        "the fits are not of the same data");
    List<Fit> simplestFirst = new ArrayList<>(fits);
    simplestFirst.sort(Comparator.comparing(fit -> fit.options().model()));
    List<double[]> scores = simplestFirst.stream().map(Comparison::heldOut).toList();
    double[] best = scores.stream().max(Comparator.comparingDouble(Comparison::sum)).orElseThrow();
    List<Row> rows = new ArrayList<>();
    boolean chosen = false;
    for (int at = 0; at < scores.size(); at++) {
      Fit fit = simplestFirst.get(at);
      double[] own = scores.get(at);

      double[] differences =
          IntStream.range(0, own.length)
              .mapToDouble(unit -> own[unit] == best[unit] ? 0 : own[unit] - best[unit])
              .toArray();
      double error = standardErrorOfSum(differences);
      boolean recommended =
          !chosen && -sum(differences) <= Math.max(NEGLIGIBLE, STANDARD_ERRORS * error);
      chosen |= recommended;
      OptionalDouble aic =
          fit.shrinkage().isPresent()
              ? OptionalDouble.empty()
              : OptionalDouble.of(2 * fit.freeParameters() - 2 * fit.logLikelihood());
      rows.add(
          new Row(
              fit.options().model(),
              sum(own),
              sum(differences),
              error,
              fit.logLikelihood(),
              fit.freeParameters(),
              aic,
              recommended));
    }
    rows.sort(Comparator.comparingDouble(row -> -row.heldOut));
    return List.copyOf(rows);
  }

  private static double[] heldOut(Fit fit) {
    String stage = "Holding out, model " + fit.options().model().label();
    double[] scores =
        Doubles.concat(
            fit.workers().map(stage, Folds.COUNT, fit::heldOut).toArray(double[][]::new));
    // An unpenalised fit can rule out a held-out observation, and 0 / 0 then shows as NaN.
    Arrays.setAll(scores, at -> Double.isNaN(scores[at]) ? Double.NEGATIVE_INFINITY : scores[at]);
    return scores;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private static double standardErrorOfSum(double[] values) {
    double mean = sum(values) / values.length;
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(values.length * squares / Math.max(1, values.length - 1));
  }
}

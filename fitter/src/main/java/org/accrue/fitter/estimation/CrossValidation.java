package org.accrue.fitter.estimation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.accrue.fitter.estimation.Strengths.Trial;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.search.Climb;
import org.jspecify.annotations.Nullable;

/**
 * Chooses λ and then κ by five-fold cross-validation. Each grid is walked from strong to weak,
 * every climb starting where the last ended, and left once the held-out likelihood has clearly
 * peaked.
 *
 * <p>On few observations the peak is flat and its place is mostly noise. So the choice is not the
 * best grid point but the geometric mean of all, each weighted by its held-out likelihood and by a
 * log-normal prior with a standard deviation of one decade. A sharp peak gets all the weight.
 */
public final class CrossValidation {
  private static final List<Double> INTERACTION_GRID =
      List.of(300.0, 100.0, 30.0, 10.0, 3.0, 1.0, 0.3, 0.1, 0.03, 0.01);
  private static final List<Double> FULL_GRID =
      List.of(3000.0, 1000.0, 300.0, 100.0, 30.0, 10.0, 3.0, 1.0, 0.3, 0.1, 0.03);

  /** The middle of the prior on λ: an effect is expected to change a rate by a factor near e. */
  private static final double USUAL_INTERACTIONS = 1;

  /** The middle of the prior on κ: it takes some hundred visits to set a state apart. */
  private static final double USUAL_FULL = 100;

  /** How far below the best, in log units, a weaker penalty must score to end the walk. */
  private static final double PAST_THE_PEAK = 3;

  /** Where a fold's last climb ended. */
  private record Fold(Solution solution, double heldOut) {}

  private interface Climber {
    Solution climb(Problem training, @Nullable Solution last, double strength);
  }

  private final List<Problem.Split> splits = new ArrayList<>();
  private final Workers workers;
  private List<Fold> folds = List.of();

  private CrossValidation(Problem problem, SearchSettings settings) {
    double bytes = problem.bytes();
    for (int fold = 0; fold < Folds.COUNT; fold++) {
      splits.add(problem.split(fold, Folds.Use.TUNING));
      bytes = Math.max(bytes, splits.get(fold).training().bytes());
    }
    Memory.require(
        bytes,
        "Cross-validation",
        Remedy.of("a given %s, or fewer %s", Control.SHRINKAGE, Control.FEATURES));
    workers = settings.workers().within(bytes);
  }

  /** Returns the strengths that the options give, and cross-validates the others. */
  static Strengths choose(Problem problem, SearchSettings settings) {
    OptionalDouble given = settings.strength();
    boolean full = settings.model() == ModelKind.FULL;
    if (!settings.penalised() || settings.model() == ModelKind.ORDER_1) {
      return new Strengths(0, 0, List.of(), List.of());
    }
    if (given.isPresent() && !full) {
      return new Strengths(given.getAsDouble(), 0, List.of(), List.of());
    }
    CrossValidation validation = new CrossValidation(problem, settings);
    List<Trial> interactions = validation.walk("λ", INTERACTION_GRID, CrossValidation::climbOrder);
    Penalty penalty = Penalty.WEAK.withInteractions(consensus(interactions, USUAL_INTERACTIONS));
    if (!full || given.isPresent()) {
      return new Strengths(penalty.interactions(), given.orElse(0), interactions, List.of());
    }
    validation.walk("λ", List.of(penalty.interactions()), CrossValidation::climbOrder);
    List<Trial> trials =
        validation.walk(
            "κ",
            FULL_GRID,
            (training, last, strength) ->
                climbFull(training, requireNonNull(last), penalty.withFull(strength)));
    return new Strengths(
        penalty.interactions(), consensus(trials, USUAL_FULL), interactions, trials);
  }

  private static Solution climbOrder(Problem training, @Nullable Solution last, double strength) {
    Penalty penalty = Penalty.WEAK.withInteractions(strength);
    Climb start = last == null ? null : last.order();
    return new Solution(training.climb(start, penalty, Tolerance.FOLD), null);
  }

  private static Solution climbFull(Problem training, Solution last, Penalty penalty) {
    return new Solution(
        last.order(),
        training.climbFull(last.order().point(), last.full(), penalty, Tolerance.FOLD));
  }

  /** Tries a grid, and leaves the folds at its best strength. */
  private List<Trial> walk(String name, List<Double> grid, Climber climber) {
    List<Fold> first = folds;
    List<Trial> trials = new ArrayList<>();
    workers.<Fold>inRounds(
        grid.stream().map(strength -> "Cross-validating " + name + " = " + strength).toList(),
        Folds.COUNT,
        (round, fold, last) -> {
          Fold from = last == null && !first.isEmpty() ? first.get(fold) : last;
          Problem.Split split = splits.get(fold);
          Solution solution =
              climber.climb(split.training(), from == null ? null : from.solution, grid.get(round));
          return new Fold(solution, Arrays.stream(split.heldOut().apply(solution)).sum());
        },
        ends -> {
          double heldOut = heldOut(ends);
          if (trials.isEmpty() || heldOut > heldOut(folds)) {
            folds = ends;
          }
          trials.add(new Trial(grid.get(trials.size()), heldOut));
          return heldOut > heldOut(folds) - PAST_THE_PEAK;
        });
    return trials;
  }

  private static double heldOut(List<Fold> folds) {
    return folds.stream().mapToDouble(Fold::heldOut).sum();
  }

  /** Returns the posterior geometric mean of the strengths, to two figures. */
  public static double consensus(List<Trial> trials, double usual) {
    List<Trial> finite = trials.stream().filter(trial -> Double.isFinite(trial.heldOut())).toList();
    if (finite.isEmpty()) {
      return trials.get(0).strength();
    }
    double best = finite.stream().mapToDouble(Trial::heldOut).max().orElseThrow();
    double weights = 0;
    double logs = 0;
    for (Trial trial : finite) {
      double decades = Math.log10(trial.strength() / usual);
      double weight = Math.exp(trial.heldOut() - best - decades * decades / 2);
      weights += weight;
      logs += weight * Math.log(trial.strength());
    }
    return new BigDecimal(Math.exp(logs / weights), new MathContext(2)).doubleValue();
  }
}

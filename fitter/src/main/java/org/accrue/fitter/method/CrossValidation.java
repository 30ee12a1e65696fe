package org.accrue.fitter.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.accrue.fitter.method.Shrinkage.Trial;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.search.Climb;

/**
 * Chooses λ and then κ by five-fold cross-validation. Each grid is walked from strong to weak,
 * every climb starting where the last ended, and left once the held-out likelihood has clearly
 * peaked.
 */
final class CrossValidation {
  private static final List<Double> INTERACTION_GRID =
      List.of(1000.0, 100.0, 30.0, 10.0, 3.0, 1.0, 0.3, 0.1, 0.03, 0.01);
  private static final List<Double> FULL_GRID =
      List.of(10_000.0, 1000.0, 300.0, 100.0, 30.0, 10.0, 3.0, 1.0, 0.3, 0.1, 0.03);

  /** How far below the best, in log units, a weaker penalty must score to end the walk. */
  private static final double PAST_THE_PEAK = 3;

  /** One fold, and where its last climb ended. */
  private record Fold(Solution solution, double heldOut) {}

  private final List<Sample.Split> splits = new ArrayList<>();
  private final Workers workers;
  private List<Fold> folds = List.of();

  private CrossValidation(Sample sample, FitOptions options) {
    double bytes = sample.bytes();
    for (int fold = 0; fold < Folds.COUNT; fold++) {
      splits.add(sample.split(fold, Folds.Use.TUNING));
      bytes = Math.max(bytes, splits.get(fold).training().bytes());
    }
    Memory.require(bytes, "Cross-validation", "a given --shrinkage, or fewer --features");
    workers = options.workers().within(bytes);
  }

  /** Returns the strengths that the options give, and cross-validates the others. */
  static Shrinkage choose(Sample sample, FitOptions options) {
    Setting given = options.shrinkage();
    boolean full = options.model() == ModelKind.FULL;
    if (given.isNone() || options.model() == ModelKind.ORDER_1) {
      return new Shrinkage(0, 0, List.of(), List.of());
    }
    if (!given.auto() && !full) {
      return new Shrinkage(given.value(), 0, List.of(), List.of());
    }
    CrossValidation validation = new CrossValidation(sample, options);
    List<Trial> interactions = validation.chooseInteractions();
    Penalty penalty = Penalty.WEAK.withInteractions(best(interactions).strength());
    if (!full || !given.auto()) {
      return new Shrinkage(penalty.interactions(), given.value(), interactions, List.of());
    }
    List<Trial> trials = validation.chooseFull(penalty);
    return new Shrinkage(penalty.interactions(), best(trials).strength(), interactions, trials);
  }

  private List<Trial> chooseInteractions() {
    return walk(
        "Choosing the shrinkage",
        INTERACTION_GRID,
        (fold, strength) -> {
          Sample training = splits.get(fold).training();
          double[] start =
              folds.isEmpty() ? training.guess() : folds.get(fold).solution.order().point();
          Penalty penalty = Penalty.WEAK.withInteractions(strength);
          return new Solution(training.climb(start, penalty, Tolerance.FOLD), null);
        });
  }

  private List<Trial> chooseFull(Penalty penalty) {
    return walk(
        "Choosing the shrinkage of model F",
        FULL_GRID,
        (fold, strength) -> {
          Solution last = folds.get(fold).solution;
          double[] start = last.full() == null ? new double[0] : last.last().point();
          Sample training = splits.get(fold).training();
          Climb full =
              training.climbFull(
                  last.order().point(), start, penalty.withFull(strength), Tolerance.FOLD);
          return new Solution(last.order(), full);
        });
  }

  /** Tries a grid, and leaves the folds at the best strength. */
  private List<Trial> walk(
      String stage, List<Double> grid, BiFunction<Integer, Double, Solution> climb) {
    List<Trial> trials = new ArrayList<>();
    List<Fold> bestFolds = folds;
    for (double strength : grid) {
      folds =
          workers.map(
              stage + " (" + strength + ")",
              Folds.COUNT,
              fold -> {
                Solution solution = climb.apply(fold, strength);
                double[] scores = splits.get(fold).heldOut().apply(solution);
                return new Fold(solution, Arrays.stream(scores).sum());
              });
      Trial trial = new Trial(strength, folds.stream().mapToDouble(Fold::heldOut).sum());
      trials.add(trial);
      if (best(trials).strength() == strength) {
        bestFolds = folds;
      }
      if (!(trial.heldOut() > best(trials).heldOut() - PAST_THE_PEAK)) {
        break;
      }
    }
    folds = bestFolds;
    return trials;
  }

  /** Of equal scores the first wins, which is the strongest. */
  private static Trial best(List<Trial> trials) {
    return trials.stream().reduce((a, b) -> b.heldOut() > a.heldOut() ? b : a).orElseThrow();
  }
}

package org.accrue.fitter.method;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.Lbfgs;

/** What the refined and the tree method share: choose strengths, then climb from several starts. */
abstract class PenalisedFit extends Fit {
  final Solution solution;
  private final Sample sample;
  private final Shrinkage shrinkage;
  private final Penalty penalty;
  private final Starts starts;
  private final Model model;
  private final double logLikelihood;

  PenalisedFit(Sample sample, FitOptions options, String smaller) {
    super(options);
    this.sample = sample;
    Memory.require(sample.bytes(), "This fit", smaller);
    shrinkage = CrossValidation.choose(sample, options);
    penalty =
        options.shrinkage().isNone()
            ? Penalty.NONE
            : Penalty.WEAK.withInteractions(shrinkage.interactions()).withFull(shrinkage.full());
    starts = new Starts(sample, penalty, options);
    solution = starts.best;
    model = sample.model(solution);
    logLikelihood = sample.logLikelihood(solution);
    if (!Double.isFinite(logLikelihood + solution.last().gradient())) {
      throw new LimitException(
          "The likelihood left the range of the arithmetic.",
          "Use more --shrinkage, a lower --model or fewer --features.");
    }
  }

  /** Fits other data, given how to climb their first stage to a tolerance. */
  private Solution refit(Sample other, Penalty own, double tolerance, DoubleFunction<Climb> first) {
    boolean full = options.model() == ModelKind.FULL;
    // Unshrunk, model F only starts from order 2, so that need not be climbed.
    Climb order = first.apply(full && own.full() == 0 ? Double.POSITIVE_INFINITY : tolerance);
    return new Solution(order, full ? other.climbFull(order.point(), null, own, tolerance) : null);
  }

  /** Fits a replicate, with the prior on its effects drawn around a point. */
  final Model refitModel(Sample replicate, int number, double[] around) {
    KeyedRandom random = new KeyedRandom(options.seed(), KeyedRandom.Purpose.PRIORS, number);
    Penalty own = penalty.scattered(sample.family().terms(), around, random);
    // With no prior to scatter, what the data leave open would stay where the main fit put it.
    DoubleFunction<Climb> first =
        options.shrinkage().isNone()
            ? tolerance ->
                Lbfgs.maximise(
                    replicate.objective(own), Starts.scatteredGuess(replicate, random), tolerance)
            : tolerance -> replicate.climb(solution.order(), own, tolerance);
    return replicate.model(refit(replicate, own, Tolerance.REPLICATE, first));
  }

  @Override
  final double[] heldOut(int fold) {
    Sample.Split split = sample.split(fold, Folds.Use.COMPARISON);
    Sample training = split.training();
    // Not from the main fit, which has seen this fold.
    DoubleFunction<Climb> first = tolerance -> training.climb(null, penalty, tolerance);
    return split.heldOut().apply(refit(training, penalty, Tolerance.FOLD, first));
  }

  @Override
  public final Model model() {
    return model;
  }

  @Override
  public final double logLikelihood() {
    return logLikelihood;
  }

  @Override
  public final double objective() {
    return solution.last().value();
  }

  @Override
  public final List<Trace> trace() {
    return List.copyOf(starts.trace);
  }

  @Override
  public final Optional<Convergence> convergence() {
    return Optional.of(starts.convergence);
  }

  @Override
  public final Optional<Shrinkage> shrinkage() {
    return options.shrinkage().isNone() ? Optional.empty() : Optional.of(shrinkage);
  }

  @Override
  final double bytes() {
    return sample.bytes();
  }
}

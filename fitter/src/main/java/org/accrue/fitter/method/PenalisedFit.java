package org.accrue.fitter.method;

import java.util.List;
import java.util.Optional;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.search.Climb;
import org.jspecify.annotations.Nullable;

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

  /** Fits other data with the same strengths, from the guess or from a first stage. */
  private Solution refit(Sample other, @Nullable Climb start, Penalty own, double tolerance) {
    boolean full = options.model() == ModelKind.FULL;
    // Unshrunk, model F only starts from order 2, so that need not be climbed.
    boolean skipped = full && penalty.full() == 0;
    Climb order = other.climb(start, own, skipped ? Double.POSITIVE_INFINITY : tolerance);
    return new Solution(order, full ? other.climbFull(order.point(), null, own, tolerance) : null);
  }

  /** Fits a replicate, with the prior on its effects drawn around a point. */
  final Model refitModel(Sample replicate, int number, double[] around) {
    KeyedRandom random = new KeyedRandom(options.seed(), KeyedRandom.Purpose.PRIORS, number);
    Penalty own = penalty.scattered(sample.family().terms(), around, random);
    return replicate.model(refit(replicate, solution.order(), own, Tolerance.REPLICATE));
  }

  @Override
  final double[] heldOut(int fold) {
    Sample.Split split = sample.split(fold, Folds.Use.COMPARISON);
    // Not from the main fit, which has seen this fold.
    return split.heldOut().apply(refit(split.training(), null, penalty, Tolerance.FOLD));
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

package org.accrue.fitter.estimation;

import java.util.function.DoubleFunction;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.Lbfgs;

/** What the refined and the tree method share: choose strengths, then climb from several starts. */
public final class PenalisedSearch {
  private final Solution solution;
  private final SearchSettings settings;
  private final Problem problem;
  private final Strengths strengths;
  private final Penalty penalty;
  private final Starts starts;
  private final Model model;
  private final double logLikelihood;

  /** Searches, having refused a problem too large for the heap with what would be smaller. */
  public PenalisedSearch(Problem problem, SearchSettings settings, Remedy smaller) {
    this.settings = settings;
    this.problem = problem;
    Memory.require(problem.bytes(), "This fit", smaller);
    strengths = CrossValidation.choose(problem, settings);
    penalty =
        !settings.penalised()
            ? Penalty.NONE
            : Penalty.WEAK.withInteractions(strengths.interactions()).withFull(strengths.full());
    starts = new Starts(problem, penalty, settings);
    solution = starts.best;
    model = problem.model(solution);
    logLikelihood = problem.logLikelihood(solution);
    if (!Double.isFinite(logLikelihood + solution.last().gradient())) {
      throw new LimitException(
          "The likelihood left the range of the arithmetic.",
          Remedy.of(
              "Use more %s, a lower %s or fewer %s.",
              Control.SHRINKAGE, Control.MODEL, Control.FEATURES));
    }
  }

  /** Fits other data, given how to climb their first stage to a tolerance. */
  private Solution refit(
      Problem other, Penalty own, double tolerance, DoubleFunction<Climb> first) {
    boolean full = settings.model() == ModelKind.FULL;
    // Unshrunk, model F only starts from order 2, so that need not be climbed.
    Climb order = first.apply(full && own.full() == 0 ? Double.POSITIVE_INFINITY : tolerance);
    return new Solution(order, full ? other.climbFull(order.point(), null, own, tolerance) : null);
  }

  /** Fits a replicate, with the prior on its effects drawn around a point. */
  public Model replicate(Problem replicate, int number, double[] around) {
    KeyedRandom random = new KeyedRandom(settings.seed(), KeyedRandom.Purpose.PRIORS, number);
    Penalty own = penalty.scattered(problem.family().terms(), problem.layout(), around, random);
    // With no prior to scatter, what the data leave open would stay where the main fit put it.
    DoubleFunction<Climb> first =
        !settings.penalised()
            ? tolerance ->
                Lbfgs.maximise(
                    replicate.objective(own), Starts.scatteredGuess(replicate, random), tolerance)
            : tolerance -> replicate.climb(solution.order(), own, tolerance);
    return replicate.model(refit(replicate, own, Tolerance.REPLICATE, first));
  }

  /** Fits four folds with the same penalties, and scores each unit of the fifth. */
  public double[] heldOut(int fold) {
    Problem.Split split = problem.split(fold, Folds.Use.COMPARISON);
    Problem training = split.training();
    // Not from the main fit, which has seen this fold.
    DoubleFunction<Climb> first = tolerance -> training.climb(null, penalty, tolerance);
    return split.heldOut().apply(refit(training, penalty, Tolerance.FOLD, first));
  }

  /** Returns where the best start ended. */
  public Solution solution() {
    return solution;
  }

  /** Returns the model there. */
  public Model model() {
    return model;
  }

  /** Returns the log-likelihood there, with no penalty. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns how the starts went. */
  public SearchRecord record() {
    return starts.record;
  }

  /** Returns the strengths of the penalties. */
  public Strengths strengths() {
    return strengths;
  }

  /** Returns the bytes that one search needs. */
  public double bytes() {
    return problem.bytes();
  }
}

package org.accrue.fitter.estimation;

import java.util.function.Function;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.Lbfgs;
import org.accrue.fitter.search.Penalised;
import org.jspecify.annotations.Nullable;

/**
 * Pairs or a tree, or a fold or replicate of them, as a penalised search sees it. A search has two
 * stages: the effects of an order, and then, for model F, the step beyond order 2. Threads can
 * share a problem.
 */
public interface Problem {
  /** A part to fit, and the log-likelihood of each unit of the rest at one of its solutions. */
  record Split(Problem training, Function<Solution, double[]> heldOut) {}

  /** Returns the rates of the first stage. */
  RateFamily family();

  /** Returns the layout of the first stage's parameters. */
  ParameterLayout layout();

  /** Returns the likelihood of the first stage, with working arrays of its own. */
  Likelihood likelihood();

  /** Returns a first guess at its parameters. */
  double[] guess();

  /** Returns the states that one evaluation visits, as a measure of its cost. */
  double states();

  /** Returns the bytes that one search needs. */
  double bytes();

  /**
   * Climbs the second stage.
   *
   * @param order the first stage's optimum
   * @param earlier where a second stage of this problem ended before, if one did
   */
  Climb climbFull(double[] order, @Nullable Climb earlier, Penalty penalty, double tolerance);

  Model model(Solution solution);

  double logLikelihood(Solution solution);

  Split split(int fold, Folds.Use use);

  default Penalised objective(Penalty penalty) {
    return penalty.on(likelihood(), layout());
  }

  /** Climbs the first stage: from the guess, or on from an earlier climb of similar data. */
  default Climb climb(@Nullable Climb earlier, Penalty penalty, double tolerance) {
    return earlier == null
        ? Lbfgs.maximise(objective(penalty), guess(), tolerance)
        : Lbfgs.resume(objective(penalty), earlier, tolerance);
  }
}

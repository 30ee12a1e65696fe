package org.accrue.fitter.likelihood;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.runtime.Memory;

/**
 * Equation 1 for weighted observations. The parameters are the rates' and then, if depths are
 * learnt, log α and log β.
 */
public final class PairLikelihood implements Likelihood {
  private final Rates rates;
  private final PairSweeps sweeps;
  private final int[] weights;
  private final double totalWeight;
  private final int features;
  private final int firstDepth;

  /** Takes a weight for each distinct observation of the plan. */
  public PairLikelihood(PairPlan plan, RateFamily family, int[] weights) {
    this.weights = weights.clone();
    totalWeight = Arrays.stream(weights).sum();
    rates = family.newRates();
    sweeps = new PairSweeps(plan, rates, family.kernels);
    features = plan.cubes.features();
    firstDepth = family.parameters();
  }

  /** Returns the log-likelihood under a finished model of each observation that has weight. */
  public static double[] score(
      PairPlan plan, int[] weights, Model model, Depths depths, CubeKernels kernels) {
    Memory.require(plan.bytes(), "Scoring these pairs", "narrower pairs");
    PairSweeps sweeps = new PairSweeps(plan, new WalkRates(plan.cubes, model), kernels);
    sweeps.evaluate(weights, depths, Derivatives.NONE);
    return sweeps.logLikelihoods;
  }

  /** Returns the depths in a parameter vector, which are uniform if it ends before them. */
  public static Depths depths(double[] x, int firstDepth, int features) {
    return x.length > firstDepth
        ? Depths.ofLogs(features, x, firstDepth)
        : Depths.uniform(features);
  }

  /** Returns the log-likelihood of each observation that has weight. */
  public double[] scores(double[] x) {
    value(x);
    return sweeps.logLikelihoods.clone();
  }

  @Override
  public double value(double[] x) {
    return evaluate(x, Derivatives.NONE);
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double value = evaluate(x, Derivatives.ALL);
    rates.gradient(gradient);
    if (x.length > firstDepth) {
      expectDepths(x, gradient);
      for (int depth = 0; depth <= features; depth++) {
        int at = firstDepth + depth;
        gradient[at] = sweeps.ancestorCounts[depth] - gradient[at];
        gradient[at + features + 1] = sweeps.descendantCounts[depth] - gradient[at + features + 1];
      }
    }
    return value;
  }

  @Override
  public void information(double[] x, double[] information) {
    evaluate(x, Derivatives.EXPOSURE);
    rates.gradient(information);
    for (int parameter = 0; parameter < firstDepth; parameter++) {
      information[parameter] = Math.abs(information[parameter]);
    }
    if (x.length > firstDepth) {
      expectDepths(x, information);
    }
  }

  /** Writes how many ancestors and descendants the depths alone would put at each depth. */
  private void expectDepths(double[] x, double[] out) {
    Depths depths = depths(x, firstDepth, features);
    double[] ancestors = depths.ancestorShares();
    double[] descendants = depths.descendantShares();
    for (int depth = 0; depth <= features; depth++) {
      out[firstDepth + depth] = totalWeight * ancestors[depth];
      out[firstDepth + features + 1 + depth] = totalWeight * descendants[depth];
    }
  }

  private double evaluate(double[] x, Derivatives derivatives) {
    rates.set(x);
    return sweeps.evaluate(weights, depths(x, firstDepth, features), derivatives);
  }
}

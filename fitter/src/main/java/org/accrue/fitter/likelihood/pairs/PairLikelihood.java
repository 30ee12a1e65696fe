package org.accrue.fitter.likelihood.pairs;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.cube.Derivatives;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.likelihood.rates.Rates;
import org.accrue.fitter.likelihood.rates.WalkRates;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;

/**
 * Equation 1 for weighted observations. The parameters are the rates' and then, if depths are
 * learnt, log α and log β.
 */
public final class PairLikelihood implements Likelihood {
  private final Rates rates;
  private final PairSweeps sweeps;
  private final int[] weights;
  private final double totalWeight;
  private final ParameterLayout layout;

  /** Takes a weight for each distinct observation of the plan. */
  public PairLikelihood(PairPlan plan, RateFamily family, ParameterLayout layout, int[] weights) {
    this.weights = weights.clone();
    totalWeight = Arrays.stream(weights).sum();
    rates = family.newRates();
    sweeps = new PairSweeps(plan, rates, family.kernels);
    this.layout = layout;
  }

  /** Returns the log-likelihood under a finished model of each observation that has weight. */
  public static double[] score(
      PairPlan plan, int[] weights, Model model, Depths depths, CubeKernels kernels) {
    Memory.require(plan.bytes(), "Scoring these pairs", Remedy.of("narrower pairs"));
    PairSweeps sweeps = new PairSweeps(plan, new WalkRates(plan.cubes, model), kernels);
    sweeps.evaluate(weights, depths, Derivatives.NONE);
    return sweeps.logLikelihoods;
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
    if (layout.hasDepths()) {
      expectDepths(x, gradient);
      for (int depth = 0; depth <= layout.features(); depth++) {
        int ancestor = layout.ancestorDepth(depth);
        int descendant = layout.descendantDepth(depth);
        gradient[ancestor] = sweeps.ancestorCounts[depth] - gradient[ancestor];
        gradient[descendant] = sweeps.descendantCounts[depth] - gradient[descendant];
      }
    }
    return value;
  }

  @Override
  public void information(double[] x, double[] information) {
    evaluate(x, Derivatives.EXPOSURE);
    rates.gradient(information);
    for (int parameter = 0; parameter < layout.rates(); parameter++) {
      information[parameter] = Math.abs(information[parameter]);
    }
    if (layout.hasDepths()) {
      expectDepths(x, information);
    }
  }

  /** Writes how many ancestors and descendants the depths alone would put at each depth. */
  private void expectDepths(double[] x, double[] out) {
    Depths depths = layout.depths(x);
    double[] ancestors = depths.ancestorShares();
    double[] descendants = depths.descendantShares();
    for (int depth = 0; depth <= layout.features(); depth++) {
      out[layout.ancestorDepth(depth)] = totalWeight * ancestors[depth];
      out[layout.descendantDepth(depth)] = totalWeight * descendants[depth];
    }
  }

  private double evaluate(double[] x, Derivatives derivatives) {
    rates.set(x);
    return sweeps.evaluate(weights, layout.depths(x), derivatives);
  }
}

package org.accrue.fitter.likelihood.pairs;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.likelihood.cube.CubeLoader;
import org.accrue.fitter.likelihood.cube.CubeRates;
import org.accrue.fitter.likelihood.cube.CubeTable;
import org.accrue.fitter.likelihood.cube.Derivatives;
import org.accrue.fitter.likelihood.pairs.PairPlan.Approach;
import org.accrue.fitter.likelihood.pairs.PairPlan.End;
import org.accrue.fitter.likelihood.pairs.PairPlan.Interval;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.runtime.Workers;

/**
 * Equation 1 of Renz, Brun and Johnston by sweeps over intervals of the hypercube, and its
 * derivatives by the mirror sweeps. An interval of w free features costs w · 2^w.
 *
 * <pre>
 * f(s) = [s fits ancestor] α(|s|) p(s) + Σ_i f(s − i) a(s − i, i)
 * lik  = Σ_{s fits descendant} f(s) β(|s|) / Z
 * </pre>
 */
final class PairSweeps {
  /** Walks start with this mass, which moves underflow from 1e-308 to 1e-458. */
  private static final double MASS = 0x1p500;

  /** The arrays of a forward sweep and its mirror on one cube. */
  private final class Sweep {
    final CubeLoader loader;
    final double[] scale;

    /** f(s) / R(s), which times a rate is the flow along an edge. */
    final double[] flow;

    /** The derivative by f(s) where the sweep is read, and not through later states. */
    final double[] direct;

    /** The whole derivative by f(s). */
    final double[] adjoint;

    CubeTable table = new CubeTable(0);

    Sweep(CubeRates rates, int maxWidth) {
      loader = new CubeLoader(plan.cubes, rates, maxWidth);
      scale = new double[1 << maxWidth];
      flow = new double[1 << maxWidth];
      direct = new double[1 << maxWidth];
      adjoint = new double[(1 << maxWidth) + CubeKernels.PADDING];
    }

    void open(int cube) {
      table = loader.load(cube);
      int states = table.states();
      double[] total = table.total;
      if (total[states - 1] == 0) {
        // Nothing leaves the state with every feature, so any total will do.
        total[states - 1] = 1;
      }
      for (int state = 0; state < states; state++) {
        scale[state] = 1 / total[state];
      }
      Arrays.fill(flow, 0, states, 0);
      Arrays.fill(direct, 0, states, 0);
    }

    void forward() {
      kernels.ascend(table.width, table.rate, scale, flow);
    }

    double mass(int state) {
      return flow[state] * table.total[state];
    }

    void backward(Derivatives derivatives) {
      int states = table.states();
      double[] total = table.total;
      for (int state = 0; state < states; state++) {
        adjoint[state] = direct[state] * total[state];
      }
      Arrays.fill(adjoint, states, states + CubeKernels.PADDING, 0);
      kernels.descend(table.width, table.rate, scale, adjoint);
      double[] totalGradient = table.totalGradient;
      for (int state = 0; state < states; state++) {
        totalGradient[state] -= flow[state] * (adjoint[state] - direct[state]);
      }
      if (derivatives == Derivatives.ALL) {
        kernels.addEdgeProducts(table.width, flow, adjoint, table.rateGradient);
      }
    }
  }

  /** The log-likelihood of each observation that had weight. */
  final double[] logLikelihoods;

  /** The expected number of ancestors at each depth; set along with derivatives. */
  final double[] ancestorCounts;

  /** The same for descendants. */
  final double[] descendantCounts;

  private final PairPlan plan;
  private final CubeKernels kernels;
  private final Sweep approach;
  private final Sweep interval;
  private double[] alpha = new double[0];
  private double[] beta = new double[0];
  private double normaliser;

  PairSweeps(PairPlan plan, CubeRates rates, CubeKernels kernels) {
    this.plan = plan;
    this.kernels = kernels;
    logLikelihoods = new double[plan.observations];
    ancestorCounts = new double[plan.cubes.features() + 1];
    descendantCounts = new double[ancestorCounts.length];
    approach = new Sweep(rates, plan.approachWidth);
    interval = new Sweep(rates, plan.intervalWidth);
  }

  /** Returns Σ weight · log lik. Derivatives go to the rates. */
  double evaluate(int[] weights, Depths depths, Derivatives derivatives) {
    alpha = depths.ancestor();
    beta = depths.descendant();
    normaliser = Math.log(depths.normaliser() * MASS);
    Arrays.fill(ancestorCounts, 0);
    Arrays.fill(descendantCounts, 0);
    approach.loader.begin(derivatives);
    interval.loader.begin(derivatives);
    double sum = 0;
    for (Approach below : plan.approaches) {
      Workers.stopIfInterrupted();
      if (!hasWeight(below, weights)) {
        continue;
      }
      approach.open(below.cube());
      approach.flow[0] = MASS;
      approach.forward();
      for (Interval above : below.intervals()) {
        if (hasWeight(above, weights)) {
          sum += sweep(above, weights, derivatives);
        }
      }
      if (derivatives != Derivatives.NONE) {
        approach.backward(derivatives);
      }
    }
    approach.loader.end();
    interval.loader.end();
    return sum;
  }

  private static boolean hasWeight(Approach below, int[] weights) {
    for (Interval above : below.intervals()) {
      if (hasWeight(above, weights)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasWeight(Interval above, int[] weights) {
    for (End end : above.ends()) {
      if (weights[end.observation()] > 0) {
        return true;
      }
    }
    return false;
  }

  private double sweep(Interval above, int[] weights, Derivatives derivatives) {
    interval.open(above.cube());
    int state = 0;
    int source = 0;
    do {
      double prior = alpha[above.depth() + Integer.bitCount(state)];
      interval.flow[state] = prior * approach.mass(above.approachOnes() | source);
      state = Cube.nextSubset(state, above.unknown());
      source = Cube.nextSubset(source, above.approachUnknown());
    } while (state != 0);
    interval.forward();
    double sum = 0;
    for (End end : above.ends()) {
      int weight = weights[end.observation()];
      if (weight > 0) {
        double likelihood = read(end, above.depth());
        logLikelihoods[end.observation()] = Math.log(likelihood) - normaliser;
        sum += weight * logLikelihoods[end.observation()];
        if (derivatives != Derivatives.NONE) {
          spread(end, weight / likelihood);
        }
      }
    }
    if (derivatives != Derivatives.NONE) {
      sweepBack(above, derivatives);
    }
    return sum;
  }

  private double read(End end, int depth) {
    double sum = 0;
    int subset = 0;
    do {
      int state = end.ones() | subset;
      sum += interval.mass(state) * beta[depth + Integer.bitCount(state)];
      subset = Cube.nextSubset(subset, end.unknown());
    } while (subset != 0);
    return sum;
  }

  private void spread(End end, double derivative) {
    int subset = 0;
    do {
      interval.direct[end.ones() | subset] += derivative;
      subset = Cube.nextSubset(subset, end.unknown());
    } while (subset != 0);
  }

  private void sweepBack(Interval above, Derivatives derivatives) {
    for (int state = 0; state < interval.table.states(); state++) {
      int depth = above.depth() + Integer.bitCount(state);
      interval.direct[state] *= beta[depth];
      descendantCounts[depth] += interval.direct[state] * interval.mass(state);
    }
    interval.backward(derivatives);
    int state = 0;
    int source = 0;
    do {
      int depth = above.depth() + Integer.bitCount(state);
      double derivative = interval.adjoint[state] * alpha[depth];
      approach.direct[above.approachOnes() | source] += derivative;
      ancestorCounts[depth] += derivative * approach.mass(above.approachOnes() | source);
      state = Cube.nextSubset(state, above.unknown());
      source = Cube.nextSubset(source, above.approachUnknown());
    } while (state != 0);
  }
}

package org.accrue.fitter.likelihood.pairs;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.likelihood.cube.Derivatives;
import org.accrue.fitter.likelihood.rates.Lattice;
import org.accrue.fitter.likelihood.rates.StateTable;
import org.accrue.fitter.model.Depths;

/** The E step for model F: how often the observations' walks are expected to use each edge. */
public final class ExpectedCounts {
  private final StateTable table;
  private final PairSweeps sweeps;
  private final int[] weights;

  /** Takes the lattice of the plan's cubes and a weight for each distinct observation. */
  public ExpectedCounts(PairPlan plan, Lattice lattice, int[] weights, CubeKernels kernels) {
    this.weights = weights.clone();
    table = new StateTable(lattice);
    Arrays.fill(table.total, 1);
    sweeps = new PairSweeps(plan, table, kernels);
  }

  /** Returns the log-likelihood of each observation that has weight. */
  public double[] scores(double[] probabilities, Depths depths) {
    System.arraycopy(probabilities, 0, table.rate, 0, table.rate.length);
    sweeps.evaluate(weights, depths, Derivatives.NONE);
    return sweeps.logLikelihoods.clone();
  }

  /**
   * Returns the log-likelihood of a table of probabilities laid out by the lattice, and writes the
   * expected count of each edge.
   */
  public double count(double[] probabilities, Depths depths, double[] counts) {
    System.arraycopy(probabilities, 0, table.rate, 0, table.rate.length);
    table.clearGradient();
    double value = sweeps.evaluate(weights, depths, Derivatives.ALL);
    for (int edge = 0; edge < table.rate.length; edge++) {
      counts[edge] = table.rate[edge] * table.rateGradient[edge];
    }
    return value;
  }

  /** Returns the expected number of ancestors at each depth, as of the last {@link #count}. */
  public double[] ancestors() {
    return sweeps.ancestorCounts.clone();
  }

  /** Returns the same for descendants. */
  public double[] descendants() {
    return sweeps.descendantCounts.clone();
  }
}

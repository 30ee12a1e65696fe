package org.accrue.fitter.likelihood.rates;

import java.util.Arrays;
import org.accrue.fitter.likelihood.cube.CubeRates;
import org.accrue.fitter.likelihood.cube.CubeTable;

/** Rates that are written out for every state of a lattice, as {@code row * features + feature}. */
public final class StateTable implements CubeRates {
  public final double[] rate;
  public final double[] total;
  public final double[] rateGradient;
  final double[] totalGradient;
  private final Lattice lattice;
  private final int features;

  public StateTable(Lattice lattice) {
    this.lattice = lattice;
    features = lattice.index.features();
    rate = new double[lattice.entries()];
    rateGradient = new double[rate.length];
    total = new double[lattice.index.size()];
    totalGradient = new double[total.length];
  }

  public void clearGradient() {
    Arrays.fill(rateGradient, 0);
    Arrays.fill(totalGradient, 0);
  }

  @Override
  public void fill(CubeTable table) {
    int[] rows = lattice.rows[table.cube];
    int[] free = lattice.cubes.free(table.cube);
    for (int state = 0; state < rows.length; state++) {
      table.total[state] = total[rows[state]];
      int at = rows[state] * features;
      for (int left = (rows.length - 1) ^ state; left != 0; left &= left - 1) {
        int bit = Integer.numberOfTrailingZeros(left);
        table.rate[bit][state] = rate[at + free[bit]];
      }
    }
  }

  @Override
  public void pull(CubeTable table) {
    int[] rows = lattice.rows[table.cube];
    int[] free = lattice.cubes.free(table.cube);
    for (int state = 0; state < rows.length; state++) {
      totalGradient[rows[state]] += table.totalGradient[state];
      int at = rows[state] * features;
      for (int left = (rows.length - 1) ^ state; left != 0; left &= left - 1) {
        int bit = Integer.numberOfTrailingZeros(left);
        rateGradient[at + free[bit]] += table.rateGradient[bit][state];
      }
    }
  }
}

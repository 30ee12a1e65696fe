package org.accrue.fitter.likelihood.rates;

import org.accrue.fitter.likelihood.cube.CubeTable;
import org.accrue.fitter.model.Terms;

/** Any order, optionally with one more term for each edge, through a table of all states. */
final class TabulatedRates implements Rates {
  private final OrderTable order;
  private final StateTable table;
  private final double[] factors;
  private final int features;
  private final boolean perEdge;

  TabulatedRates(Lattice lattice, OrderTable order, Terms terms, boolean perEdge) {
    this.order = order;
    this.perEdge = perEdge;
    table = new StateTable(lattice);
    factors = new double[terms.parameters()];
    features = terms.features();
  }

  double[] rates() {
    return table.rate;
  }

  @Override
  public void set(double[] x) {
    double[] rate = table.rate;
    order.fill(x, factors, rate);
    for (int edge = 0; perEdge && edge < rate.length; edge++) {
      if (rate[edge] != 0) {
        rate[edge] *= Math.exp(x[factors.length + edge]);
      }
    }
    for (int row = 0; row < table.total.length; row++) {
      double total = 0;
      for (int edge = row * features; edge < (row + 1) * features; edge++) {
        total += rate[edge];
      }
      table.total[row] = total;
    }
    table.clearGradient();
  }

  @Override
  public void fill(CubeTable cube) {
    table.fill(cube);
  }

  @Override
  public void pull(CubeTable cube) {
    table.pull(cube);
  }

  @Override
  public void gradient(double[] gradient) {
    double[] byLog = table.rateGradient;
    for (int row = 0; row < table.total.length; row++) {
      for (int edge = row * features; edge < (row + 1) * features; edge++) {
        byLog[edge] = table.rate[edge] * (byLog[edge] + table.totalGradient[row]);
      }
    }
    if (perEdge) {
      System.arraycopy(byLog, 0, gradient, factors.length, byLog.length);
    }
    order.fold(byLog, gradient);
  }
}

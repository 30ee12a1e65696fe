package org.accrue.fitter.search;

import org.accrue.fitter.kernel.LaneKernels;
import org.accrue.fitter.kernel.Noise;
import org.accrue.fitter.kernel.Program;
import org.accrue.fitter.likelihood.pairs.Edges;
import org.accrue.fitter.likelihood.pairs.SweepSchedule;
import org.accrue.fitter.likelihood.rates.OrderTable;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.StateIndex;
import org.accrue.fitter.model.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Orders 1 to 4: a step shifts every effect. The lanes multiply the current probabilities by the
 * exponentials of the shifts alone, which stay near 1 however large the effects have grown.
 */
final class OrderLandscape extends ScheduledLandscape {
  private final Terms terms;
  private final OrderTable table;
  private final double[] current;
  private final double[] proposal;
  private final double[] best;
  private final double[] factors;
  private final double[] rates;
  private final double[] accepted;
  private final float[] probabilities;
  private final Program shiftProducts = new Program();
  private final int roundings;

  private OrderLandscape(SweepSchedule schedule, Terms terms, @Nullable LaneKernels kernels) {
    super(schedule, kernels, terms.parameters());
    this.terms = terms;
    StateIndex index = schedule.index();
    table = new OrderTable(index, terms);
    current = new double[terms.parameters()];
    proposal = new double[current.length];
    best = new double[current.length];
    factors = new double[current.length];
    rates = new double[rows * terms.features()];
    accepted = new double[edges];
    probabilities = new float[edges];
    int[] termsInForce = new int[rows];
    int most = 0;
    for (int row = 0; row < rows; row++) {
      termsInForce[row] = row == 0 ? 1 : termsInForce[index.parent(row)] + table.added(row).length;
      most = Math.max(most, termsInForce[row]);
      for (int feature = 0; feature < terms.features(); feature++) {
        addShiftProduct(row, feature);
      }
    }
    roundings = 6 * most + terms.features() + 8;
  }

  static OrderLandscape of(SweepSchedule schedule, int order, @Nullable LaneKernels kernels) {
    return new OrderLandscape(schedule, new Terms(schedule.index().features(), order), kernels);
  }

  private void addShiftProduct(int row, int feature) {
    Edges numbers = schedule.edges();
    int edge = numbers.of(row, feature);
    if (edge < 0) {
      return;
    }
    int firstFactor = schedule.slots() + feature;
    int product = row == 0 ? firstFactor : numbers.of(schedule.index().parent(row), feature);
    if (row == 0 || table.added(row).length == 0) {
      shiftProducts.addProduct(product, schedule.one());
      shiftProducts.store(edge);
      return;
    }
    for (int term : table.added(row)) {
      shiftProducts.addProduct(product, firstFactor + term * terms.features());
      shiftProducts.store(edge);
      product = edge;
    }
  }

  @Override
  public double start() {
    double value = evaluate();
    move();
    return value;
  }

  @Override
  public double propose(long key) {
    for (int parameter = 0; parameter < current.length; parameter++) {
      proposal[parameter] = current[parameter] + Noise.shift(Noise.unit(key, parameter));
    }
    return evaluate();
  }

  private double evaluate() {
    table.fill(proposal, factors, rates);
    schedule.edges().gather(rates, values);
    for (int row = 0; row < rows; row++) {
      normalise(values, rowStarts[row], rowStarts[row + 1]);
    }
    return schedule.logLikelihood(values);
  }

  @Override
  void move() {
    System.arraycopy(proposal, 0, current, 0, current.length);
    System.arraycopy(values, 0, accepted, 0, edges);
  }

  @Override
  public void keep() {
    System.arraycopy(current, 0, best, 0, best.length);
  }

  /** Only differences within a term matter, so each is centred to make fits comparable. */
  @Override
  public Model best() {
    return Model.ofOrder(terms.features(), terms.order(), terms.centred(best));
  }

  @Override
  void prepareLanes() {
    for (int edge = 0; edge < edges; edge++) {
      probabilities[edge] = (float) accepted[edge];
    }
  }

  @Override
  void proposeInLanes(LaneKernels kernels, float[] lanes, int[] keys) {
    kernels.exponentiateShifts(lanes, keys, schedule.slots(), terms.parameters());
    kernels.run(lanes, shiftProducts);
    kernels.scale(lanes, probabilities);
  }

  @Override
  int edgeRoundings() {
    return roundings;
  }
}

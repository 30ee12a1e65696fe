package org.accrue.fitter.search;

import java.util.Arrays;
import java.util.BitSet;
import org.accrue.fitter.kernel.LaneKernels;
import org.accrue.fitter.kernel.Noise;
import org.accrue.fitter.likelihood.pairs.Edges;
import org.accrue.fitter.likelihood.pairs.SweepSchedule;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.StateIndex;
import org.jspecify.annotations.Nullable;

/**
 * Model F: a step shifts every probability and normalises each state again. States that no
 * observation reads cannot sway a decision, so they are shifted only when a step is accepted.
 */
final class FullLandscape extends ScheduledLandscape {
  private final StateIndex index;

  /** The edges of the whole hypercube, of which the schedule's come first. */
  private final Edges all;

  private final double[] current;
  private final double[] best;
  private final float[] cutoffs;
  private final float[] residues;
  private long proposed;

  FullLandscape(SweepSchedule schedule, @Nullable LaneKernels kernels) {
    super(schedule, kernels, 0);
    index = schedule.index();
    BitSet everything = new BitSet();
    everything.set(0, index.features());
    index.addInterval(new BitSet(), everything);
    all = new Edges(index);
    current = new double[all.count()];
    Arrays.fill(current, 1);
    for (int row = 0; row < all.rows(); row++) {
      normalise(current, all.rowStarts()[row], all.rowStarts()[row + 1]);
    }
    best = new double[current.length];
    cutoffs = new float[edges];
    residues = new float[edges];
  }

  @Override
  public double start() {
    System.arraycopy(current, 0, values, 0, edges);
    return schedule.logLikelihood(values);
  }

  @Override
  public double propose(long key) {
    proposed = key;
    shift(0, rows, values);
    return schedule.logLikelihood(values);
  }

  @Override
  void move() {
    System.arraycopy(values, 0, current, 0, edges);
    shift(rows, all.rows(), current);
  }

  private void shift(int firstRow, int endRow, double[] out) {
    int[] starts = all.rowStarts();
    for (int row = firstRow; row < endRow; row++) {
      shiftState(starts[row], starts[row + 1], out);
    }
  }

  private void shiftState(int from, int to, double[] out) {
    for (int edge = from; edge < to; edge++) {
      double value = current[edge] + Noise.shift(Noise.unit(proposed, edge));
      out[edge] = value < 0 ? Noise.FLOOR : value;
    }
    normalise(out, from, to);
  }

  @Override
  public void keep() {
    System.arraycopy(current, 0, best, 0, best.length);
  }

  @Override
  public Model best() {
    return Model.uniform(index.features()).withRates(index, all.spread(best));
  }

  /**
   * Finds the draw at which each probability would cross 0. Lanes that measure from there floor
   * exactly the edges that {@link #propose} does, and lose no digits to cancellation.
   */
  @Override
  void prepareLanes() {
    for (int edge = 0; edge < edges; edge++) {
      prepare(edge);
    }
  }

  private void prepare(int edge) {
    float cutoff = (float) Math.max(1, 1.5 - current[edge] / Noise.SPAN);
    if (current[edge] + Noise.shift(cutoff) < 0) {
      cutoff = Math.nextUp(cutoff);
    }
    cutoffs[edge] = cutoff;
    residues[edge] = (float) (current[edge] + Noise.shift(cutoff));
  }

  @Override
  void proposeInLanes(LaneKernels kernels, float[] lanes, int[] keys) {
    kernels.perturb(lanes, keys, cutoffs, residues);
  }

  @Override
  int edgeRoundings() {
    return index.features() + 10;
  }
}

package org.accrue.fitter.search;

import org.accrue.fitter.kernel.LaneKernels;
import org.accrue.fitter.likelihood.pairs.SweepSchedule;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.jspecify.annotations.Nullable;

/** Equation 1 as the paper anneals it, starting from the uniform model. */
public abstract class ScheduledLandscape implements Landscape {
  final SweepSchedule schedule;
  final int[] rowStarts;
  final int rows;
  final int edges;

  /** The schedule's slots, which start with the edge probabilities of the last proposal. */
  final double[] values;

  private final @Nullable LaneKernels kernels;
  private final float[] laneValues;
  private final int[] laneKeys;

  /** Whether the current point has changed since the lanes last looked. */
  private boolean moved = true;

  ScheduledLandscape(SweepSchedule schedule, @Nullable LaneKernels kernels, int moreSlots) {
    this.schedule = schedule;
    this.kernels = kernels;
    rowStarts = schedule.edges().rowStarts();
    rows = schedule.edges().rows();
    edges = schedule.edges().count();
    values = schedule.newValues();
    int lanes = kernels == null ? 0 : kernels.lanes();
    laneValues = schedule.newLanes(lanes, moreSlots);
    laneKeys = new int[2 * lanes];
  }

  /** Returns the landscape of a model. Without kernels, every proposal is evaluated exactly. */
  public static ScheduledLandscape of(
      SweepSchedule schedule, ModelKind kind, @Nullable LaneKernels kernels) {
    return kind == ModelKind.FULL
        ? new FullLandscape(schedule, kernels)
        : OrderLandscape.of(schedule, kind.order(), kernels);
  }

  /** Returns the best model so far. */
  public abstract Model best();

  /** Makes the last proposal the current point. */
  abstract void move();

  /** Works out what {@link #proposeInLanes} needs to know of a new current point. */
  abstract void prepareLanes();

  /** Writes the edge probabilities of each lane's proposal, not yet normalised. */
  abstract void proposeInLanes(LaneKernels kernels, float[] lanes, int[] keys);

  /** Returns the most roundings that go into one of those probabilities. */
  abstract int edgeRoundings();

  @Override
  public final void accept() {
    move();
    moved = true;
  }

  @Override
  public final int lanes() {
    return laneKeys.length / 2;
  }

  @Override
  public final void bound(long[] keys, double[] bounds) {
    if (kernels == null) {
      Landscape.super.bound(keys, bounds);
      return;
    }
    if (moved) {
      prepareLanes();
      moved = false;
    }
    for (int lane = 0; lane < keys.length; lane++) {
      laneKeys[lane] = (int) keys[lane];
      laneKeys[keys.length + lane] = (int) (keys[lane] >>> 32);
    }
    proposeInLanes(kernels, laneValues, laneKeys);
    kernels.normalise(laneValues, rowStarts);
    kernels.run(laneValues, schedule.program());
    schedule.upperBounds(laneValues, edgeRoundings(), bounds);
  }

  static void normalise(double[] values, int from, int to) {
    double total = 0;
    for (int edge = from; edge < to; edge++) {
      total += values[edge];
    }
    double scale = 1 / total;
    for (int edge = from; edge < to; edge++) {
      values[edge] *= scale;
    }
  }
}

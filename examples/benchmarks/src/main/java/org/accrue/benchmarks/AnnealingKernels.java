package org.accrue.benchmarks;

import java.util.Arrays;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.pairs.SweepSchedule;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.search.ScheduledLandscape;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.RandomModel;
import org.accrue.fitter.simulation.RandomPairs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One proposal of model F on 400 simulated pairs of 10 features, half of their cells unknown. */
@State(Scope.Thread)
public class AnnealingKernels {
  private final SweepSchedule schedule;
  private final ScheduledLandscape landscape;
  private final long[] keys;
  private final double[] bounds;
  private long step;

  public AnnealingKernels() {
    KeyedRandom random = new KeyedRandom(1, KeyedRandom.Purpose.SIMULATION, 0);
    Hiding hiding = new Hiding(0.5, 0.5);
    Model truth = RandomModel.draw(10, 2, 3, 0, 1, random);
    Observations data =
        Observations.of(
            RandomPairs.draw(truth, Depths.uniform(10), 400, random).stream()
                .map(
                    pair ->
                        new Observation(
                            hiding.hide(pair.ancestor(), random),
                            hiding.hide(pair.descendant(), random)))
                .toList());
    schedule = new SweepSchedule(data.distinct(), data.counts());
    landscape = ScheduledLandscape.of(schedule, ModelKind.FULL, Kernels.lanes(true).orElseThrow());
    keys = new long[landscape.lanes()];
    bounds = new double[keys.length];
  }

  @Benchmark
  public double[] floatEdgesInLanes(Work work) {
    Arrays.setAll(keys, lane -> KeyedRandom.key(1, step++));
    landscape.bound(keys, bounds);
    work.units += (long) schedule.program().products() * keys.length;
    return bounds;
  }

  @Benchmark
  public double doubleEdgesExactly(Work work) {
    work.units += schedule.program().products();
    return landscape.propose(KeyedRandom.key(1, step++));
  }
}

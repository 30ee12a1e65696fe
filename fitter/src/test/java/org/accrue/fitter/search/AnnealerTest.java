package org.accrue.fitter.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.kernel.Noise;
import org.accrue.fitter.likelihood.pairs.SweepSchedule;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Progress;
import org.junit.jupiter.api.Test;

class AnnealerTest {
  private static ScheduledLandscape landscape(
      List<Observation> pairs, ModelKind kind, boolean lanes) {
    Observations data = Observations.of(pairs);
    return ScheduledLandscape.of(
        new SweepSchedule(data.distinct(), data.counts()),
        kind,
        lanes ? Kernels.lanes(true).orElseThrow() : null);
  }

  @Property(tries = 30, seed = "14")
  void lanesBoundEveryProposalTightly(@ForAll long seed, @ForAll ModelKind kind) {
    Random random = new Random(seed);
    ScheduledLandscape landscape =
        landscape(Cases.pairs(random, 2 + random.nextInt(6), 30), kind, true);
    landscape.start();
    long[] keys = new long[landscape.lanes()];
    double[] bounds = new double[keys.length];
    for (int round = 0; round < 12; round++) {
      // Wander until many probabilities are at the floor.
      for (int step = 0; step < 40; step++) {
        landscape.propose(random.nextLong());
        landscape.accept();
      }
      Arrays.setAll(keys, lane -> random.nextLong());
      landscape.bound(keys, bounds);
      for (int lane = 0; lane < keys.length; lane++) {
        assertThat(bounds[lane] - landscape.propose(keys[lane])).isBetween(0.0, 0.02);
      }
    }
  }

  @Property(tries = 20, seed = "15")
  void theChainIsThatOfAPlainMetropolisLoop(@ForAll long seed, @ForAll ModelKind kind) {
    Random random = new Random(seed);
    int features = 2 + random.nextInt(4);
    List<Observation> pairs = Cases.pairs(random, features, 60);
    ScheduledLandscape fast = landscape(pairs, kind, true);
    double[] trace = Annealer.run(fast, 1.01, seed, Progress.NONE);

    ScheduledLandscape plain = landscape(pairs, kind, false);
    double current = plain.start();
    double best = current;
    List<Double> expected = new ArrayList<>();
    for (double temperature = 1; temperature > 1e-6; temperature /= 1.01) {
      long key = KeyedRandom.key(seed, expected.size());
      double value = plain.propose(key);
      if (Math.exp((value - current) / temperature)
          > KeyedRandom.uniform(KeyedRandom.key(key, 0))) {
        plain.accept();
        current = value;
      }
      best = Math.max(best, value);
      expected.add(best);
    }
    assertThat(trace).containsExactly(expected.toArray(Double[]::new));
    assertThat(Plain.logLikelihood(pairs, Plain.transitions(fast.best()), Depths.uniform(features)))
        .isCloseTo(best, within(1e-8));
  }

  @Test
  void aStepOfModelFShiftsFloorsAndNormalises() {
    ScheduledLandscape landscape =
        landscape(List.of(Observation.of("00", "10")), ModelKind.FULL, false);
    double[] expected = {0.5, 0.5};
    int floored = 0;
    for (long key = 1; key < 3000; key++) {
      long own = KeyedRandom.key(1, key);
      landscape.propose(own);
      landscape.accept();
      for (int edge = 0; edge < 2; edge++) {
        expected[edge] += 0.05 * (Noise.unit(own, edge) - 1.5);
        floored += expected[edge] < 0 ? 1 : 0;
        expected[edge] = expected[edge] < 0 ? 1e-4 : expected[edge];
      }
      double total = expected[0] + expected[1];
      Arrays.setAll(expected, edge -> expected[edge] / total);
    }
    landscape.keep();
    assertThat(floored).isPositive();
    assertThat(landscape.best().listedRates().get(Pattern.of("00")))
        .containsExactly(expected, within(1e-9));
  }
}

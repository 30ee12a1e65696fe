package org.accrue.fitter.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.simulation.RandomModel;
import org.accrue.fitter.summary.Pathways;

class DrawOrderTest {
  private static DrawOrder order(Model model) {
    int features = model.features();
    double[] effects = model.parameters();
    double[][] factors = new double[features][features];
    for (int at = 0; at < features * features; at++) {
      factors[at / features][at % features] =
          at / features == at % features ? 0 : Math.exp(effects[features + at]);
    }
    return new DrawOrder(Arrays.stream(effects, 0, features).map(Math::exp).toArray(), factors);
  }

  private static KeyedRandom random(long seed) {
    return new KeyedRandom(seed, KeyedRandom.Purpose.WALKS, 0);
  }

  @Property(tries = 30, seed = "31")
  void theSweepAndTheWalksBothEqualThePathwaysOfTheSameModel(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int features) {
    Model model = RandomModel.draw(features, 2, 3, 0, 1.5, random(seed));
    Pathways plain = Pathways.of(model);
    double[][] before = new double[features][features];
    double[][] steps = new double[features][features];

    float[] exact = order(model).summarise(random(1));
    order(model).sample(20_000, random(1), before, steps);

    for (int second = 0; second < features; second++) {
      for (int other = 0; other < features; other++) {
        assertThat((double) exact[DrawOrder.pairs(features) + second * features + other])
            .isCloseTo(plain.step(second, other), within(1e-6));
        assertThat(steps[other][second]).isCloseTo(plain.step(second, other), within(0.015));
        if (other < second) {
          assertThat((double) exact[DrawOrder.pair(other, second)])
              .isCloseTo(plain.precedence(other, second), within(1e-6));
          assertThat(before[other][second])
              .isCloseTo(plain.precedence(other, second), within(0.015));
        }
      }
    }
  }
}

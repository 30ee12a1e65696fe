package org.accrue.fitter.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.junit.jupiter.api.Test;

class WalkTest {
  @Property(tries = 100, seed = "2")
  void ratesAreTheSumOfEffectsInAnyOrderOfGains(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int features) {
    Model model = Cases.model(new Random(seed), features);
    double[][] expected = Plain.rates(model);
    Walk walk = model.walk();
    double[] rates = new double[features];
    int state = 0;
    for (int feature : Cases.stream(seed).permutation(features)) {
      walk.rates(rates);
      for (int at = 0; at < features; at++) {
        assertThat(rates[at]).isCloseTo(expected[state][at], within(1e-12 * expected[state][at]));
      }
      walk.gain(feature);
      state |= 1 << feature;
    }
  }

  @Test
  void effectsTooLargeForADoubleStillGiveProbabilities() {
    double[] effects = new double[12];
    effects[4] = 900;
    effects[5] = 900 + Math.log(3);
    Walk walk = Model.ofOrder(3, 2, effects).walk();
    walk.gain(0);
    double[] next = new double[3];
    walk.probabilities(next);
    assertThat(next).containsExactly(new double[] {0, 0.25, 0.75}, within(1e-9));
  }

  @Test
  void parametersAreCountedAsTheMethodSays() {
    assertThat(ModelKind.FULL.freeParameters(10)).isEqualTo(4097);
    assertThat(ModelKind.ORDER_1.freeParameters(10)).isEqualTo(9);
    assertThat(ModelKind.ORDER_4.freeParameters(4)).isEqualTo(ModelKind.FULL.freeParameters(4));
    assertThat(Cases.order(new Random(1), 10, 3).effects()).hasSize(10 * (1 + 9 + 36));
  }
}

package org.accrue.fitter.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.runtime.KeyedRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
  private static final KeyedRandom.Purpose WALKS = KeyedRandom.Purpose.WALKS;

  /** Steps the master equation, dropping the lineages that gain a feature. */
  private static double exact(Model model, double[] losses, int start, int feature, double time) {
    double[][] gains = Plain.rates(model);
    double[] mass = new double[gains.length];
    mass[start] = 1;
    int steps = 20_000;
    for (int step = 0; step < steps; step++) {
      double[] next = mass.clone();
      for (int state = 0; state < mass.length; state++) {
        for (int changing = 0; changing < losses.length; changing++) {
          double flow =
              mass[state]
                  * time
                  / steps
                  * ((state >> changing & 1) == 1 ? losses[changing] : gains[state][changing]);
          next[state] -= flow;
          next[state ^ 1 << changing] += changing == feature ? 0 : flow;
        }
      }
      mass = next;
    }
    return 1 - Arrays.stream(mass).sum();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.3, 3})
  void chancesAreThoseOfTheMasterEquationHoweverSmall(double edges) {
    Model model = Cases.order(new Random(5), 3, 2);
    Forecast.Rates rates =
        new Forecast.Rates(
            model,
            List.of(2.0, 0.5, 0.0),
            List.of(List.of(0.0, 0.0, 0.0), List.of(0.0, -1.0, 0.5)),
            1e9,
            4,
            10);
    Forecast.Start start = new Forecast.Start(Plain.state(3, 1).ones(), 1, 0.25);
    Forecast forecast =
        new Forecast(
            rates, Collections.nCopies(50_000, start), 10 * edges, new KeyedRandom(1, WALKS, 0));
    assertThat(forecast.gained(0)).isZero();
    for (int feature = 1; feature < 3; feature++) {
      assertThat(forecast.gained(feature))
          .isCloseTo(
              exact(rates.of(1), new double[] {2, 0.5, 0}, 1, feature, edges),
              withinPercentage(1.5));
    }
  }

  @Test
  void burstsMakeAGainLessLikely() {
    Forecast.Rates rates =
        new Forecast.Rates(
            Model.ofOrder(1, 2, new double[2]), List.of(0.0), List.of(List.of(0.0)), 0.3, 1, 1);
    Forecast forecast =
        new Forecast(
            rates,
            Collections.nCopies(100_000, new Forecast.Start(new BitSet(), 0, 1)),
            1,
            new KeyedRandom(1, WALKS, 0));
    assertThat(forecast.gained(0)).isCloseTo(1 - Math.pow(1 + 1 / 0.3, -0.3), within(0.006));
  }
}

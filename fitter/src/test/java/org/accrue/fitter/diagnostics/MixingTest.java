package org.accrue.fitter.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixingTest {
  private static double[][] autoregressive(double memory, int length) {
    Random random = new Random(5);
    double[][] chains = new double[4][length];
    for (double[] chain : chains) {
      chain[0] = random.nextGaussian();
      for (int at = 1; at < length; at++) {
        chain[at] = memory * chain[at - 1] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
      }
    }
    return chains;
  }

  /** An AR(1) chain of n draws is worth n (1 − φ) / (1 + φ) independent ones. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9})
  void theEffectiveSizeAndErrorAreThoseOfTheory(double memory) {
    Mixing mixing = Mixing.of(autoregressive(memory, 10_000));

    double ess = 40_000 * (1 - memory) / (1 + memory);
    assertThat(mixing.ess()).isCloseTo(ess, withinPercentage(12));
    assertThat(mixing.error()).isCloseTo(1 / Math.sqrt(ess), withinPercentage(8));
    assertThat(mixing.rhat()).isLessThan(1.01);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "0, 4, 0", "0, 1, 0.006"})
  void aChainThatIsShiftedOrWiderOrDriftsIsADisagreement(double shift, double scale, double drift) {
    double[][] chains = autoregressive(0, 1000);
    Arrays.setAll(chains[0], at -> shift + scale * chains[0][at] + drift * (at - 500));

    assertThat(Mixing.of(chains).chainsAgree()).isFalse();
  }

  @Test
  void chainsStuckApartDisagreeAndChainsStuckTogetherAreSettled() {
    double[] ones = {1, 1, 1, 1, 1};

    assertThat(Mixing.of(new double[][] {ones, new double[5]}).isSettledLink()).isFalse();
    assertThat(Mixing.of(new double[][] {ones, ones})).isEqualTo(new Mixing(1, 8, 0));
  }
}

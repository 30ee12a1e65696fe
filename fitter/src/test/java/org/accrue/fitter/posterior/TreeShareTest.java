package org.accrue.fitter.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.accrue.fitter.Cases;
import org.accrue.fitter.diagnostics.Mixing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeShareTest {
  /** Two chains for each of 200 trees, with unit noise round each tree's mean. */
  private static double[][] chains(double spreadOfTrees, double spreadOfChains) {
    Random random = new Random(1);
    double[][] chains = new double[400][];
    double tree = 0;
    for (int at = 0; at < chains.length; at++) {
      tree = at % 2 == 0 ? spreadOfTrees * random.nextGaussian() : tree;
      double mean = tree + spreadOfChains * random.nextGaussian();
      chains[at] = Arrays.stream(Cases.normal(random, 20, 1)).map(noise -> mean + noise).toArray();
    }
    return chains;
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0.5", "3, 0.9"})
  void theShareIsThatOfTheVarianceAndTreesThatDifferAreNoDisagreement(double spread, double share) {
    assertThat(TreeShare.of(chains(spread, 0), 2).share())
        .isCloseTo(share, within(share == 0 ? 0.01 : 0.05));
    assertThat(Mixing.withinTrees(chains(spread, 0), 2).rhat()).isCloseTo(1, within(0.01));
  }

  @Test
  void chainsOfOneTreeThatDifferAre() {
    assertThat(Mixing.withinTrees(chains(3, 0.7), 2).chainsAgree()).isFalse();
  }
}

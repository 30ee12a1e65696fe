package org.accrue.fitter.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.PairedStatsAccumulator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariatesTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 0.99, 1, 2.5, 400})
  void gammaValuesHaveTheGammaDistribution(double shape) {
    Variates random = new Variates(new KeyedRandom(1, KeyedRandom.Purpose.CHAINS, 0));
    org.apache.commons.math3.distribution.GammaDistribution exact =
        new org.apache.commons.math3.distribution.GammaDistribution(shape, 1);
    double[] shares =
        DoubleStream.generate(() -> exact.cumulativeProbability(random.gamma(shape)))
            .limit(40_000)
            .sorted()
            .toArray();

    double farthest =
        IntStream.range(0, shares.length)
            .mapToDouble(at -> Math.abs(shares[at] - (at + 0.5) / shares.length))
            .max()
            .orElseThrow();
    // Kolmogorov's bound at the 0.1% level.
    assertThat(farthest).isLessThan(1.95 / Math.sqrt(shares.length));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 3, 40})
  void reflectionKeepsAGammaDistributionAndCrossesItsMean(double shape) {
    Variates random = new Variates(new KeyedRandom(1, KeyedRandom.Purpose.CHAINS, 0));
    PairedStatsAccumulator steps = new PairedStatsAccumulator();
    for (int trial = 0; trial < 200_000; trial++) {
      double from = random.gamma(shape);
      steps.add(from, random.reflectGamma(from, shape));
    }
    assertThat(steps.yStats().mean()).isCloseTo(shape, withinPercentage(0.8));
    assertThat(steps.yStats().sampleVariance()).isCloseTo(shape, withinPercentage(3));
    assertThat(steps.pearsonsCorrelationCoefficient()).isLessThan(shape < 3 ? 0.01 : -0.7);
  }
}

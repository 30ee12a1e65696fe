package org.accrue.fitter.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

class RanksTest {
  private static double[] plainScores(double[] values) {
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    return Arrays.stream(new NaturalRanking().rank(values))
        .map(rank -> normal.inverseCumulativeProbability((rank - 0.375) / (values.length + 0.25)))
        .toArray();
  }

  @Property(tries = 200, seed = "41")
  void bothScoresEqualThoseOfAPlainRanking(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 60) int half,
      @ForAll @IntRange(min = 1, max = 300) int levels) {
    double[] values =
        new Random(seed)
            .ints(2L * half, 0, levels)
            .mapToDouble(level -> level * level / 8.0)
            .toArray();
    double median = Quantiles.median().compute(values);
    Ranks ranks = new Ranks(values);

    assertThat(ranks.ofValues()).containsExactly(plainScores(values), within(1e-12));
    assertThat(ranks.ofDistances())
        .containsExactly(
            plainScores(Arrays.stream(values).map(value -> Math.abs(value - median)).toArray()),
            within(1e-12));
  }
}

package org.accrue.fitter.history.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Events;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.PriorDraw;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Variates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The passes and the bridge against plain sums, in logarithms and by squaring matrices. */
class TraitPassesTest {
  private static double[][] product(double[][] x, double[][] y) {
    double[][] z = new double[2][2];
    for (int at = 0; at < 4; at++) {
      z[at / 2][at % 2] = x[at / 2][0] * y[0][at % 2] + x[at / 2][1] * y[1][at % 2];
    }
    return z;
  }

  /** Returns exp([−a, a; b, −b − d]), by a Taylor step and squaring. */
  private static double[][] exp(double a, double b, double d) {
    double step = 0x1p-16;
    double[][] small = {{-a * step, a * step}, {b * step, -(b + d) * step}};
    double[][] sum = {{1, 0}, {0, 1}};
    for (int term = 5; term > 0; term--) {
      sum = product(small, sum);
      for (int at = 0; at < 4; at++) {
        sum[at / 2][at % 2] = sum[at / 2][at % 2] / term + (at % 3 == 0 ? 1 : 0);
      }
    }
    for (int squaring = 0; squaring < 16; squaring++) {
      sum = product(sum, sum);
    }
    return sum;
  }

  private static double logSum(double x, double y) {
    return Math.max(x, y) == Double.NEGATIVE_INFINITY
        ? x
        : Math.max(x, y) + Math.log1p(Math.exp(-Math.abs(x - y)));
  }

  /** Cuts at every event, and works out every rate afresh. */
  private static double plainUp(ChainState chain, int trait) {
    Forest forest = chain.forest;
    boolean[][] states = new boolean[forest.nodes()][];
    double[][][] edges = new double[forest.nodes()][][];
    for (int node = 0, event = 0; node < states.length; node++) {
      boolean[] state =
          forest.parents[node] < 0
              ? new boolean[chain.traits]
              : states[forest.parents[node]].clone();
      double[][] matrix = {{1, 0}, {0, 1}};
      double start = 0;
      for (; event < chain.events.size && chain.events.nodes[event] == node; event++) {
        int change = chain.events.changes[event];
        if (Events.trait(change) != trait) {
          matrix =
              product(
                  matrix,
                  segment(
                      chain,
                      trait,
                      state,
                      chain.durations[node] * (chain.events.times[event] - start)));
          matrix =
              product(
                  matrix,
                  new double[][] {
                    {1, 0}, {0, change < 0 ? 1 : Math.exp(chain.effects[trait][change])}
                  });
          state[Events.trait(change)] = change >= 0;
          start = chain.events.times[event];
        }
      }
      states[node] = state;
      edges[node] =
          product(matrix, segment(chain, trait, state, chain.durations[node] * (1 - start)));
    }
    double[][] below = new double[states.length][2];
    for (int at = 0; trait < chain.features && at < forest.tips.length; at++) {
      double chance = forest.chances[trait].length == 0 ? Double.NaN : forest.chances[trait][at];
      double positive = chain.falsePositive[trait];
      double negative = chain.falseNegative[trait];
      double[] weights =
          !Double.isNaN(chance)
              ? new double[] {1 - chance, chance}
              : new double[][] {{1 - positive, negative}, {positive, 1 - negative}, {1, 1}}
                  [forest.calls[trait][forest.tips[at]]];
      below[forest.tips[at]] = Arrays.stream(weights).map(Math::log).toArray();
    }
    double total = 0;
    for (int node = states.length - 1; node >= 0; node--) {
      for (int from = 0; from < 2; from++) {
        double message =
            logSum(
                Math.log(edges[node][from][0]) + below[node][0],
                Math.log(edges[node][from][1]) + below[node][1]);
        if (forest.parents[node] >= 0) {
          below[forest.parents[node]][from] += message;
        } else if (from == 0) {
          total += message;
        }
      }
    }
    return total;
  }

  private static double[][] segment(ChainState chain, int trait, boolean[] state, double span) {
    double cost = 0;
    for (int target = 0; target < state.length; target++) {
      cost +=
          state[target]
              ? 0
              : PriorDraw.rate(chain, state, target) * Math.expm1(chain.effects[trait][target]);
    }
    return exp(
        span * PriorDraw.rate(chain, state, trait), span * chain.lossRates[trait], span * cost);
  }

  private static double up(ChainState chain, int trait) {
    TraitPasses passes = new TraitPasses(chain);
    passes.select(trait, chain.features == 1 ? -1 : trait == 0 ? 1 : 0);
    assertThat(passes.up()).isTrue();
    // The pass leaves out the chance of the calls if no tip has the trait.
    double calls = 0;
    for (int at = 0; trait < chain.features && at < chain.forest.tips.length; at++) {
      double chance =
          chain.forest.chances[trait].length == 0 ? Double.NaN : chain.forest.chances[trait][at];
      double positive = chain.falsePositive[trait];
      calls +=
          Math.log(
              Double.isNaN(chance)
                  ? new double[] {1 - positive, positive, 1}
                      [chain.forest.calls[trait][chain.forest.tips[at]]]
                  : 1 - chance);
    }
    return calls + passes.logLikelihood();
  }

  @Property(tries = 150, seed = "21")
  void thePassUpEqualsThePlainSum(
      @ForAll long seed, @ForAll boolean tree, @ForAll @IntRange(min = 0, max = 4) int trait) {
    ChainState chain =
        PriorDraw.chain(
            new HistoryModel(true, true, HistoryModel.Errors.EACH, 0, Set.of(0, 2), PriorDraw.MILD),
            4,
            2,
            tree,
            seed);

    assertThat(up(chain, trait)).isCloseTo(plainUp(chain, trait), within(1e-6));
  }

  /** The evidence of either group of children is far outside the range of a double. */
  @ParameterizedTest
  @CsvSource({"1500, 1000, 0", "1000, 2500, 0", "1500, 1000, 0.01", "0, 2000, 0"})
  void aVastPolytomyLosesNoEvidence(int present, int absent, double loss) {
    int[] parents = new int[present + absent + 3];
    Arrays.setAll(
        parents, node -> node == 0 ? -1 : node <= 2 ? 0 : node < 3 + present + absent / 2 ? 1 : 2);
    TreeData tree =
        TreeData.of(
            parents, new double[parents.length], tip -> Pattern.of(tip < 3 + present ? "1" : "0"));
    ChainState chain =
        new ChainState(
            Forest.ofTree(tree),
            new HistoryModel(
                false, false, HistoryModel.Errors.GIVEN, 0.01, Set.of(), Priors.DEFAULT));
    chain.gainRates[0] = 0.001;
    chain.lossRates[0] = loss;

    assertThat(up(chain, 0)).isCloseTo(plainUp(chain, 0), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 0.4, 0.2, false, false",
    "3, 2, 9, false, false",
    "3, 2, -7, true, true",
    "0.5, 6, 1, false, true",
    "4, 1, 0, true, false",
    "0.2, 0, 5, false, true"
  })
  void aBridgeIsPresentAsOftenAsTheMatricesSay(
      double a, double b, double d, boolean from, boolean to) {
    Events events = new Events();
    Bridge bridge =
        new Bridge(0, events, new Variates(new KeyedRandom(2, KeyedRandom.Purpose.CHAINS, 0)));
    int draws = 60_000;
    double at = 0.3;
    int held = 0;
    for (int draw = 0; draw < draws; draw++) {
      events.size = 0;
      if (from != to || bridge.flickers(from, a, b, d)) {
        bridge.draw(0, 0, 1, from, to, a, b, d);
      }
      long before = Arrays.stream(events.times, 0, events.size).filter(time -> time < at).count();
      held += from == (before % 2 == 0) ? 1 : 0;
    }

    int start = from ? 1 : 0;
    int end = to ? 1 : 0;
    double exact =
        exp(a * at, b * at, d * at)[start][1]
            * exp(a * (1 - at), b * (1 - at), d * (1 - at))[1][end]
            / exp(a, b, d)[start][end];
    assertThat((double) held / draws)
        .isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / draws)));
  }
}

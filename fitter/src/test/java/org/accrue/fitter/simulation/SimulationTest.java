package org.accrue.fitter.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.likelihood.tree.CallErrors;
import org.accrue.fitter.likelihood.tree.TreeLikelihood;
import org.accrue.fitter.likelihood.tree.TreePlan;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final int DRAWS = 20_000;

  private static void assertFrequency(int count, double probability) {
    assertThat((double) count / DRAWS)
        .isCloseTo(probability, within(4.5 * Math.sqrt(probability / DRAWS) + 1e-4));
  }

  @Test
  void pairsOccurAsOftenAsEquationOneSays() {
    Random random = new Random(1);
    Model model = Cases.order(random, 3, 2);
    Depths depths = Cases.depths(random, 3);
    Observations drawn = Observations.of(RandomPairs.draw(model, depths, DRAWS, Cases.stream(1)));
    for (int at = 0; at < drawn.distinct().size(); at++) {
      double log =
          Plain.logLikelihood(
              drawn.distinct().subList(at, at + 1), Plain.transitions(model), depths);
      assertFrequency(drawn.counts()[at], Math.exp(log));
    }
  }

  @Test
  void exponentialEdgesGiveCallsAsOftenAsTheTreeLikelihoodSays() {
    ParameterLayout layout = new ParameterLayout(2, 6, 0, ParameterLayout.Extras.TREE_PROCESS);
    double[] x = Cases.normal(new Random(2), layout.length(), 0.7);
    TreeProcess process = TreeLikelihood.process(layout, x, CallErrors.FITTED);
    TreeData cherry =
        TreeData.of(new int[] {-1, 0, 0}, new double[] {0, 1, 3}, tip -> Pattern.of("00"));
    Evolution evolution = new Evolution(Model.ofOrder(2, 2, x), Evolution.Clock.EXPONENTIAL, 2);
    KeyedRandom random = Cases.stream(2);
    Map<List<Pattern>, Integer> counts = new HashMap<>();
    for (int draw = 0; draw < DRAWS; draw++) {
      List<Pattern> tips = evolution.states(cherry, process, random).subList(1, 3);
      counts.merge(
          tips.stream().map(tip -> Evolution.call(tip, process, feature -> false, random)).toList(),
          1,
          Integer::sum);
    }
    counts.forEach(
        (calls, count) -> {
          TreePlan plan =
              new TreePlan(cherry.withCalls(tip -> calls.get(tip - 1)), CallErrors.FITTED);
          RateFamily family = RateFamily.of(plan.cubes(), 2, false, Kernels.cubes(false));
          assertFrequency(count, Math.exp(new TreeLikelihood(plan, family).value(x)));
        });
  }

  @Test
  void inContinuousTimeAFeatureStaysAbsentWithExponentialProbability() {
    TreeData star =
        TreeData.of(
            IntStream.rangeClosed(0, DRAWS).map(node -> node == 0 ? -1 : 0).toArray(),
            new double[DRAWS + 1],
            tip -> Pattern.of("00"));
    Model model = Model.ofOrder(2, 1, new double[] {0, Math.log(3)});
    List<Pattern> states =
        new Evolution(model, Evolution.Clock.CONTINUOUS, 2)
            .states(star, new TreeProcess(0.5, 0, 0, 0, 0), Cases.stream(3));
    assertFrequency(
        (int) states.stream().filter(state -> state.at(0) == '0').count(), Math.exp(-0.5));
    assertFrequency(
        (int) states.stream().filter(state -> state.at(1) == '0').count(), Math.exp(-1.5));
  }

  @Test
  void aSimulatedTreeHasTheAskedGainsAndHiddenCells() {
    Evolution evolution = new Evolution(Model.uniform(5), Evolution.Clock.CONTINUOUS, 4);
    SimulatedTree tree = SimulatedTree.draw(2000, evolution, 1.5, 0, new Hiding(0, 0.6), 4);
    List<Integer> tips =
        IntStream.range(0, tree.data().nodes()).filter(tree.data()::isTip).boxed().toList();
    assertThat(tips).hasSize(2000).allMatch(tip -> tree.states().get(tip).countOnes() <= 4);
    assertThat(
            tips.stream()
                .mapToInt(tip -> tree.states().get(tip).countOnes())
                .average()
                .orElseThrow())
        .isBetween(1.5, 1.8);
    assertThat(tips).noneMatch(tip -> tree.data().calls(tip).at(0) == '?');
    assertThat(tips.stream().filter(tip -> tree.data().calls(tip).at(4) == '?').count())
        .isBetween(1100L, 1300L);
  }
}

package org.accrue.fitter.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.Scenario;
import org.accrue.fitter.simulation.SimulatedHistory;
import org.accrue.fitter.simulation.SimulatedTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossScreenTest {
  private static final HistoryModel MODEL =
      new HistoryModel(true, true, HistoryModel.Errors.SHARED, 0, Set.of(), Priors.DEFAULT);

  private static Forest forest(Set<Integer> reversible, long seed) {
    // The third feature is rare but for the clades of the second, where it looks gained once and
    // often lost.
    double[] effects = {1, -1, -2, 0, 0, 0, 0, 0, 3.5, 0, 0, 0};
    Evolution evolution =
        new Evolution(Model.ofOrder(3, 2, effects), Evolution.Clock.CONTINUOUS, 3);
    SimulatedTree plain = SimulatedTree.draw(800, evolution, 1.2, 0.02, Hiding.NONE, seed);
    return Forest.ofTree(
        new SimulatedHistory(
                plain, evolution, new Scenario(reversible, 4, 1, 0, 1), Hiding.NONE, seed)
            .tree.data());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aLostFeatureIsNamedAndNeitherLinksNorWrongCallsPassForLosses(long seed) {
    Workers workers = new Workers(1, Progress.NONE);
    assertThat(LossScreen.of(forest(Set.of(0), seed), MODEL, workers))
        .contains(new Finding.Lost(List.of(0)));
    assertThat(LossScreen.of(forest(Set.of(), seed), MODEL, workers)).isEmpty();
  }

  @Property(tries = 30, seed = "1")
  void theChancesOfAllPossibleCallsAddUpToOne(@ForAll long seed) {
    Random random = new Random(seed);
    TreeData shape = Cases.tree(random, 7, 1);
    double[] point = Cases.normal(random, TwoStateModel.PARAMETERS, 1);
    List<Integer> tips = IntStream.range(0, 7).filter(shape::isTip).boxed().toList();
    double sum = 0;
    for (int calls = 0; calls < 1 << tips.size(); calls++) {
      int own = calls;
      Forest forest =
          Forest.ofTree(shape.withCalls(tip -> Plain.state(1, own >> tips.indexOf(tip) & 1)));
      sum +=
          Math.exp(
              new TwoStateModel(forest, 0, MODEL, IntStream.range(0, point.length).toArray())
                  .value(point));
    }
    assertThat(sum).isCloseTo(1, within(1e-12));
  }
}

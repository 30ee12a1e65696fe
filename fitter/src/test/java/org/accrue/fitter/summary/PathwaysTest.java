package org.accrue.fitter.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.model.Model;
import org.junit.jupiter.api.Test;

class PathwaysTest {
  @Property(tries = 60, seed = "18")
  void fluxSumsToOneAtEachStep(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int features) {
    Model model = Cases.model(new Random(seed), features);
    Pathways pathways = Pathways.of(model);
    List<Transition> transitions = pathways.transitions();
    EdgeTable table = EdgeTable.of(model);
    double[] again = pathways.flux(transitions);
    double[] sums = new double[features];
    for (int edge = 0; edge < transitions.size(); edge++) {
      Transition transition = transitions.get(edge);
      sums[transition.from().countOnes()] += transition.flux();
      assertThat(again[edge]).isEqualTo(transition.flux());
      assertThat(table.flux(edge)).isCloseTo(transition.flux(), within(1e-12));
      assertThat(table.probability(edge)).isCloseTo(transition.probability(), within(1e-12));
    }
    assertThat(transitions).hasSize(features << (features - 1));
    assertThat(sums).containsOnly(new double[] {1}, within(1e-12));
  }

  @Property(tries = 60, seed = "19")
  void summariesEqualSumsOverAllOrders(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int features) {
    Model model = Cases.model(new Random(seed), features);
    Pathways pathways = Pathways.of(model);
    List<Path> all = Plain.paths(model);
    for (int first = 0; first < features; first++) {
      for (int second = 0; second < features; second++) {
        double step = 0;
        double before = 0;
        for (Path path : all) {
          step += path.features().get(second) == first ? path.probability() : 0;
          before +=
              path.features().indexOf(first) < path.features().indexOf(second)
                  ? path.probability()
                  : 0;
        }
        assertThat(pathways.step(first, second)).isCloseTo(step, within(1e-12));
        assertThat(pathways.precedence(first, second)).isCloseTo(before, within(1e-12));
      }
    }
    all.sort(Comparator.comparingDouble(path -> -path.probability()));
    assertThat(pathways.paths(10).stream().map(Path::features))
        .containsExactlyElementsOf(all.stream().limit(10).map(Path::features).toList());
  }

  @Property(tries = 5, seed = "20")
  void sampledWalksAgreeWithTheExactSums(@ForAll long seed) {
    Model model = Cases.model(new Random(seed), 7);
    Occupancy exact = new ExactOccupancy(model);
    Occupancy sampled = new SampledOccupancy(model, 40_000);
    double error = 4.5 * 0.5 / Math.sqrt(40_000);
    assertThat(sampled.precedence).containsExactly(exact.precedence, within(error));
    assertThat(sampled.steps).containsExactly(exact.steps, within(error));
    List<BitSet> frequent = sampled.statesReaching(0.02);
    assertThat(frequent).doesNotHaveDuplicates();
    for (BitSet state : exact.statesReaching(0)) {
      assertThat(sampled.of(state)).isCloseTo(exact.of(state), within(error));
      assertThat(frequent.contains(state))
          .isEqualTo(state.cardinality() < 7 && sampled.of(state) >= 0.02);
    }
  }

  @Test
  void independentFeaturesPrecedeEachOtherInProportionToTheirRatesAtAnySize() {
    double[] effects = IntStream.range(0, 70).mapToDouble(feature -> -0.3 * feature).toArray();
    Pathways pathways = Pathways.roughly(Model.ofOrder(70, 1, effects));
    assertThat(pathways.precedence(66, 68))
        .isCloseTo(1 / (1 + Math.exp(-0.6)), within(4 * pathways.samplingError()));
    assertThat(pathways.paths(3).get(0).features()).isSorted();
    assertThat(pathways.transitions())
        .isNotEmpty()
        .allMatch(edge -> edge.flux() >= pathways.fluxThreshold());
  }
}

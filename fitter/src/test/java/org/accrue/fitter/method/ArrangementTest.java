package org.accrue.fitter.method;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.summary.Pathways;
import org.junit.jupiter.api.Test;

/** No result depends on the order of features, pairs or children. */
class ArrangementTest {
  private static Pattern moved(Pattern pattern, int[] from) {
    return Pattern.of(Arrays.stream(from).mapToObj(at -> "" + pattern.at(at)).collect(joining()));
  }

  private static void assertSame(Model one, Model other, int[] from) {
    Pathways first = Pathways.of(one);
    Pathways second = Pathways.of(other);
    for (int before = 0; before < from.length; before++) {
      for (int after = 0; after < from.length; after++) {
        assertThat(second.precedence(before, after))
            .isCloseTo(first.precedence(from[before], from[after]), within(1e-12));
      }
    }
  }

  @Property(tries = 30, seed = "1")
  void aRearrangedModelHasTheSameRates(@ForAll long seed) {
    Model model = Cases.model(new Random(seed), 5);
    int[] first = Cases.stream(seed).permutation(5);
    int[] second = Cases.stream(seed + 1).permutation(5);
    Model twice = model.rearranged(first).rearranged(second);
    int[] from = Arrays.stream(second).map(at -> first[at]).toArray();
    assertSame(model, twice, from);
    // Shards are compared by a hash of this listing, before and after it is saved.
    assertThat(Model.uniform(5).withRates(twice.listedRates()).listedRates().keySet())
        .containsExactlyElementsOf(twice.listedRates().keySet());
    double[][] rates = Plain.rates(model);
    double[][] moved = Plain.rates(twice);
    for (int state = 0; state < 32; state++) {
      int same = (int) Arrays.stream(moved(Plain.state(5, state), from).ones().toLongArray()).sum();
      for (int feature = 0; feature < 5; feature++) {
        assertThat(moved[same][feature])
            .isCloseTo(rates[state][from[feature]], withinPercentage(1e-9));
      }
    }
  }

  @Property(tries = 8, seed = "2")
  void pairsGiveTheSameFitInAnyOrderOfColumns(@ForAll long seed) {
    List<Observation> pairs = Cases.pairs(new Random(seed), 5, 14);
    int[] from = Cases.stream(seed).permutation(5);
    List<Observation> others =
        pairs.stream()
            .map(
                pair ->
                    new Observation(moved(pair.ancestor(), from), moved(pair.descendant(), from)))
            .toList();
    Fit one = Fitter.fit(Observations.of(pairs), FitOptions.of(Method.REFINED));
    Fit other = Fitter.fit(Observations.of(others), FitOptions.of(Method.REFINED));
    assertThat(other.shrinkage()).isEqualTo(one.shrinkage());
    assertSame(one.model(), other.model(), from);
    assertSame(one.replicate(1), other.replicate(1), from);
  }

  /** In a ring, every feature has the same counts and the same neighbours. */
  @Test
  void symmetricDataGetTheSameStrengths() {
    List<Pattern> ring =
        Stream.of("11000", "01100", "00110", "00011", "10001").map(Pattern::of).toList();
    assertThat(
            IntStream.range(0, 6)
                .mapToObj(seed -> Cases.stream(seed).permutation(5))
                .map(
                    from ->
                        ring.stream()
                            .map(row -> Observation.crossSectional(moved(row, from)))
                            .toList())
                .map(
                    rows ->
                        Fitter.fit(Observations.of(rows), FitOptions.of(Method.REFINED))
                            .shrinkage())
                .distinct())
        .hasSize(1);
  }

  @Property(tries = 8, seed = "3")
  void aTreeGivesTheSameFitInAnyOrderOfColumnsAndChildren(@ForAll long seed) {
    TreeData tree = Cases.tree(new Random(seed), 40, 4);
    int[] from = Cases.stream(seed).permutation(4);
    int[] nodes = Cases.stream(seed).permutation(40);
    Map<Integer, double[]> priors = new HashMap<>();
    IntStream.range(0, 40)
        .filter(at -> tree.isTip(nodes[at]))
        .forEach(
            at ->
                priors.put(
                    at,
                    Arrays.stream(from).mapToDouble(old -> tree.prior(nodes[at], old)).toArray()));
    TreeData shuffled =
        TreeData.of(
                Arrays.stream(nodes).map(node -> Ints.indexOf(nodes, tree.parent(node))).toArray(),
                Arrays.stream(nodes).mapToDouble(tree::length).toArray(),
                at -> moved(tree.calls(nodes[at]), from))
            .withPriors(priors);
    Fit one = Fitter.fit(tree, FitOptions.of(Method.TREE));
    Fit other = Fitter.fit(shuffled, FitOptions.of(Method.TREE));
    assertThat(other.shrinkage()).isEqualTo(one.shrinkage());
    assertSame(one.model(), other.model(), from);
    assertSame(one.replicate(1), other.replicate(1), from);
    for (int at = 0; at < 160; at++) {
      assertThat(other.tree().orElseThrow().present(at / 4, at % 4))
          .isCloseTo(one.tree().orElseThrow().present(nodes[at / 4], from[at % 4]), within(1e-9));
    }
  }
}

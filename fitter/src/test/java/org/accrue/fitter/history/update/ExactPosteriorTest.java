package org.accrue.fitter.history.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.PriorDraw;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.likelihood.tree.CallErrors;
import org.accrue.fitter.likelihood.tree.TreeLikelihood;
import org.accrue.fitter.likelihood.tree.TreePlan;
import org.accrue.fitter.likelihood.tree.TreePosterior;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Variates;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.RandomModel;
import org.accrue.fitter.simulation.SimulatedTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With the parameters held fixed, the sampler must give posteriors that are known exactly. */
class ExactPosteriorTest {
  private static final java.nio.file.Path REFERENCE =
      java.nio.file.Path.of("src/test/resources/posterior");

  private static List<List<String>> rows(String file) throws IOException {
    return Files.readAllLines(REFERENCE.resolve(file)).stream()
        .skip(1)
        .map(Splitter.onPattern("[,\t]")::splitToList)
        .toList();
  }

  /** Reads the reference tree, in which every node but the root has a length. */
  private static TreeData referenceTree(Map<String, Integer> numbers) throws IOException {
    List<Integer> parents = new ArrayList<>();
    double[] lengths = new double[23];
    Deque<Integer> open = new ArrayDeque<>(List.of(-1));
    int last = -1;
    Matcher token =
        java.util.regex.Pattern.compile("[()]|t\\d+|:[\\d.]+")
            .matcher(Files.readString(REFERENCE.resolve("tree.nwk")));
    while (token.find()) {
      if (token.group().startsWith(":")) {
        lengths[last] = Double.parseDouble(token.group().substring(1));
      } else if (token.group().equals(")")) {
        last = open.pop();
      } else {
        last = parents.size();
        parents.add(open.peek());
        numbers.put(token.group(), last);
        if (token.group().equals("(")) {
          open.push(last);
        }
      }
    }
    Map<Integer, Pattern> calls = new HashMap<>();
    rows("tips.csv")
        .forEach(
            row ->
                calls.put(numbers.get(row.get(0)), Pattern.of(String.join("", row.subList(1, 4)))));
    return TreeData.of(Ints.toArray(parents), lengths, calls::get);
  }

  private static double[][] meanChances(ChainState chain, int sweeps, boolean durations) {
    Sweep sweep = new Sweep(chain);
    DurationUpdate times = new DurationUpdate(chain, sweep.exposure);
    Variates random = new Variates(new KeyedRandom(1, KeyedRandom.Purpose.CHAINS, 0));
    double[][] sums = new double[chain.traits][chain.forest.nodes()];
    for (int done = -100; done < sweeps; done++) {
      sweep.histories.addChancesTo(done < 0 ? null : sums);
      sweep.histories.apply(random);
      if (durations) {
        times.applyAtFixedShape(random);
      }
    }
    return Stream.of(sums)
        .map(row -> Arrays.stream(row).map(sum -> sum / sweeps).toArray())
        .toArray(double[][]::new);
  }

  /**
   * The values are from a 50-digit matrix exponential, whose likelihoods phytools and corHMM
   * confirm.
   */
  @ParameterizedTest
  @ValueSource(strings = {"irreversible", "reversible"})
  void unknownCellsHaveTheReferencePosteriors(String kind) throws IOException {
    Map<String, Integer> numbers = new HashMap<>();
    Forest forest = Forest.ofTree(referenceTree(numbers));
    ChainState chain =
        new ChainState(
            forest,
            new HistoryModel(false, false, HistoryModel.Errors.GIVEN, 0, Set.of(), Priors.DEFAULT));
    Arrays.setAll(chain.durations, node -> forest.lengths[node] * forest.meanLength);
    for (int target = 0; target < 3; target++) {
      List<String> row = rows("rates.csv").get(target);
      chain.gainRates[target] = Double.parseDouble(row.get(1));
      chain.lossRates[target] = kind.equals("reversible") ? Double.parseDouble(row.get(5)) : 0;
      for (int source = 0; source < 3; source++) {
        chain.setEffect(source, target, Math.log(Double.parseDouble(row.get(2 + source))));
      }
    }

    double[][] chances = meanChances(chain, 200_000, false);

    numbers.replaceAll(
        (name, number) ->
            IntStream.range(0, forest.nodes())
                .filter(node -> forest.number(node) == number)
                .findFirst()
                .orElseThrow());
    List<List<String>> cells =
        rows("values.tsv").stream()
            .filter(row -> row.get(0).equals(kind) && row.get(1).startsWith("t"))
            .toList();
    assertThat(cells)
        .hasSize(7)
        .allSatisfy(
            row ->
                assertThat(
                        chances[row.get(1).charAt(4) - 'A'][
                            numbers.get(row.get(1).substring(0, 3))])
                    .as(row.get(1))
                    .isCloseTo(Double.parseDouble(row.get(2)), within(0.002)));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void withExponentialDurationsEveryNodeHasTheTreeMethodsPosterior(long seed) {
    HistoryModel model =
        new HistoryModel(false, false, HistoryModel.Errors.GIVEN, 0.05, Set.of(), PriorDraw.MILD);
    Model truth =
        RandomModel.draw(4, 2, 1, 0.3, 1, new KeyedRandom(seed, KeyedRandom.Purpose.SIMULATION, 0));
    TreeData tree =
        SimulatedTree.draw(
                15,
                new Evolution(truth, Evolution.Clock.EXPONENTIAL, 4),
                1.5,
                0.05,
                new Hiding(0.3, 0.3),
                seed)
            .data();
    CallErrors errors = new CallErrors(false, 0.05);
    TreePlan plan = new TreePlan(tree, errors, new BitSet());
    RateFamily family = RateFamily.of(plan.cubes(), 2, false, Kernels.cubes(false));
    // The extras at 0 are w = ½ and a stem of mean 1.
    double[] point =
        Arrays.copyOf(
            truth.parameters(), family.layout(ParameterLayout.Extras.TREE_PROCESS).length());
    ChainState chain = new ChainState(Forest.ofTree(tree), model);
    for (int target = 0; target < 4; target++) {
      point[target] -= 2;
      chain.gainRates[target] = Math.exp(point[target]);
      for (int source = 0; source < 4; source++) {
        chain.setEffect(source, target, point[4 * (source + 1) + target]);
      }
    }
    TreePosterior exact = new TreeLikelihood(plan, family).posterior(point);

    double[][] chances = meanChances(chain, 60_000, true);

    for (int node = 0; node < tree.nodes(); node++) {
      for (int feature = 0; feature < 4; feature++) {
        assertThat(chances[feature][node])
            .isCloseTo(exact.present(chain.forest.number(node), feature), within(0.01));
      }
    }
  }
}

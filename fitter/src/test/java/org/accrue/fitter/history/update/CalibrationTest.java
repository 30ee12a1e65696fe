package org.accrue.fitter.history.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Events;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.PriorDraw;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Geweke's joint test, in independent trials. A state drawn with its calls from the prior is a draw
 * from the posterior given those calls. So sweeps must leave the mean of every statistic unchanged.
 */
class CalibrationTest {
  private static final int SWEEPS = 4;

  /** With some hundred statistics in all, a correct sampler passes this 199 times in 200. */
  private static final double MOST_Z = 4;

  private static final HistoryModel EVERYTHING =
      new HistoryModel(
          true, true, HistoryModel.Errors.SHARED, 0, Set.of(0, 1), true, PriorDraw.MILD);

  private static Map<String, Double> statistics(ChainState chain) {
    Map<String, Double> values = new TreeMap<>();
    Events events = chain.events;
    for (int at = 0; at < events.size; at++) {
      int change = events.changes[at];
      values.merge(
          (change < 0 ? "losses of " : "gains of ") + Events.trait(change), 1.0, Double::sum);
      values.merge(
          "time of " + (change < 0 ? "losses" : "gains"), events.times[at] - 0.5, Double::sum);
      if (at > 0
          && events.nodes[at - 1] == events.nodes[at]
          && change >= 0
          && events.changes[at - 1] >= 0) {
        values.merge(
            "effect just before a gain",
            chain.effects[events.changes[at - 1]][change],
            Double::sum);
      }
    }
    values.replaceAll((name, value) -> Math.cbrt(value));
    for (int node = 0; node < chain.forest.nodes(); node++) {
      values.merge("edges in group " + chain.groupAt[node], 1.0, Double::sum);
    }
    for (int at = 0; at < events.size; at++) {
      int group = chain.groupAt[events.nodes[at]];
      if (group > 0 && events.changes[at] >= 0) {
        values.merge(
            "group's effect on a gain",
            Math.tanh(chain.effects[chain.traitOf(group)][events.changes[at]]),
            Double::sum);
      }
    }
    for (int trait = chain.evolving; trait < chain.traits; trait++) {
      for (double effect : chain.effects[trait]) {
        values.merge("group effects", effect, Double::sum);
        values.merge("group effects in use", effect == 0 ? 0.0 : 1.0, Double::sum);
      }
    }
    values.put("share of group effects", chain.groupEffectShare);
    values.put("switch rate", Math.log(chain.switchRate));
    values.put("share of the reference", chain.groupShares[0] * chain.groupShares[0]);
    for (int trait = 0; trait < chain.evolving; trait++) {
      values.put("gain rate " + trait, Math.log(chain.gainRates[trait]));
      values.put("loss rate " + trait, Math.sqrt(chain.lossRates[trait]));
    }
    for (int source = 0; source < chain.features; source++) {
      for (int target = 0; target < chain.features; target++) {
        double effect = chain.effects[source][target];
        values.merge("links", effect == 0 ? 0.0 : 1.0, Double::sum);
        values.merge("effects", effect, Double::sum);
        values.merge("squared effects", effect * effect, Double::sum);
        values.merge(
            "opposite effects",
            chain.correlation * effect * chain.effects[target][source],
            Double::sum);
        values.merge("effect by rate", effect * Math.log(chain.gainRates[target]), Double::sum);
      }
    }
    double[] roots = Arrays.stream(chain.durations).map(Math::sqrt).toArray();
    values.put("durations", Arrays.stream(roots).sum());
    values.put("first duration", roots[0]);
    values.put("offset by duration", chain.lengthOffset * roots[5]);
    values.put("scale", Math.log(chain.scale));
    values.put("shape", Math.log(chain.burstShape));
    values.put("shape squared", Math.pow(Math.log(chain.burstShape), 2));
    values.put("offset", chain.lengthOffset);
    values.put("offset squared", Math.pow(chain.lengthOffset - 0.5, 2));
    values.put("correlation", chain.correlation);
    values.put("share without links", chain.linkShares[0]);
    values.put("share with two", chain.linkShares[2]);
    values.put("fast effect", chain.fastEffect());
    values.put("false positive", Math.sqrt(chain.falsePositive[1]));
    values.put("false negative", Math.sqrt(chain.falseNegative[1]));
    return values;
  }

  /**
   * Returns the z-score of the mean change in each statistic that changed at all. Dated trees and
   * independent samples get three groups.
   */
  private static Map<String, Double> drift(
      HistoryModel model, boolean tree, int trials, BiConsumer<Update, ChainState> afterEach) {
    return drift(model, tree, trials, Sweep::updates, afterEach);
  }

  private static Map<String, Double> drift(
      HistoryModel model,
      boolean tree,
      int trials,
      Function<Sweep, List<Update>> chosen,
      BiConsumer<Update, ChainState> afterEach) {
    Map<String, double[]> sums = new TreeMap<>();
    for (int trial = 0; trial < trials; trial++) {
      ChainState chain = PriorDraw.chain(model, 3, model.dated() || !tree ? 3 : 1, tree, trial);
      Map<String, Double> change = statistics(chain);
      change.replaceAll((name, value) -> -value);
      Variates random = new Variates(new KeyedRandom(3, KeyedRandom.Purpose.CHAINS, trial));
      // Jumps are tried for weak links too, since these priors give few strong ones.
      List<Update> updates = chosen.apply(new Sweep(chain, 0.8));
      for (int step = 0; step < SWEEPS * updates.size(); step++) {
        updates.get(step % updates.size()).apply(random);
        afterEach.accept(updates.get(step % updates.size()), chain);
      }
      statistics(chain).forEach((name, value) -> change.merge(name, value, Double::sum));
      change.forEach(
          (name, value) -> {
            double[] own = sums.computeIfAbsent(name, unused -> new double[2]);
            own[0] += value;
            own[1] += value * value;
          });
    }
    Map<String, Double> scores = new TreeMap<>();
    sums.forEach(
        (name, own) -> {
          if (own[1] > 0) {
            scores.put(name, own[0] / Math.sqrt(own[1]));
          }
        });
    return scores;
  }

  private static void assertCalibrated(Map<String, Double> scores) {
    assertThat(scores)
        .allSatisfy(
            (name, score) ->
                assertThat(Math.abs(score)).as("%s in %s", name, scores).isLessThan(MOST_Z));
  }

  @Test
  void everyUpdateTogetherKeepsThePosteriorAndMovesEveryStatistic() {
    Map<String, Double> scores = drift(EVERYTHING, true, 30_000, (update, chain) -> {});

    assertCalibrated(scores);
    assertThat(scores)
        .containsKeys(
            "gains of 3",
            "losses of 0",
            "links",
            "shape",
            "edges in group 2",
            "group effects",
            "switch rate",
            "correlation",
            "fast effect",
            "false negative",
            "loss rate 1",
            "scale",
            "share with two");
  }

  @Test
  void soDoesASweepWithNoLossesDatesOrGroupsAndErrorsByFeature() {
    Map<String, Double> scores =
        drift(
            new HistoryModel(true, true, HistoryModel.Errors.EACH, 0, Set.of(), PriorDraw.MILD),
            true,
            15_000,
            (update, chain) -> {});
    assertCalibrated(scores);
    assertThat(scores).containsKey("offset");
  }

  @Test
  void soDoesASweepOfExactCallsWithoutATree() {
    assertCalibrated(
        drift(
            new HistoryModel(true, false, HistoryModel.Errors.GIVEN, 0, Set.of(), PriorDraw.MILD),
            false,
            15_000,
            (update, chain) -> {}));
  }

  /**
   * Among all the updates, the others would undo what a faulty jump does. Here it is all that moves
   * a link.
   */
  @Test
  void soDoJumpsAloneOnRatesThatGiveManyEvents() {
    Priors busy = new Priors(2, 12, 5, 0.1, 1.5, 1, 0.3, 0.8, 0.3, 5, 1.5);
    Map<String, Double> scores =
        drift(
            new HistoryModel(true, false, HistoryModel.Errors.SHARED, 0, Set.of(0), busy),
            true,
            6000,
            sweep -> Collections.nCopies(8, sweep.histories),
            (update, chain) -> {});
    assertCalibrated(scores);
    assertThat(scores).containsKeys("links", "effects", "gain rate 0");
  }

  private static Arguments fault(Class<? extends Update> update, Consumer<ChainState> distortion) {
    return Arguments.of(update, distortion);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            HistoryUpdate.class,
            chain -> Arrays.setAll(chain.events.times, at -> 0.95 * chain.events.times[at])),
        fault(DurationUpdate.class, chain -> chain.burstShape *= 1.05),
        fault(LinkUpdate.class, chain -> chain.setEffect(0, 1, 0.7 * chain.effects[0][1])),
        fault(LinkPriorUpdate.class, chain -> chain.correlation *= 0.9),
        fault(FastFactorUpdate.class, chain -> chain.setFastEffect(1.1 * chain.fastEffect())),
        fault(SwitchUpdate.class, chain -> chain.switchRate *= 1.2),
        fault(GroupEffectUpdate.class, chain -> chain.groupEffectShare *= 0.9),
        // As if it had taken the switches to be twice as common.
        fault(
            GroupUpdate.class,
            chain -> {
              chain.switchRate *= 2;
              new GroupUpdate(chain, new Exposure(chain))
                  .apply(
                      new Variates(
                          new KeyedRandom(
                              Double.doubleToLongBits(chain.scale),
                              KeyedRandom.Purpose.CHAINS,
                              0)));
              chain.switchRate /= 2;
            }),
        fault(GainRateUpdate.class, chain -> chain.gainRates[2] *= 1.1),
        fault(LossRateUpdate.class, chain -> chain.lossRates[0] *= 1.3),
        fault(CallErrorUpdate.class, chain -> chain.falsePositive[1] *= 0.7));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aSmallFaultInAnyUpdateIsNoticed(Class<?> broken, Consumer<ChainState> distortion) {
    Map<String, Double> scores =
        drift(
            EVERYTHING,
            true,
            6000,
            (update, chain) -> {
              if (broken.isInstance(update)) {
                distortion.accept(chain);
              }
            });

    assertThat(scores.values()).anyMatch(score -> Math.abs(score) > MOST_Z);
  }
}

package org.accrue.fitter.posterior;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.runtime.Workers;

/** The course of each reported quantity, by chain and draw. */
final class Traces {
  final List<ChainRecord> chains;
  final int features;
  final int groups;

  /** The chains of each tree, which come one tree after another. */
  final int chainsOfTree;

  /** By chain and draw, what {@link DrawOrder#summarise} gives. */
  final List<List<float[]>> orders;

  private final Workers workers;

  Traces(List<ChainRecord> chains, OrderCache cache, Workers workers) {
    this.chains = chains;
    this.workers = workers;
    features = chains.get(0).draws().get(0).features();
    groups = chains.get(0).groups();
    chainsOfTree =
        (int) chains.stream().filter(chain -> chain.tree() == chains.get(0).tree()).count();
    orders = cache.of(chains, workers);
  }

  Mixing judge(double[][] values) {
    return chainsOfTree == chains.size()
        ? Mixing.of(values)
        : Mixing.withinTrees(values, chainsOfTree);
  }

  double[][] of(ToDoubleFunction<Draw> quantity) {
    double[][] values = new double[chains.size()][];
    for (int chain = 0; chain < values.length; chain++) {
      List<Draw> draws = chains.get(chain).draws();
      values[chain] = new double[draws.size()];
      for (int at = 0; at < values[chain].length; at++) {
        values[chain][at] = quantity.applyAsDouble(draws.get(at));
      }
    }
    return values;
  }

  /** Takes features with {@code first < second}. */
  double[][] precedence(int first, int second) {
    return ofOrder(DrawOrder.pair(first, second));
  }

  double[][] step(int feature, int step) {
    return ofOrder(DrawOrder.pairs(features) + feature * features + step);
  }

  double[][] linked(int first, int second) {
    return of(draw -> draw.effect(first, second) != 0 || draw.effect(second, first) != 0 ? 1 : 0);
  }

  double[][] differs(int group, int feature) {
    return of(draw -> draw.groupEffect(group, feature) != 0 ? 1 : 0);
  }

  double[][] lossRate(int feature) {
    return of(draw -> Math.sqrt(draw.get(Draw.OfFeature.BASE_LOSS_RATE, feature)));
  }

  private double[][] ofOrder(int place) {
    double[][] values = new double[orders.size()][orders.get(0).size()];
    for (int chain = 0; chain < values.length; chain++) {
      for (int at = 0; at < values[chain].length; at++) {
        values[chain][at] = orders.get(chain).get(at)[place];
      }
    }
    return values;
  }

  /** Returns a value for each pair, in the order of {@link DrawOrder#pair}. */
  <T> List<T> byPair(BiFunction<Integer, Integer, T> value) {
    return workers
        .map(
            "Summarising",
            features,
            second ->
                IntStream.range(0, second).mapToObj(first -> value.apply(first, second)).toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Returns about how many times as long the chains must be to settle; at most 1 if they have.
   *
   * @param parts how many such sets of chains will be pooled
   */
  double shortfall(double parts) {
    // Ranking is slow, so it waits until the plain values no longer show that there is more to do.
    double plain = shortfall(values -> Mixing.unranked(values).diluted(parts));
    return plain > 1.5 ? plain : shortfall(values -> Mixing.of(values).diluted(parts));
  }

  private double shortfall(Function<double[][], Mixing> judge) {
    return Stream.concat(
            byPair(
                (first, second) ->
                    Math.max(
                        judge.apply(precedence(first, second)).shortfall(),
                        judge.apply(linked(first, second)).shortfallOfLink()))
                .stream(),
            IntStream.range(0, features).mapToObj(feature -> shortfallOfRates(feature, judge)))
        .reduce(0.0, Math::max);
  }

  /** Returns the shortfall of a feature's loss rate, and of the groups' effects on it. */
  double shortfallOfRates(int feature, Function<double[][], Mixing> judge) {
    return IntStream.range(1, groups)
        .mapToDouble(group -> judge.apply(differs(group, feature)).shortfallOfLink())
        .reduce(judge.apply(lossRate(feature)).shortfallOfRate(), Math::max);
  }
}

package org.accrue.fitter.posterior;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.runtime.Workers;

/** The course of each reported quantity, by chain and draw. */
final class Traces {
  final List<ChainRecord> chains;
  final int features;
  private final List<List<float[]>> orders;
  private final Workers workers;

  Traces(List<ChainRecord> chains, OrderCache cache, Workers workers) {
    this.chains = chains;
    this.workers = workers;
    features = chains.get(0).draws().get(0).features();
    orders = cache.of(chains, workers);
  }

  double[][] of(ToDoubleFunction<Draw> quantity) {
    return chains.stream()
        .map(chain -> chain.draws().stream().mapToDouble(quantity).toArray())
        .toArray(double[][]::new);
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

  /** Returns about how many times as long the chains must be to settle; at most 1 if they have. */
  double shortfall() {
    // Ranking is slow, so it waits until the plain values no longer show that there is more to do.
    double plain = shortfall(Mixing::unranked);
    return plain > 1.5 ? plain : shortfall(Mixing::of);
  }

  private double shortfall(Function<double[][], Mixing> judge) {
    return byPair(
            (first, second) ->
                Math.max(
                    judge.apply(precedence(first, second)).shortfall(),
                    judge.apply(linked(first, second)).shortfallOfLink()))
        .stream()
        .reduce(0.0, Math::max);
  }
}

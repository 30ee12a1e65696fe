package org.accrue.fitter.posterior;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.resampling.Intervals;
import org.accrue.fitter.resampling.Spread;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.summary.Estimates;
import org.accrue.fitter.summary.Path;
import org.accrue.fitter.summary.Transition;

/**
 * What the draws of some chains say. Each value is the mean, over draws, of that draw's summary,
 * and each interval is their quantiles. It is not the summary of the mean parameters.
 */
public final class Posterior implements Estimates {
  /** The draws from which fluxes' intervals and the likeliest paths are worked out. */
  private static final int SUBSET = 400;

  private record Precedence(Spread spread, Mixing mixing) {}

  /** An effect's spread, and the shares of draws in which it is above and below 0. */
  private record EffectDraws(Spread spread, double positive, double negative) {}

  final Traces traces;
  final Workers workers;
  private final int features;
  private final List<Precedence> precedences;
  private final List<List<Spread>> steps;
  private final List<Link> links;
  private final List<Model.Effect> effects = new ArrayList<>();
  private final Map<Integer, EffectDraws> effectDraws = new HashMap<>();
  private final Supplier<FluxDraws> fluxes;
  private final Supplier<List<Path>> paths;

  /** Summarises chains of equal length, in the order of their trees and numbers. */
  public static Posterior of(List<ChainRecord> chains, int threads) {
    Workers workers = new Workers(threads, Progress.NONE);
    return new Posterior(new Traces(chains, new OrderCache(), workers), workers);
  }

  Posterior(Traces traces, Workers workers) {
    this.traces = traces;
    this.workers = workers;
    features = traces.features;
    precedences =
        traces.byPair(
            (first, second) -> {
              double[][] values = traces.precedence(first, second);
              return new Precedence(spread(values), traces.judge(values));
            });
    steps =
        workers.map(
            "Summarising",
            features,
            feature ->
                IntStream.range(0, features)
                    .mapToObj(step -> spread(traces.step(feature, step)))
                    .toList());
    links = traces.byPair((first, second) -> Link.of(traces, first, second));
    List<Draw> all = traces.chains.stream().flatMap(chain -> chain.draws().stream()).toList();
    List<Model.Effect> terms =
        Model.ofOrder(features, 2, new double[features * (features + 1)]).effects();
    List<EffectDraws> described =
        workers.map("Summarising", terms.size(), at -> describe(terms.get(at)));
    for (int at = 0; at < terms.size(); at++) {
      Model.Effect term = terms.get(at);
      effects.add(new Model.Effect(term.given(), term.feature(), described.get(at).spread.mean()));
      effectDraws.put(parameter(term), described.get(at));
    }
    int kept = Math.min(SUBSET, all.size());
    List<Draw> subset =
        IntStream.range(0, kept).mapToObj(at -> all.get(at * all.size() / kept)).toList();
    fluxes = Suppliers.memoize(() -> new FluxDraws(all, subset, workers));
    paths = Suppliers.memoize(() -> MeanPaths.of(subset));
  }

  private EffectDraws describe(Model.Effect effect) {
    double[] values = Doubles.concat(traces.of(draw -> value(effect, draw)));
    return new EffectDraws(
        Spread.of(values),
        (double) Arrays.stream(values).filter(value -> value > 0).count() / values.length,
        (double) Arrays.stream(values).filter(value -> value < 0).count() / values.length);
  }

  private EffectDraws drawsOf(Model.Effect effect) {
    return requireNonNull(effectDraws.get(parameter(effect)));
  }

  /** Returns an effect's place among the parameters of a model of order 2. */
  private int parameter(Model.Effect effect) {
    return (effect.given().isEmpty() ? 0 : effect.given().get(0) + 1) * features + effect.feature();
  }

  private static Spread spread(double[][] values) {
    return Spread.of(Doubles.concat(values));
  }

  private static double value(Model.Effect effect, Draw draw) {
    return effect.given().isEmpty()
        ? Math.log(draw.get(Draw.OfFeature.BASE_RATE, effect.feature()))
        : draw.effect(effect.given().get(0), effect.feature());
  }

  public List<ChainRecord> chains() {
    return traces.chains;
  }

  @Override
  public int features() {
    return features;
  }

  @Override
  public double step(int feature, int step) {
    return steps.get(feature).get(step).mean();
  }

  @Override
  public double precedence(int first, int second) {
    return first == second ? 0 : spreadOf(first, second).mean();
  }

  private Spread spreadOf(int first, int second) {
    Spread spread = precedences.get(pair(first, second)).spread;
    return first < second
        ? spread
        : new Spread(1 - spread.mean(), spread.sd(), 1 - spread.high(), 1 - spread.low());
  }

  private static int pair(int one, int other) {
    return DrawOrder.pair(Math.min(one, other), Math.max(one, other));
  }

  @Override
  public List<Transition> transitions() {
    return Collections.unmodifiableList(fluxes.get().transitions);
  }

  @Override
  public double fluxThreshold() {
    return fluxes.get().threshold;
  }

  @Override
  public List<Path> paths() {
    return paths.get();
  }

  @Override
  public List<Model.Effect> effects() {
    return Collections.unmodifiableList(effects);
  }

  @Override
  public int walks() {
    int draws = traces.chains.size() * traces.chains.get(0).draws().size();
    return features <= DrawOrder.MOST_EXACT
        ? 0
        : Math.min(draws * DrawOrder.WALKS, Math.min(SUBSET, draws) * FluxDraws.WALKS);
  }

  /** Returns the 95% credible intervals. */
  public Intervals intervals() {
    return new Intervals() {
      @Override
      public Spread flux(int transition) {
        return fluxes.get().spread(transition);
      }

      @Override
      public Spread step(int feature, int step) {
        return steps.get(feature).get(step);
      }

      @Override
      public Spread precedence(int first, int second) {
        return spreadOf(first, second);
      }

      @Override
      public Spread effect(int effect) {
        return drawsOf(effects.get(effect)).spread;
      }
    };
  }

  /** Returns the spread of any quantity, over the draws in which it is not NaN. */
  public Spread of(ToDoubleFunction<Draw> quantity) {
    double[] values =
        Arrays.stream(Doubles.concat(traces.of(quantity)))
            .filter(value -> !Double.isNaN(value))
            .toArray();
    return Spread.of(values.length == 0 ? new double[] {Double.NaN} : values);
  }

  /** Returns the same with the median for the mean, as suits a time, which may be infinite. */
  public Spread median(ToDoubleFunction<Draw> quantity) {
    double[] values =
        Arrays.stream(Doubles.concat(traces.of(quantity)))
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    DoubleUnaryOperator quantile =
        share -> values.length == 0 ? Double.NaN : values[(int) (share * values.length)];
    return new Spread(
        quantile.applyAsDouble(0.5),
        Double.NaN,
        quantile.applyAsDouble(0.025),
        quantile.applyAsDouble(0.975));
  }

  /** Returns the probability that an interaction exists and has the sign of its mean. */
  public double signProbability(Model.Effect effect) {
    return effect.value() == 0
        ? 0
        : effect.value() > 0 ? drawsOf(effect).positive : drawsOf(effect).negative;
  }

  /** Returns how well the chains explored the precedence of two different features. */
  public Mixing mixing(int first, int second) {
    return precedences.get(pair(first, second)).mixing;
  }

  /** Returns whether one feature firmly comes before another. */
  public boolean isFirm(int first, int second) {
    return first != second
        && mixing(first, second).chainsAgree()
        && Firmness.isFirm(precedence(first, second), spreadOf(first, second).low());
  }

  /** Returns every pair's link. */
  public List<Link> links() {
    return links;
  }

  /** Returns the probability that a node of the first tree truly has a feature. */
  public double present(int node, int feature) {
    double sum = 0;
    for (ChainRecord chain : traces.chains.subList(0, traces.chainsOfTree)) {
      sum += chain.chance(node, feature);
    }
    return Math.max(0, Math.min(1, sum / traces.chainsOfTree));
  }

  /** Returns the model that has the mean of each effect. */
  public Model meanModel() {
    double[] parameters = new double[features * (features + 1)];
    for (Model.Effect effect : effects) {
      parameters[parameter(effect)] = effect.value();
    }
    return Model.ofOrder(features, 2, parameters);
  }

  /** Returns the sampling depths of so many tips, as their true states are inferred. */
  public Depths depths(int tips) {
    double[] counts = new double[features + 1];
    Arrays.setAll(
        counts,
        depth ->
            tips
                * traces.chains.stream()
                    .mapToDouble(chain -> chain.depthShare(depth))
                    .average()
                    .orElseThrow());
    return Depths.ofTips(counts);
  }
}

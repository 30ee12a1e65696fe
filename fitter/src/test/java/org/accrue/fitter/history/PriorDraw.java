package org.accrue.fitter.history;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * Parameters, a history and calls drawn forwards from the model, with none of the sampler's code.
 */
public final class PriorDraw {
  /** Priors under which a small tree has a few events, and few enough to simulate. */
  public static final Priors MILD = new Priors(2, 12, 1.5, 0.25, 1, 1, 0.3, 0.8, 1, 5, 1.5);

  private static final int[] TREE = {-1, 0, 1, 1, 0, 4, 4, 4, 7, 7};
  private static final int[] STAR = {-1, 0, 0, 0, 0, 0, 0};
  private static final double[] LENGTHS = {Double.NaN, 1, 0.1, 2, 0.5, 0, 1, 3, 0.3, 1.5};
  private static final double SURE = 0.8;

  private final Random random;
  private final ChainState truth;
  private final boolean[][] states;
  private final int[] tipGroups;

  private PriorDraw(Forest bare, HistoryModel model, Random random) {
    this.random = random;
    truth = new ChainState(bare, model);
    states = new boolean[bare.nodes()][];
    tipGroups = new int[bare.nodes() + 1];
    drawParameters(model.priors());
    for (int node = 0; node < states.length; node++) {
      evolve(node);
    }
  }

  /** Returns a chain whose state and calls are one draw from their joint distribution. */
  public static ChainState chain(HistoryModel model, int features, boolean tree, long seed) {
    return chain(model, features, 1, tree, seed);
  }

  /** As above, with the tips in so many groups, of which some are unknown. */
  public static ChainState chain(
      HistoryModel model, int features, int groups, boolean tree, long seed) {
    int[] parents = tree ? TREE : STAR;
    TreeData bare =
        TreeData.of(
            parents, Arrays.copyOf(LENGTHS, parents.length), tip -> Pattern.zeros(features));
    BiFunction<TreeData, TipGroups, Forest> forest = tree ? Forest::ofTree : Forest::ofSamples;
    PriorDraw draw =
        new PriorDraw(
            forest.apply(bare, new TipGroups(groups, tip -> -1)),
            model,
            new Random(KeyedRandom.key(7, seed)));
    ChainState chain =
        new ChainState(
            forest.apply(draw.call(bare), new TipGroups(groups, tip -> draw.tipGroups[tip])),
            model);
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      draw.truth.write(new DataOutputStream(bytes));
      chain.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return chain;
  }

  private double gamma(double shape) {
    return new org.apache.commons.math3.distribution.GammaDistribution(
            org.apache.commons.math3.random.RandomGeneratorFactory.createRandomGenerator(random),
            shape,
            1)
        .sample();
  }

  private double errorRate(Priors priors) {
    double wrong = gamma(0.5);
    double rate = wrong / (wrong + gamma(priors.errorWeight()));
    return rate < 0.5 ? rate : errorRate(priors);
  }

  private void drawParameters(Priors priors) {
    HistoryModel model = truth.model;
    truth.scale = gamma(priors.scaleShape()) / priors.scaleRate();
    Arrays.setAll(
        truth.gainRates,
        trait -> trait < truth.evolving ? gamma(priors.gainShape()) / truth.scale : 0);
    Arrays.setAll(
        truth.lossRates,
        trait -> model.reversible().contains(trait) ? gamma(0.5) / priors.lossRate() : 0);
    truth.burstShape = Math.exp(priors.burstCentre() + priors.burstWidth() * random.nextGaussian());
    double half = gamma(0.5);
    truth.lengthOffset = model.dated() ? ChainState.DATED_OFFSET : half / (half + gamma(0.5));
    Arrays.setAll(
        truth.durations,
        node ->
            node < truth.forest.firstEdge()
                ? priors.stemMean() * gamma(1)
                : gamma(truth.burstShape)
                    / truth.burstShape
                    * ((1 - truth.lengthOffset) * truth.forest.lengths[node] + truth.lengthOffset));
    for (int feature = 0;
        model.errors() != HistoryModel.Errors.GIVEN && feature < truth.features;
        feature++) {
      boolean own = feature == 0 || model.errors() == HistoryModel.Errors.EACH;
      truth.falsePositive[feature] = own ? errorRate(priors) : truth.falsePositive[0];
      truth.falseNegative[feature] = own ? errorRate(priors) : truth.falseNegative[0];
    }
    while (model.fastLineages() && truth.fastEffect() < Math.log(1.5)) {
      truth.setFastEffect(priors.fastWidth() * random.nextGaussian());
    }
    if (model.interactions()) {
      drawLinks(priors);
    }
    if (truth.forest.groups > 1) {
      drawGroups(priors);
    }
  }

  private void drawGroups(Priors priors) {
    double[] weights = DoubleStream.generate(() -> gamma(1)).limit(truth.forest.groups).toArray();
    Arrays.setAll(truth.groupShares, group -> weights[group] / Arrays.stream(weights).sum());
    truth.switchRate = Math.exp(-2 + 2 * random.nextGaussian());
    double some = gamma(1);
    truth.groupEffectShare = some / (some + gamma(truth.features));
    for (int group = 1; group < weights.length; group++) {
      for (int feature = 0; feature < truth.features; feature++) {
        truth.setEffect(
            truth.traitOf(group),
            feature,
            random.nextDouble() < truth.groupEffectShare
                ? priors.linkWidth() * random.nextGaussian()
                : 0);
      }
    }
  }

  private void switchGroup(int node, int parent, boolean[] state) {
    int before = parent < 0 ? 0 : truth.groupAt[parent];
    int group = before;
    if (parent < 0
        || random.nextDouble()
            > Math.exp(-truth.switchRate * (0.9 * truth.forest.lengths[node] + 0.1))) {
      double left = random.nextDouble() - truth.groupShares[0];
      for (group = 0; left > 0 && group < truth.forest.groups - 1; ) {
        left -= truth.groupShares[++group];
      }
    }
    truth.groupAt[node] = group;
    for (int changing : group == before ? List.<Integer>of() : List.of(before, group)) {
      if (changing > 0) {
        int trait = truth.traitOf(changing);
        truth.events.add(node, 0, state[trait] ? ~trait : trait);
        state[trait] = !state[trait];
      }
    }
  }

  private void drawLinks(Priors priors) {
    double[] weights = {gamma(priors.sparsity() * truth.features), gamma(1), gamma(1)};
    double[] shares = truth.linkShares;
    Arrays.setAll(shares, kind -> weights[kind] / Arrays.stream(weights).sum());
    double rho = 0.95 * random.nextDouble();
    truth.correlation = rho;
    for (int first = 0; first < truth.features; first++) {
      for (int second = 0; second < first; second++) {
        double kind = random.nextDouble();
        double x = priors.linkWidth() * random.nextGaussian();
        if (kind < shares[2]) {
          truth.setEffect(first, second, x);
          truth.setEffect(
              second,
              first,
              rho * x + Math.sqrt(1 - rho * rho) * priors.linkWidth() * random.nextGaussian());
        } else if (kind < shares[2] + shares[1] / 2) {
          truth.setEffect(first, second, x);
        } else if (kind < shares[2] + shares[1]) {
          truth.setEffect(second, first, x);
        }
      }
    }
  }

  /** Returns a trait's rate of gain, or of loss if it is present, straight from the formula. */
  public static double rate(ChainState chain, boolean[] state, int trait) {
    double log = 0;
    for (int source = 0; source < state.length; source++) {
      log += state[source] ? chain.effects[source][trait] : 0;
    }
    return state[trait] ? chain.lossRates[trait] : chain.gainRates[trait] * Math.exp(log);
  }

  private void evolve(int node) {
    int parent = truth.forest.parents[node];
    boolean[] state = parent < 0 ? new boolean[truth.traits] : states[parent].clone();
    states[node] = state;
    switchGroup(node, parent, state);
    for (double time = 0; ; ) {
      int next = -1;
      double soonest = 1;
      for (int trait = 0; trait < state.length; trait++) {
        double at =
            time
                - Math.log(1 - random.nextDouble())
                    / (truth.durations[node] * rate(truth, state, trait));
        if (at < soonest) {
          soonest = at;
          next = trait;
        }
      }
      if (next < 0) {
        return;
      }
      time = soonest;
      truth.events.add(node, time, state[next] ? ~next : next);
      state[next] = !state[next];
    }
  }

  /** A cell that holds q is right with probability q, so that q is its likelihood. */
  private TreeData call(TreeData bare) {
    Map<Integer, Pattern> calls = new HashMap<>();
    Map<Integer, double[]> chances = new HashMap<>();
    for (int tip : truth.forest.tips) {
      StringBuilder text = new StringBuilder();
      double[] row = new double[truth.features];
      for (int feature = 0; feature < row.length; feature++) {
        boolean present = states[tip][feature];
        int kind = random.nextInt(8);
        row[feature] =
            kind != 0 ? Double.NaN : present == (random.nextDouble() < SURE) ? SURE : 1 - SURE;
        boolean wrong =
            random.nextDouble() < (present ? truth.falseNegative : truth.falsePositive)[feature];
        text.append(kind <= 1 ? '?' : present != wrong ? '1' : '0');
      }
      calls.put(truth.forest.number(tip), Pattern.of(text));
      chances.put(truth.forest.number(tip), row);
      tipGroups[truth.forest.number(tip)] = random.nextInt(4) == 0 ? -1 : truth.groupAt[tip];
    }
    return bare.withCalls(calls::get).withPriors(chances);
  }
}

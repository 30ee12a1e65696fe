package org.accrue.benchmarks;

import java.util.Arrays;
import java.util.Set;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.posterior.Link;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.posterior.Sampler;
import org.accrue.fitter.posterior.Schedule;
import org.accrue.fitter.resampling.Spread;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.RandomModel;
import org.accrue.fitter.simulation.SimulatedTree;
import org.accrue.fitter.summary.Pathways;

/** One simulated tree whose truth is known, for the studies of {@code accrue infer}. */
final class PosteriorTrial {
  /**
   * How the truth is drawn. Each has exact time on a Yule tree, and a fifth of its cells unknown.
   */
  enum Truth {
    SPARSE("A few links"),
    DENSE("Every pair linked, N(0, 1)"),
    FAST("A few links, and clades 8 times as fast"),
    WRONG("A few links, and 3% wrong calls");

    final String label;

    Truth(String label) {
      this.label = label;
    }
  }

  private static final double FAST_FACTOR = 8;
  private static final double UNKNOWN = 0.2;

  final Model model;
  final TreeData data;
  private final int features;

  /** Draws a truth with so many links, if it is sparse, and about so many features a tip. */
  PosteriorTrial(Truth truth, int tips, int features, int links, double gains, long seed) {
    this.features = features;
    KeyedRandom random = new KeyedRandom(seed, KeyedRandom.Purpose.SIMULATION, 0);
    double[] effects =
        RandomModel.draw(features, 2, 3, 0, truth == Truth.DENSE ? 1 : 0, random).parameters();
    for (int added = 0; truth != Truth.DENSE && added < links; ) {
      int source = random.nextInt(features);
      int target = random.nextInt(features);
      if (source != target
          && effects[place(source, target)] == 0
          && effects[place(target, source)] == 0) {
        effects[place(source, target)] =
            (1.5 + random.nextDouble()) * (random.nextDouble() < 0.75 ? 1 : -1);
        added++;
      }
    }
    model = Model.ofOrder(features, 2, effects);
    Model evolving = truth == Truth.FAST ? withFastTrait(effects) : model;
    TreeData all =
        SimulatedTree.draw(
                tips,
                new Evolution(evolving, Evolution.Clock.CONTINUOUS, evolving.features()),
                gains,
                truth == Truth.WRONG ? 0.03 : 0,
                new Hiding(UNKNOWN, UNKNOWN),
                seed)
            .data();
    data = all.withCalls(tip -> Pattern.of(all.calls(tip).toString().substring(0, features)));
  }

  private int place(int source, int target) {
    return (source + 1) * features + target;
  }

  /** Adds a last feature, gained at the middle base rate, that speeds up all the others. */
  private Model withFastTrait(double[] effects) {
    int traits = features + 1;
    double[] more = new double[traits * (traits + 1)];
    for (int term = 0; term <= features; term++) {
      System.arraycopy(effects, term * features, more, term * traits, features);
    }
    Arrays.fill(more, traits * traits, traits * traits + features, Math.log(FAST_FACTOR));
    return Model.ofOrder(traits, 2, more);
  }

  boolean isLinked(int first, int second) {
    double[] effects = model.parameters();
    return effects[place(first, second)] != 0 || effects[place(second, first)] != 0;
  }

  /** Samples with the command's defaults, but for the priors. */
  static Posterior infer(TreeData tree, Priors priors, long seed, int threads) {
    Forest forest = Forest.ofTree(tree);
    HistoryModel model =
        new HistoryModel(true, true, HistoryModel.Errors.SHARED, 0, Set.of(), priors);
    return new Sampler(
            forest, model, Schedule.automatic(forest, 1), seed, 1, 1, 4, threads, Progress.NONE)
        .finish();
  }

  /**
   * Returns the percentage of precedence intervals that hold the truth, their width, and the error.
   */
  double[] judge(Posterior posterior) {
    Pathways truth = Pathways.of(model);
    double[] sums = new double[3];
    for (Link pair : posterior.links()) {
      Spread spread = posterior.intervals().precedence(pair.first(), pair.second());
      double value = truth.precedence(pair.first(), pair.second());
      sums[0] += spread.low() <= value && value <= spread.high() ? 100 : 0;
      sums[1] += spread.high() - spread.low();
      sums[2] += Math.abs(spread.mean() - value);
    }
    return Arrays.stream(sums).map(sum -> sum / posterior.links().size()).toArray();
  }
}

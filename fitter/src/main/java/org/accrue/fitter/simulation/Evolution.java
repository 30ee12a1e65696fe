package org.accrue.fitter.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.model.Walk;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Workers;

/** Runs a model's rates down a tree, gain by gain. */
public final class Evolution {
  /** How long an edge lasts, given its mean duration. */
  public enum Clock {
    /** Exactly that long: the usual continuous-time process. */
    CONTINUOUS,
    /** An exponential time, as the tree method assumes. */
    EXPONENTIAL
  }

  private final Model model;
  private final Clock clock;
  private final int maxGains;

  /** Takes the most features that any lineage may acquire. */
  public Evolution(Model model, Clock clock, int maxGains) {
    this.model = model;
    this.clock = clock;
    this.maxGains = Math.min(maxGains, model.features());
  }

  int features() {
    return model.features();
  }

  double duration(double mean, KeyedRandom random) {
    return clock == Clock.EXPONENTIAL ? mean * random.nextExponential() : mean;
  }

  Lineage lineage(double[] lossRates) {
    return new Lineage(model, lossRates, maxGains);
  }

  /** Returns the true state of every node. */
  public List<Pattern> states(TreeData tree, TreeProcess process, KeyedRandom random) {
    int features = model.features();
    double[] lengths = TreeProcess.relativeLengths(tree);
    List<Pattern> states =
        new ArrayList<>(Collections.nCopies(tree.nodes(), Pattern.zeros(features)));
    Walk walk = model.walk();
    double[] rates = new double[features];
    long key = random.nextLong();
    for (int node : tree.preorder()) {
      Workers.stopIfInterrupted();
      // A stream for each edge, so that a slightly longer time changes only a few of them.
      KeyedRandom own = new KeyedRandom(key, KeyedRandom.Purpose.SIMULATION, node);
      int parent = tree.parent(node);
      walk.moveTo(parent < 0 ? new BitSet() : states.get(parent).ones());
      double time = parent < 0 ? process.stem() : process.duration(lengths[node]);
      time = duration(time, own);
      while (walk.depth() < maxGains) {
        time -= own.nextExponential() / walk.rates(rates);
        if (!(time > 0)) {
          break;
        }
        walk.probabilities(rates);
        walk.gain(own.choose(rates, 1));
      }
      states.set(node, Pattern.ofState(features, walk.state()));
    }
    return states;
  }

  /**
   * Returns the factor on edge lengths at which the tips have about so many features on average,
   * when {@link #states} is given a stream that starts as those of {@code streams} do.
   */
  double scaleFor(TreeData tree, double meanGains, Supplier<KeyedRandom> streams) {
    double low = -30;
    double high = 15;
    for (int halving = 0; halving < 14; halving++) {
      double middle = (low + high) / 2;
      List<Pattern> states =
          states(tree, new TreeProcess(Math.exp(middle), 0, 0, 0, 0), streams.get());
      double gains = 0;
      for (int node = 0; node < tree.nodes(); node++) {
        gains += tree.isTip(node) ? states.get(node).countOnes() : 0;
      }
      if (gains < meanGains * tree.tips()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.exp(high);
  }

  /** Returns the calls made on a true state, with the process's errors and some cells hidden. */
  public static Pattern call(
      Pattern truth, TreeProcess process, IntPredicate hidden, KeyedRandom random) {
    StringBuilder calls = new StringBuilder();
    for (int feature = 0; feature < truth.length(); feature++) {
      boolean present =
          random.nextDouble() < process.calledPresent(truth.at(feature) == '1' ? 1 : 0);
      calls.append(hidden.test(feature) ? '?' : present ? '1' : '0');
    }
    return Pattern.of(calls);
  }
}

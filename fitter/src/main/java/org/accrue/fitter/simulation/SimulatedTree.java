package org.accrue.fitter.simulation;

import java.util.List;
import java.util.function.Supplier;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * A random tree with calls at its tips, and the truth behind them.
 *
 * @param data the tree and the calls
 * @param states the true state of each node
 * @param process the durations and error rates that were used
 */
public record SimulatedTree(TreeData data, List<Pattern> states, TreeProcess process) {
  /**
   * Draws a Yule tree whose root has nothing, and evolves features on it. The tree and the true
   * states depend on neither the errors nor the hiding.
   *
   * @param meanGains about how many features a tip should have on average
   * @param callError the probability that a call is wrong
   */
  public static SimulatedTree draw(
      int tips, Evolution evolution, double meanGains, double callError, Hiding hiding, long seed) {
    TreeData bare = RandomTree.yule(tips, evolution.features(), stream(seed, 1));
    Supplier<KeyedRandom> gains = () -> stream(seed, 2);
    double scale = evolution.scaleFor(bare, meanGains, gains);
    TreeProcess process = new TreeProcess(scale, 0, 0, callError, callError);
    List<Pattern> states = evolution.states(bare, process, gains.get());
    return called(bare, states, process, hiding, seed);
  }

  static SimulatedTree called(
      TreeData bare, List<Pattern> states, TreeProcess process, Hiding hiding, long seed) {
    KeyedRandom errors = stream(seed, 3);
    KeyedRandom hidden = stream(seed, 4);
    TreeData data =
        bare.withCalls(
            tip ->
                hiding.hide(
                    Evolution.call(states.get(tip), process, feature -> false, errors), hidden));
    return new SimulatedTree(data, states, process);
  }

  /** Returns the depths at which the tips truly are. */
  public Depths depths() {
    double[] counts = new double[data.features() + 1];
    for (int node = 0; node < data.nodes(); node++) {
      counts[states.get(node).countOnes()] += data.isTip(node) ? 1 : 0;
    }
    return Depths.ofTips(counts);
  }

  static KeyedRandom stream(long seed, int part) {
    return new KeyedRandom(seed, KeyedRandom.Purpose.SIMULATION, part);
  }
}

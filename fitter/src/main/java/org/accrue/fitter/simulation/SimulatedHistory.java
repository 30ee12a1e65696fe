package org.accrue.fitter.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Workers;

/** A history with losses and groups, and what an analysis of its tips should find. */
public final class SimulatedHistory {
  /** The chance that an edge draws its group afresh. */
  private static final double SWITCH = 0.08;

  public final SimulatedTree tree;

  /** The group of each node. */
  public final int[] groups;

  // By feature. Times are in units of the height of the tree.
  public final int[] gains;
  public final int[] losses;

  /** How long before the tips each feature was first gained; NaN if it never was. */
  public final double[] firstGains;

  private final double[] expectedGains;
  private final double[] timeWithout;

  /**
   * Runs a scenario on the tree, and at the pace, of an earlier simulation without losses or
   * groups. So tips end up with fewer features than there if some are lost.
   */
  public SimulatedHistory(
      SimulatedTree plain, Evolution evolution, Scenario scenario, Hiding hiding, long seed) {
    TreeData bare = plain.data();
    int features = bare.features();
    gains = new int[features];
    losses = new int[features];
    expectedGains = new double[features];
    timeWithout = new double[features];
    firstGains = new double[features];
    Arrays.fill(firstGains, Double.NaN);
    groups = drawGroups(bare, scenario.groups(), SimulatedTree.stream(seed, 5));
    List<Pattern> states = evolve(plain, evolution, scenario, SimulatedTree.stream(seed, 6));
    tree = SimulatedTree.called(bare, states, plain.process(), hiding, seed);
  }

  /**
   * Groups are numbered by their tips, so that the first is the commonest, as an analysis has it.
   */
  private static int[] drawGroups(TreeData tree, int count, KeyedRandom random) {
    int[] drawn = new int[tree.nodes()];
    int[] sizes = new int[count];
    for (int node : tree.preorder()) {
      boolean fresh = tree.parent(node) < 0 || random.nextDouble() < SWITCH;
      drawn[node] = fresh ? random.nextInt(count) : drawn[tree.parent(node)];
      sizes[drawn[node]] += tree.isTip(node) ? 1 : 0;
    }
    List<Integer> bySize =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingInt(group -> -sizes[group]))
            .toList();
    return Arrays.stream(drawn).map(bySize::indexOf).toArray();
  }

  private List<Pattern> evolve(
      SimulatedTree plain, Evolution evolution, Scenario scenario, KeyedRandom random) {
    TreeData bare = plain.data();
    int features = bare.features();
    double[] relative = TreeProcess.relativeLengths(bare);
    // The model's time for each unit of height.
    double pace = plain.process().duration(relative[1]) / bare.length(1);
    double[] lossRates =
        IntStream.range(0, features)
            .mapToDouble(at -> scenario.reversible().contains(at) ? scenario.lossRate() / pace : 0)
            .toArray();
    Lineage lineage = evolution.lineage(lossRates);
    List<Pattern> states =
        new ArrayList<>(Collections.nCopies(bare.nodes(), Pattern.zeros(features)));
    double[] ages = new double[bare.nodes()];
    ages[0] = 1;
    for (int node = 1; node < bare.nodes(); node++) {
      Workers.stopIfInterrupted();
      int group = groups[node];
      double top = ages[bare.parent(node)];
      ages[node] = top - bare.length(node);
      BitSet state = states.get(bare.parent(node)).ones();
      double duration = evolution.duration(pace * bare.length(node), random);
      double[] factors =
          IntStream.range(0, features).mapToDouble(at -> scenario.factor(group, at)).toArray();
      lineage.run(
          state, duration, factors, random, new Tally(state, top, bare.length(node) / duration));
      states.set(node, Pattern.ofState(features, state));
    }
    return states;
  }

  private final class Tally implements Lineage.Listener {
    private final BitSet state;
    private final double top;
    private final double heightPerTime;

    Tally(BitSet state, double top, double heightPerTime) {
      this.state = state;
      this.top = top;
      this.heightPerTime = heightPerTime;
    }

    @Override
    public void waited(double span, double[] rates) {
      for (int feature = state.nextClearBit(0);
          feature < rates.length;
          feature = state.nextClearBit(feature + 1)) {
        expectedGains[feature] += span * rates[feature];
        timeWithout[feature] += span * heightPerTime;
      }
    }

    @Override
    public void changed(int feature, boolean gained, double time) {
      (gained ? gains : losses)[feature]++;
      double age = top - time * heightPerTime;
      if (gained && !(firstGains[feature] >= age)) {
        firstGains[feature] = age;
      }
    }
  }

  /** Returns a feature's rate of gain, averaged over the branches that lack it. */
  public double gainRate(int feature) {
    return expectedGains[feature] / timeWithout[feature];
  }
}

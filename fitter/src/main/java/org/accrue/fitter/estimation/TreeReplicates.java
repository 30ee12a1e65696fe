package org.accrue.fitter.estimation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.simulation.Evolution;

/** The bootstrap of a tree. Tips are not exchangeable, so it simulates on the same tree. */
public final class TreeReplicates {
  /** A simulated lineage may always gain this many features, and more only if a real tip has. */
  private static final int FREE_GAINS = 16;

  private final TreeProblem fitted;
  private final TreeData tree;
  private final PenalisedSearch search;
  private final TreeProcess process;
  private final long seed;

  /** Takes a tree and its finished search. */
  public TreeReplicates(TreeProblem fitted, PenalisedSearch search, long seed) {
    this.fitted = fitted;
    this.search = search;
    this.seed = seed;
    tree = fitted.tree();
    process = fitted.process(search.solution());
  }

  /** Simulates and fits the replicate with a number from 1. */
  public Model replicate(int number) {
    KeyedRandom random = new KeyedRandom(seed, KeyedRandom.Purpose.RESAMPLING, number);
    int maxGains = FREE_GAINS;
    for (int node = 0; node < tree.nodes(); node++) {
      maxGains = Math.max(maxGains, tree.isTip(node) ? tree.calls(node).countOnes() : 0);
    }
    List<Pattern> states =
        new Evolution(search.model(), Evolution.Clock.EXPONENTIAL, maxGains)
            .states(tree, process, random);
    TreeData simulated =
        tree.withCalls(
                tip ->
                    Evolution.call(
                        states.get(tip),
                        process,
                        feature -> tree.calls(tip).at(feature) == '?',
                        random))
            .withPriors(simulatedPriors(states, random));
    BitSet tooWide = new BitSet();
    for (int node = 0; node < tree.nodes(); node++) {
      tooWide.set(node, tree.isTip(node) && simulated.calls(node).width() > Cube.MAX_WIDTH);
    }
    TreeProblem problem = fitted.with(simulated, tooWide);
    Memory.require(
        problem.bytes(), "Bootstrap replicate " + number, Remedy.of("fewer %s", Control.FEATURES));
    // These data come from effects that are shrunk already, and must not be shrunk twice.
    return search.replicate(problem, number, search.solution().order().point());
  }

  /** A cell that held q is a call that is right with probability q or 1 − q, and says as much. */
  private Map<Integer, double[]> simulatedPriors(List<Pattern> states, KeyedRandom random) {
    Map<Integer, double[]> priors = new HashMap<>();
    for (int node = 0; node < tree.nodes(); node++) {
      for (int feature = 0; feature < tree.features(); feature++) {
        double given = tree.prior(node, feature);
        if (!Double.isNaN(given)) {
          boolean same = (random.nextDouble() < given) == (states.get(node).at(feature) == '1');
          priors.computeIfAbsent(node, unused -> noPriors())[feature] =
              same ? given : Math.min(1 - given, Math.nextDown(1.0));
        }
      }
    }
    return priors;
  }

  private double[] noPriors() {
    double[] row = new double[tree.features()];
    Arrays.fill(row, Double.NaN);
    return row;
  }
}

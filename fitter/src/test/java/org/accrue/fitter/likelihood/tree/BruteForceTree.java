package org.accrue.fitter.likelihood.tree;

import java.util.Arrays;
import org.accrue.fitter.Plain;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.TreeData;

/** Sums over every assignment of a state to every node. */
final class BruteForceTree {
  double likelihood;
  final double[][] present;
  private final TreeData tree;
  private final TreeProcess process;
  private final double[][][] edges;

  BruteForceTree(TreeData tree, Model model, TreeProcess process) {
    this.tree = tree;
    this.process = process;
    present = new double[tree.nodes()][tree.features()];
    double[][] rates = Plain.rates(model);
    double[] lengths = TreeProcess.relativeLengths(tree);
    edges = new double[tree.nodes()][][];
    Arrays.setAll(
        edges, node -> edge(rates, node == 0 ? process.stem() : process.duration(lengths[node])));
    assign(new int[tree.nodes()], 0, 1);
  }

  /** The chain jumps or stops at each state; this adds up its stops after 0 to L jumps. */
  private static double[][] edge(double[][] rates, double time) {
    int states = rates.length;
    double[][] jump = new double[states][states];
    double[] stop = new double[states];
    for (int from = 0; from < states; from++) {
      stop[from] = 1 / (1 + time * Arrays.stream(rates[from]).sum());
      for (int feature = 0; feature < rates[from].length; feature++) {
        jump[from | 1 << feature][from] += time * rates[from][feature] * stop[from];
      }
    }
    double[][] edge = new double[states][states];
    for (int from = 0; from < states; from++) {
      double[] here = new double[states];
      here[from] = 1;
      for (int jumps = 0; jumps <= rates[0].length; jumps++) {
        for (int to = 0; to < states; to++) {
          edge[from][to] += here[to] * stop[to];
        }
        here = Plain.multiply(jump, here);
      }
    }
    return edge;
  }

  private void assign(int[] states, int node, double weight) {
    if (node == states.length) {
      likelihood += weight;
      for (int at = 0; at < states.length; at++) {
        for (int feature = 0; feature < tree.features(); feature++) {
          present[at][feature] += weight * ((states[at] >> feature) & 1);
        }
      }
      return;
    }
    double[] edge = edges[node][node == 0 ? 0 : states[tree.parent(node)]];
    for (states[node] = 0; states[node] < edge.length; states[node]++) {
      double next =
          weight * edge[states[node]] * (tree.isTip(node) ? evidence(node, states[node]) : 1);
      if (next > 0) {
        assign(states, node + 1, next);
      }
    }
  }

  private double evidence(int tip, int state) {
    double product = 1;
    for (int feature = 0; feature < tree.features(); feature++) {
      boolean has = ((state >> feature) & 1) == 1;
      double one = has ? 1 - process.falseNegative() : process.falsePositive();
      double prior = tree.prior(tip, feature);
      product *=
          switch (tree.calls(tip).at(feature)) {
            case '1' -> one;
            case '0' -> 1 - one;
            default -> Double.isNaN(prior) ? 1 : has ? prior : 1 - prior;
          };
    }
    return product;
  }
}

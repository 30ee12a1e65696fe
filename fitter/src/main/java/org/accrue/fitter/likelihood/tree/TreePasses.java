package org.accrue.fitter.likelihood.tree;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.likelihood.cube.CubeLoader;
import org.accrue.fitter.likelihood.cube.CubeRates;
import org.accrue.fitter.likelihood.cube.CubeTable;
import org.accrue.fitter.likelihood.cube.Derivatives;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.runtime.Workers;

/**
 * Felsenstein's recursion over hypercube states. An edge lasts an exponential time of mean t, so
 * its message is one sweep, and the pass down the tree is the mirror sweep.
 *
 * <pre>
 * c(s) = P(calls | s) at a tip, Π_children m(s) elsewhere
 * m(s) = (c(s) + t Σ_i r(s, i) m(s + i)) / (1 + t R(s))
 * lik  = m_root(∅)
 * </pre>
 */
final class TreePasses {
  /** Hears of each node on the way down. */
  interface Visitor {
    /**
     * Takes a node's results.
     *
     * @param posterior the probability of each state of the node's cube; a tip's may be used up
     * @param byLogTime the derivative by the log of the mean duration of the edge above
     */
    void visit(int node, double[] posterior, double byLogTime);
  }

  /**
   * No state of an inner node is given less than this share of its best state's likelihood. That
   * keeps every division safe, and {@link #flooredMass} tells whether it made any difference.
   */
  private static final double FLOOR = 1e-140;

  private static final int LIFT_BITS = 332;
  private static final double LIFT = 0x1p332;

  private final TreePlan plan;
  private final CubeKernels kernels;
  private final CubeLoader loader;
  private final double[][] messages;

  /** c(s) of each inner node on the way up, and its posterior on the way down. */
  private final double[][] inner;

  private final double[] evidence;
  private final double[] scale;

  /** The mirror sweeps, and their messages, whose edge products are still to be added. */
  private final double[][] adjoints;

  private final double[][] adjointMessages = new double[CubeKernels.BATCH][];
  private final double[] wholeTime = new double[1];
  private final int[] lifts;

  /** The greatest posterior probability of a floored state, as of the last pass down. */
  double flooredMass;

  TreePasses(TreePlan plan, CubeRates rates, CubeKernels kernels) {
    this.plan = plan;
    this.kernels = kernels;
    int maxWidth = plan.cubes.maxWidth();
    loader = new CubeLoader(plan.cubes, rates, maxWidth);
    messages = new double[plan.tree.nodes()][];
    inner = new double[plan.tree.nodes()][];
    for (int node : plan.order) {
      int states = 1 << plan.cubes.width(plan.cube[node]);
      messages[node] = new double[states + CubeKernels.PADDING];
      if (!plan.tree.isTip(node)) {
        inner[node] = new double[states];
      }
    }
    evidence = new double[1 << maxWidth];
    scale = new double[1 << maxWidth];
    adjoints = new double[CubeKernels.BATCH][1 << maxWidth];
    lifts = new int[1 << maxWidth];
  }

  /** Returns the log-likelihood. */
  double up(TreeProcess process) {
    loader.begin(Derivatives.NONE);
    double logScale = 0;
    for (int at = plan.order.length - 1; at >= 0; at--) {
      Workers.stopIfInterrupted();
      int node = plan.order[at];
      if (!plan.tree.isTip(node)) {
        logScale += combine(node);
      }
      CubeTable table = loader.load(plan.cube[node]);
      double stopping = 1 / duration(node, process);
      setScale(table, stopping);
      multiply(conditional(node, process), stopping, messages[node], table.states());
      kernels.descend(table.width, table.rate, scale, messages[node]);
    }
    return logScale + Math.log(messages[plan.order[0]][0]);
  }

  /** Follows {@link #up} once, with the same process. Derivatives go to the rates. */
  void down(TreeProcess process, Derivatives derivatives, Visitor visitor) {
    loader.begin(derivatives);
    flooredMass = 0;
    int waiting = 0;
    for (int at = 0; at < plan.order.length; at++) {
      int node = plan.order[at];
      CubeTable table = loader.load(plan.cube[node]);
      int states = table.states();
      double[] adjoint = adjoints[waiting];
      double[] message = messages[node];
      double stopping = 1 / duration(node, process);
      setScale(table, stopping);
      enter(node, states, adjoint);
      kernels.ascend(table.width, table.rate, scale, adjoint);
      double stay = 0;
      if (derivatives != Derivatives.NONE) {
        stay = expose(table, adjoint, message);
      }
      if (derivatives == Derivatives.ALL) {
        adjointMessages[waiting++] = message;
        boolean more = at + 1 < plan.order.length && plan.cube[plan.order[at + 1]] == table.cube;
        if (!more || waiting == CubeKernels.BATCH) {
          kernels.addEdgeProducts(
              table.width, adjoints, adjointMessages, waiting, table.rateGradient);
          waiting = 0;
        }
      }
      double[] posterior = conditional(node, process);
      if (derivatives == Derivatives.NONE && !plan.tree.isTip(node)) {
        checkFloor(posterior, adjoint, stopping);
      }
      for (int state = 0; state < states; state++) {
        posterior[state] *= adjoint[state] * stopping;
      }
      visitor.visit(node, posterior, stay * stopping - 1);
    }
    loader.end();
  }

  private double duration(int node, TreeProcess process) {
    return node == plan.order[0] ? process.stem() : process.duration(plan.relativeLengths[node]);
  }

  private double[] conditional(int node, TreeProcess process) {
    if (!plan.tree.isTip(node)) {
      return inner[node];
    }
    TipEvidence.fill(plan.tree, node, plan.cubes.free(plan.cube[node]), process, evidence);
    return evidence;
  }

  private void setScale(CubeTable table, double stopping) {
    double[] total = table.total;
    for (int state = 0, states = table.states(); state < states; state++) {
      scale[state] = 1 / (stopping + total[state]);
    }
  }

  private static void multiply(double[] values, double factor, double[] out, int length) {
    for (int at = 0; at < length; at++) {
      out[at] = values[at] * factor;
    }
  }

  /** Multiplies the children's messages, scales the best state to 1, and returns the log scale. */
  private double combine(int node) {
    double[] product = inner[node];
    Arrays.fill(product, 1);
    int[] children = plan.children[node];
    // In a polytomy a state can fall far behind and then lead, so each keeps its own exponent.
    boolean polytomy = children.length > 2;
    if (polytomy) {
      Arrays.fill(lifts, 0, product.length, 0);
    }
    for (int child : children) {
      multiplyBy(product, messages[child], plan.parentMask[child]);
      if (polytomy) {
        lift(product);
      }
    }
    double logScale = polytomy ? settle(product) : 0;
    double highest = 0;
    for (double value : product) {
      if (value > highest) {
        highest = value;
      }
    }
    double factor = 1 / highest;
    for (int state = 0; state < product.length; state++) {
      product[state] = Math.max(product[state] * factor, FLOOR);
    }
    return logScale + Math.log(highest);
  }

  private static void multiplyBy(double[] product, double[] message, int mask) {
    if (mask == product.length - 1) {
      for (int state = 0; state < product.length; state++) {
        product[state] *= message[state];
      }
      return;
    }
    for (int state = 0, own = 0; state < product.length; state++) {
      product[state] *= message[own];
      own = Cube.nextSubset(own, mask);
    }
  }

  private void lift(double[] product) {
    for (int state = 0; state < product.length; state++) {
      while (product[state] < 1 / LIFT && product[state] > 0) {
        product[state] *= LIFT;
        lifts[state]++;
      }
    }
  }

  private double settle(double[] product) {
    int least = Integer.MAX_VALUE;
    for (int state = 0; state < product.length; state++) {
      if (product[state] > 0) {
        least = Math.min(least, lifts[state]);
      }
    }
    for (int state = 0; state < product.length; state++) {
      product[state] = Math.scalb(product[state], -LIFT_BITS * Math.min(lifts[state] - least, 8));
    }
    return -Math.log(LIFT) * least;
  }

  /** Starts the mirror sweep: the parent's posterior, less what this edge told it. */
  private void enter(int node, int states, double[] adjoint) {
    double[] message = messages[node];
    int mask = plan.parentMask[node];
    double[] above = node == plan.order[0] ? new double[] {1} : inner[plan.tree.parent(node)];
    if (above.length == states) {
      for (int state = 0; state < states; state++) {
        adjoint[state] = above[state] / message[state];
      }
      return;
    }
    Arrays.fill(adjoint, 0, states, 0);
    for (int state = 0, own = 0; state < above.length; state++) {
      adjoint[own] = above[state] / message[own];
      own = Cube.nextSubset(own, mask);
    }
  }

  /** Charges each state the time expected in it, and returns the whole. */
  private double expose(CubeTable table, double[] adjoint, double[] message) {
    int states = table.states();
    // The scales have been used, so their array takes the times.
    double[] times = scale;
    kernels.foldProduct(adjoint, message, 1, states, 0, wholeTime, times);
    double[] totalGradient = table.totalGradient;
    for (int state = 0; state < states; state++) {
      totalGradient[state] -= times[state];
    }
    return wholeTime[0];
  }

  private void checkFloor(double[] conditional, double[] adjoint, double stopping) {
    for (int state = 0; state < conditional.length; state++) {
      if (conditional[state] <= FLOOR) {
        flooredMass = Math.max(flooredMass, FLOOR * adjoint[state] * stopping);
      }
    }
  }
}

package org.accrue.fitter.history.update;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Events;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws the group of every edge, given the tips' groups and the history. At the top of an edge a
 * lineage keeps its group, or with a chance that grows with the length draws one afresh. An edge's
 * events weigh its groups too: with n gains and exposure X of a feature on it, a group with effect
 * θ has the weight exp(nθ − τ g X exp θ).
 */
public final class GroupUpdate implements Update {
  private static final double SMALL = 1e-100;

  private final ChainState chain;
  private final Exposure exposure;
  private final int groups;
  private final Events switches = new Events();
  private final double[] exposures;

  /** By node and group, the weight of the edge and all below it is a product times exp of a log. */
  private final double[] products;

  private final double[] logs;

  public GroupUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
    groups = chain.forest.groups;
    exposures = new double[chain.forest.nodes()];
    products = new double[groups * exposures.length];
    logs = new double[products.length];
  }

  /** Returns the time in which a lineage can change group, which even the shortest edge has. */
  public static double span(Forest forest, int node) {
    return 0.9 * forest.lengths[node] + 0.1;
  }

  @Override
  public void apply(Variates random) {
    Forest forest = chain.forest;
    Arrays.fill(products, 1);
    Arrays.fill(logs, 0);
    for (int at = 0; at < forest.tips.length; at++) {
      for (int group = 0; forest.tipGroups[at] >= 0 && group < groups; group++) {
        logs[forest.tips[at] * groups + group] =
            group == forest.tipGroups[at] ? 0 : Double.NEGATIVE_INFINITY;
      }
    }
    weighEvents();
    for (int node = forest.nodes() - 1; node >= 0; node--) {
      passUp(node);
    }
    switches.size = 0;
    for (int node = 0; node < forest.nodes(); node++) {
      draw(node, random);
    }
    chain.events.replace(chain.evolving, chain.traits - 1, switches);
  }

  private double factor(int group, int feature) {
    return group == 0 ? 1 : chain.factors[chain.traitOf(group)][feature];
  }

  private void weighEvents() {
    int[] affected =
        IntStream.range(0, chain.features)
            .filter(
                feature ->
                    IntStream.range(1, groups).anyMatch(group -> factor(group, feature) != 1))
            .toArray();
    if (affected.length == 0) {
      return;
    }
    exposure.refresh();
    for (int feature : affected) {
      exposure.edgeExposures(feature, exposures);
      for (int node = 0; node < exposures.length; node++) {
        exposures[node] *=
            chain.durations[node] * chain.gainRates[feature] / factor(chain.groupAt[node], feature);
      }
      for (int group = 1; group < groups; group++) {
        double excess = factor(group, feature) - 1;
        for (int node = 0; excess != 0 && node < exposures.length; node++) {
          logs[node * groups + group] -= exposures[node] * excess;
        }
      }
    }
    Events events = chain.events;
    for (int event = 0; event < events.size; event++) {
      for (int group = 1; events.changes[event] >= 0 && group < groups; group++) {
        logs[events.nodes[event] * groups + group] +=
            chain.effects[chain.traitOf(group)][events.changes[event]];
      }
    }
  }

  private double kept(int node) {
    return chain.forest.parents[node] < 0
        ? 0
        : Math.exp(-chain.switchRate * span(chain.forest, node));
  }

  /** Folds a node's logs into its products, and multiplies its parent's by its message. */
  private void passUp(int node) {
    int own = node * groups;
    double most = Double.NEGATIVE_INFINITY;
    for (int group = 0; group < groups; group++) {
      most = Math.max(most, logs[own + group]);
    }
    double fresh = 0;
    double largest = 0;
    for (int group = 0; group < groups; group++) {
      double gap = logs[own + group] - most;
      products[own + group] *= gap == 0 ? 1 : gap < -700 ? 0 : Math.exp(gap);
      fresh += chain.groupShares[group] * products[own + group];
      largest = Math.max(largest, products[own + group]);
    }
    int above = chain.forest.parents[node] * groups;
    double kept = kept(node);
    for (int group = 0; above >= 0 && group < groups; group++) {
      double product =
          products[above + group] * ((kept * products[own + group] + (1 - kept) * fresh) / largest);
      products[above + group] = product < SMALL ? 1 : product;
      logs[above + group] += product < SMALL ? Math.log(product) : 0;
    }
  }

  private void draw(int node, Variates random) {
    int parent = chain.forest.parents[node];
    int before = parent < 0 ? 0 : chain.groupAt[parent];
    int own = node * groups;
    double kept = kept(node);
    double total = 0;
    for (int group = 0; group < groups; group++) {
      products[own + group] *= (1 - kept) * chain.groupShares[group] + (group == before ? kept : 0);
      total += products[own + group];
    }
    double left = random.uniform() * total;
    int chosen = before;
    for (int group = 0; group < groups && left > 0; group++) {
      chosen = products[own + group] > 0 ? group : chosen;
      left -= products[own + group];
    }
    chain.groupAt[node] = chosen;
    if (chosen != before && before > 0) {
      switches.add(node, 0, ~chain.traitOf(before));
    }
    if (chosen != before && chosen > 0) {
      switches.add(node, 0, chain.traitOf(chosen));
    }
  }
}

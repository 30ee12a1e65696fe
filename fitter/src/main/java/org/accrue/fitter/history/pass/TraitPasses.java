package org.accrue.fitter.history.pass;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Events;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.runtime.Variates;
import org.jspecify.annotations.Nullable;

/**
 * Draws one trait's history given all the others. Given them it is a two-state process with a 2×2
 * matrix on each edge (El-Hay, Friedman and Kupferman 2008), so one pass up finds the {@link Odds}
 * of each node, and one pass down draws its state.
 */
public final class TraitPasses {
  private final ChainState chain;
  private final Pieces pieces;
  private final EdgeMatrices matrices;
  private final EdgePaths paths;
  private final Odds odds;
  private final Events drawn = new Events();
  private final byte[] noCalls;
  private final double[] evidence = new double[3];
  private final int[] open = new int[3];

  /** By start and edge, the chance that the edge ends as it starts. */
  private final double[][] stays;

  private final int[] states;
  private int trait;
  private byte[] calls;
  private boolean reversible;

  /** By piece, the time spent in it, once it has been measured. */
  private double[] times = new double[0];

  private boolean measured;

  /**
   * How far the chances of no change, and of no trial for a jump, have fallen toward their draws.
   */
  private double unchanged;

  private double untried;

  public TraitPasses(ChainState chain) {
    this.chain = chain;
    pieces = new Pieces(chain);
    matrices = new EdgeMatrices(chain, pieces);
    paths = new EdgePaths(chain, pieces, matrices);
    odds = new Odds(chain.forest);
    int nodes = chain.forest.nodes();
    noCalls = new byte[nodes];
    Arrays.fill(noCalls, Forest.UNKNOWN);
    calls = noCalls;
    stays = new double[2][nodes];
    states = new int[nodes + 1];
  }

  /**
   * Turns to a trait. {@link #up} must follow.
   *
   * @param partner a feature whose base rate, and whose links with the trait, may change between
   *     passes; or -1
   */
  public void select(int chosen, int partner) {
    trait = chosen;
    calls = trait < chain.features ? chain.forest.calls[trait] : noCalls;
    reversible = chain.lossRates[trait] > 0;
    Arrays.fill(open, 1);
    // Such edges matter to no draw, but they do to the likelihood.
    open[0] =
        partner < 0 && trait < chain.features && chain.falseNegative[trait] == 0 && !reversible
            ? 0
            : 1;
    pieces.cut(trait, partner, calls, open);
    matrices.measure();
    measured = false;
  }

  /**
   * Makes the pass up at the chain's parameters as they are now, and returns whether the arithmetic
   * held.
   */
  public boolean up() {
    setEvidence(odds.values);
    pieces.rate();
    matrices.multiply(trait);
    return odds.passUp(matrices.entries, reversible);
  }

  /**
   * Returns from the last pass up, and up to a constant, the log of the sum over the trait's
   * histories of: their density, the chance of its calls, and the factor by which it changes the
   * density of its targets' events.
   */
  public double logLikelihood() {
    return odds.logWeight(matrices.entries) + matrices.logFactor(times());
  }

  private double[] times() {
    if (!measured) {
      times = times.length < pieces.count ? new double[pieces.nodes.length] : times;
      matrices.timeIn(times);
      measured = true;
    }
    return times;
  }

  /**
   * What the rates lead one to expect over the time without the partner, were the trait never
   * present.
   */
  public record Expected(double own, double partner, int partnerGains) {}

  /**
   * Returns the gains of the trait and of its partner that are so expected, and the partner's real
   * ones.
   */
  public Expected expected(int partner) {
    pieces.rate();
    double[] spent = times();
    double own = 0;
    double other = 0;
    int gains = 0;
    for (int piece = 0; piece < pieces.count; piece++) {
      double rate = pieces.partnerRate(piece);
      double time = spent[piece] * (1 - (int) (Double.doubleToRawLongBits(rate) >>> 63));
      own += time * pieces.gainRates[piece];
      other += time * rate;
      gains += piece > 0 && pieces.changes[piece] == partner ? 1 : 0;
    }
    return new Expected(own, other, gains);
  }

  /**
   * Replaces the trait's history by a draw from the last pass up.
   *
   * @param sums null, or where to add each node's probability of having the trait, which is much
   *     less noisy than counting draws
   */
  public void draw(double @Nullable [] sums, Variates random) {
    Transfers edges = matrices.entries;
    stayAbsent(stays[0], edges.stayAbsent, edges.gain, odds.values);
    if (reversible) {
      stayPresent(stays[1], edges.stayPresent, edges.loss, odds.values);
    } else {
      Arrays.fill(stays[1], 1);
    }
    if (sums != null) {
      addChances(sums, odds.values);
    }
    down(new Bridge(trait, drawn, random), random);
    chain.events.replace(trait, trait, drawn);
  }

  private void setEvidence(double[] values) {
    boolean hidden = trait == chain.features;
    double positive = hidden ? 0.5 : chain.falsePositive[trait];
    double negative = hidden ? 0.5 : chain.falseNegative[trait];
    evidence[0] = negative / (1 - positive);
    evidence[1] = Math.min(Odds.CERTAIN, (1 - negative) / positive);
    evidence[Forest.UNKNOWN] = 1;

    for (int node = 0; node < calls.length; node++) {
      values[node] = evidence[calls[node]];
    }
    double[] cells = hidden ? new double[0] : chain.forest.chances[trait];
    for (int at = 0; at < cells.length; at++) {
      values[chain.forest.tips[at]] *= Double.isNaN(cells[at]) ? 1 : cells[at] / (1 - cells[at]);
    }
  }

  private static void stayAbsent(double[] out, double[] stay, double[] gain, double[] odds) {
    for (int node = 0; node < out.length; node++) {
      out[node] = stay[node] / (stay[node] + gain[node] * odds[node]);
    }
  }

  private static void stayPresent(double[] out, double[] stay, double[] loss, double[] odds) {
    for (int node = 0; node < out.length; node++) {
      out[node] = 1 - loss[node] / (loss[node] + stay[node] * odds[node] + Double.MIN_NORMAL);
    }
  }

  /** The odds are spent by now, so their array can hold each node's chance. */
  private void addChances(double[] sums, double[] chances) {
    int[] ups = chain.forest.ups;
    chances[ups.length] = 0;
    for (int node = 0; node < ups.length; node++) {
      double above = chances[ups[node]];
      chances[node] = (1 - above) * (1 - stays[0][node]) + above * stays[1][node];
      sums[node] += chances[node];
    }
  }

  /**
   * Few edges change, so one uniform draw serves for a whole run of them: the chances of no change
   * are multiplied until they fall below it. Trials for a jump between equal ends go the same way.
   */
  private void down(Bridge bridge, Variates random) {
    int[] ups = chain.forest.ups;
    double[] flickers = matrices.entries.flickers;
    drawn.size = 0;
    unchanged = 1 / random.uniform();
    untried = 1 / random.uniform();
    for (int node = -1;
        (node =
                reversible
                    ? nextTrial(node + 1, ups, states, flickers)
                    : nextChange(node + 1, ups, states))
            < ups.length; ) {
      int from = states[node];
      boolean changes = unchanged < 1;
      unchanged = changes ? 1 / random.uniform() : unchanged;
      untried = untried < 1 ? 1 / random.uniform() : untried;
      states[node] = changes ? 1 - from : from;
      paths.draw(node, from, states[node], Math.min(1, flickers[node]), bridge, random);
    }
  }

  private int nextChange(int first, int[] ups, int[] held) {
    double left = unchanged;
    int node = first;
    for (; node < ups.length; node++) {
      int from = held[ups[node]];
      held[node] = from;
      left *= stays[from][node];
      if (left < 1) {
        break;
      }
    }
    unchanged = left;
    return node;
  }

  private int nextTrial(int first, int[] ups, int[] held, double[] flickers) {
    double left = unchanged;
    double calm = untried;
    int node = first;
    for (; node < ups.length; node++) {
      int from = held[ups[node]];
      held[node] = from;
      left *= stays[from][node];
      calm *= 1 - flickers[node];
      if (left < 1 || calm < 1) {
        break;
      }
    }
    unchanged = left;
    untried = calm;
    return node;
  }
}

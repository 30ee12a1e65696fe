package org.accrue.fitter.history.pass;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.runtime.Variates;

/** Draws one trait's gains and losses along single edges, given its state at both ends. */
final class EdgePaths {
  private final ChainState chain;
  private final Pieces pieces;
  private final EdgeMatrices matrices;
  private final Transfer transfer = new Transfer();

  /** The pieces that open on the edge in hand, last first, and the state as each opens. */
  private int[] path = new int[16];

  private int[] states = new int[16];

  EdgePaths(ChainState chain, Pieces pieces, EdgeMatrices matrices) {
    this.chain = chain;
    this.pieces = pieces;
    this.matrices = matrices;
  }

  /**
   * Draws a path.
   *
   * @param passed on an edge that is not cut, the chance of a trial for a jump that has come off
   */
  void draw(int node, int from, int to, double passed, Bridge bridge, Variates random) {
    Transfers entries = matrices.entries;
    double[] toAbsent = from == 0 ? entries.stayAbsent : entries.loss;
    double[] toPresent = from == 0 ? entries.gain : entries.stayPresent;
    int count = 0;
    int below = to;
    double end = 1;
    int piece = pieces.lastOn[node];
    // A trait that cannot be lost was absent all the way to any point at which it is absent.
    for (; piece != 0 && (below == 1 || matrices.lossRate > 0); piece = pieces.previous[piece]) {
      double span = chain.durations[node] * (end - pieces.times[piece]);
      transfer.setUnscaled(
          span * pieces.gainRates[piece], span * matrices.lossRate, span * pieces.costs[piece]);
      double absent = toAbsent[matrices.edges + piece] * transfer.between(false, below == 1);
      double present = toPresent[matrices.edges + piece] * transfer.between(true, below == 1);
      below = random.uniform() * (absent + present) < present ? 1 : 0;
      end = pieces.times[piece];
      if (count == path.length) {
        path = Arrays.copyOf(path, 2 * count);
        states = Arrays.copyOf(states, 2 * count);
      }
      path[count] = piece;
      states[count++] = below;
    }
    int state = from;
    int within = piece != 0 ? piece : pieces.at[chain.forest.ups[node]];
    double start = pieces.times[piece];
    while (count-- > 0) {
      fill(node, within, start, pieces.times[path[count]], state, states[count], 1, bridge);
      within = path[count];
      start = pieces.times[within];
      state = states[count];
    }
    fill(node, within, start, 1, state, to, passed, bridge);
  }

  private void fill(
      int node,
      int piece,
      double start,
      double end,
      int from,
      int to,
      double passed,
      Bridge bridge) {
    if (from == to && matrices.lossRate == 0) {
      return;
    }
    double span = chain.durations[node] * (end - start);
    double a = span * pieces.gainRates[piece];
    double b = span * matrices.lossRate;
    double d = span * pieces.costs[piece];
    // A trait that can be lost may also come and go within a segment that ends as it began.
    if (from != to || bridge.flickers(from == 1, a, b, d, passed)) {
      bridge.draw(node, start, end, from == 1, to == 1, a, b, d);
    }
  }
}

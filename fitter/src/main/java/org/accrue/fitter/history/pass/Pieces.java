package org.accrue.fitter.history.pass;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Events;

/**
 * The tree, cut at every event that bears on one trait: those of the traits that affect it, of
 * those that it affects (its targets), and of the targets' other causes. A piece is a connected
 * part with no such event in it, so that its rates are constant. Piece 0 is at the top, and each
 * event opens one more, whose rates come from the piece above by one multiplication.
 */
final class Pieces {
  int count;

  /** By piece: the edge, the time and the change of the event that opens it. */
  int[] nodes = new int[0];

  double[] times = new double[0];
  int[] changes = new int[0];

  /** By piece, the one above it. */
  int[] above = new int[0];

  /** By piece, the one that the event before opened on the same edge, or 0. */
  int[] previous = new int[0];

  /** By piece, the trait's rate of gain. */
  double[] gainRates = new double[0];

  /** By piece, Σ over absent targets j of (rate of j without the trait) · (E − 1). */
  double[] costs = new double[0];

  /** By edge, the last piece that opens on it, or 0. */
  final int[] lastOn;

  /** By node, the piece that it is in. One more entry stands for what is above the top. */
  final int[] at;

  private final ChainState chain;

  /** By trait, 1 if its events cut the edges, and otherwise 0. */
  private final int[] relevant;

  /** The trait itself and then its targets. */
  private final int[] columns;

  private int width;

  /** By piece and column, the rate without the trait; negative if the target is present. */
  private double[] rates = new double[0];

  /** By change (losses first) and column, what that event multiplies the rate by. */
  private double[] steps = new double[0];

  private final double[] excesses;

  /** A trait that is column 1 whether it is a target or not, or -1. */
  private int partner;

  Pieces(ChainState chain) {
    this.chain = chain;
    lastOn = new int[chain.forest.nodes()];
    at = new int[lastOn.length + 1];
    relevant = new int[chain.traits];
    columns = new int[chain.traits + 3];
    excesses = new double[4];
  }

  /**
   * Cuts for a trait. {@link #rate} must follow.
   *
   * @param other a trait whose rate and effects may change before the next cut, or -1
   * @param calls a call for each node
   * @param open by call, 0 if the trait is then surely absent all along the edge, and otherwise 1
   */
  void cut(int trait, int other, byte[] calls, int[] open) {
    partner = other;
    chooseColumns(trait);
    for (int piece = 1; piece < count; piece++) {
      lastOn[nodes[piece]] = 0;
    }
    collect(chain.events, calls, open);
    connect(chain.forest.ups, lastOn, at);
  }

  /** Where events fall is unpredictable, so these loops do not branch on it. */
  private void collect(Events events, byte[] calls, int[] open) {
    if (events.size + 2 > nodes.length) {
      reserve(events.size + 2 + events.size / 4);
    }
    int next = 1;
    for (int event = 0; event < events.size; event++) {
      int node = events.nodes[event];
      nodes[next] = node;
      times[next] = events.times[event];
      changes[next] = events.changes[event];
      next += relevant[Events.trait(events.changes[event])] & open[calls[node]];
    }
    count = next;
  }

  private void connect(int[] ups, int[] lastOn, int[] at) {
    for (int piece = 1; piece < count; piece++) {
      previous[piece] = lastOn[nodes[piece]];
      lastOn[nodes[piece]] = piece;
    }
    // Pieces are numbered down the tree, so the later of two is the greater.
    for (int node = 0; node < ups.length; node++) {
      at[node] = greater(lastOn[node], at[ups[node]]);
    }
    for (int piece = 1; piece < count; piece++) {
      above[piece] = greater(previous[piece], at[ups[nodes[piece]]]);
    }
  }

  private static int greater(int one, int other) {
    return one - ((one - other) & ((one - other) >> 31));
  }

  private void chooseColumns(int trait) {
    width = 0;
    columns[width++] = trait;
    if (partner >= 0) {
      columns[width++] = partner;
    }
    for (int target = 0; target < chain.traits; target++) {
      if (chain.effects[trait][target] != 0 && target != partner) {
        columns[width++] = target;
      }
    }
    int stride = stride();
    // The padding has no rate, so any column that bears on the trait anyway will do for it.
    Arrays.fill(columns, width, stride, trait);
    if (steps.length < 2 * chain.traits * stride) {
      steps = new double[2 * chain.traits * stride];
    }
    for (int source = 0; source < chain.traits; source++) {
      double[] factors = chain.factors[source];
      int gain = (chain.traits + source) * stride;
      long differs = 0;
      for (int column = 0; column < stride; column++) {
        double step = factors[columns[column]];
        steps[gain + column] = step;
        differs |= Double.doubleToRawLongBits(step - 1);
      }
      relevant[source] = (int) ((differs | -differs) >>> 63);
    }
    for (int column = 0; column < width; column++) {
      steps[(chain.traits + columns[column]) * stride + column] = -1;
      relevant[columns[column]] = 1;
    }
    relevant[trait] = 0;
    for (int source = 0; source < chain.traits; source++) {
      boolean isLost = chain.lossRates[source] > 0 || source >= chain.evolving;
      for (int column = 0; isLost && column < stride; column++) {
        steps[(chain.traits + ~source) * stride + column] =
            1 / steps[(chain.traits + source) * stride + column];
      }
    }
  }

  /** Rows are padded to four columns at a time, since a short loop costs more than its work. */
  private int stride() {
    return (width + 3) & ~3;
  }

  private void reserve(int room) {
    nodes = new int[room];
    times = new double[room];
    changes = new int[room];
    above = new int[room];
    previous = new int[room];
    gainRates = new double[room];
    costs = new double[room];
    rates = new double[4 * room];
  }

  /** Works out the rates, from the chain's parameters as they are now. */
  void rate() {
    if (partner >= 0) {
      double step = chain.factors[partner][columns[0]];
      steps[(chain.traits + partner) * stride()] = step;
      steps[(chain.traits + ~partner) * stride()] = 1 / step;
    }
    Arrays.fill(costs, 0, count, 0);
    // Backwards, so that the trait's own column is the one that is left in the rates.
    for (int first = stride() - 4; first >= 0; first -= 4) {
      for (int column = first; column < first + 4; column++) {
        rates[column - first] = column < width ? chain.gainRates[columns[column]] : 0;
        excesses[column - first] =
            column < width ? 0.5 * (chain.factors[columns[0]][columns[column]] - 1) : 0;
        costs[0] += 2 * rates[column - first] * excesses[column - first];
      }
      rateFour(rates, steps, chain.traits * stride() + first, stride());
    }
    for (int piece = 0; piece < count; piece++) {
      gainRates[piece] = rates[4 * piece];
    }
  }

  /**
   * Returns the partner's rate in a piece without the trait, which is negative if the partner is
   * present.
   */
  double partnerRate(int piece) {
    return rates[4 * piece + 1];
  }

  private void rateFour(double[] rows, double[] factors, int offset, int stride) {
    double excess0 = excesses[0];
    double excess1 = excesses[1];
    double excess2 = excesses[2];
    double excess3 = excesses[3];
    for (int piece = 1; piece < count; piece++) {
      int from = 4 * above[piece];
      int step = offset + changes[piece] * stride;
      double rate0 = rows[from] * factors[step];
      double rate1 = rows[from + 1] * factors[step + 1];
      double rate2 = rows[from + 2] * factors[step + 2];
      double rate3 = rows[from + 3] * factors[step + 3];
      rows[4 * piece] = rate0;
      rows[4 * piece + 1] = rate1;
      rows[4 * piece + 2] = rate2;
      rows[4 * piece + 3] = rate3;
      // x + |x| is twice a rate that is positive and otherwise 0, with no branch to mispredict.
      costs[piece] +=
          ((rate0 + Math.abs(rate0)) * excess0 + (rate1 + Math.abs(rate1)) * excess1)
              + ((rate2 + Math.abs(rate2)) * excess2 + (rate3 + Math.abs(rate3)) * excess3);
    }
  }
}

package org.accrue.fitter.history.pass;

import com.google.common.primitives.Ints;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Events;

/**
 * The edges, cut at every event that bears on one trait: those of the traits that affect it, of
 * those that it affects (its targets), and of the targets' other causes. Segments form a tree in
 * preorder, below a segment 0 that stands for the empty state.
 *
 * <p>A piece is a connected part of that tree with no such event in it, so that its rates are
 * constant. Each piece's rates come from the piece above by one multiplication.
 */
final class Segments {
  int size;
  int[] parents = new int[0];
  int[] pieces = new int[0];

  /** How long each segment lasts. */
  double[] spans = new double[0];

  /** The event at which a segment ends, or the complement of the node at which it does. */
  int[] ends = new int[0];

  /** The last segment of each edge. */
  final int[] last;

  /** By piece, the trait's rate of gain. */
  double[] gainRates = new double[0];

  /** By piece, Σ over absent targets j of (rate of j without the trait) · (E − 1). */
  double[] costs = new double[0];

  /** By piece, the segment at whose end it starts, and the event there. */
  int[] openers = new int[0];

  int[] changes = new int[0];
  int pieceCount;

  private final ChainState chain;
  private final boolean[] relevant;

  /** The trait itself and then its targets. */
  private final int[] columns;

  private int width;

  /** By piece and column, the rate without the trait; negative if the target is present. */
  private double[] rates = new double[0];

  /** By trait and column, what a gain of that trait multiplies the rate by. */
  private double[] steps = new double[0];

  private final double[] excesses;

  Segments(ChainState chain) {
    this.chain = chain;
    last = new int[chain.forest.nodes()];
    relevant = new boolean[chain.traits];
    columns = new int[chain.traits];
    excesses = new double[chain.traits];
  }

  /** Cuts for a trait. A partner, unless it is -1, is treated as a target even if it is none. */
  void cut(int trait, int partner) {
    chooseColumns(trait, partner);
    Events events = chain.events;
    reserve(events.size);
    int[] above = chain.forest.parents;
    double[] durations = chain.durations;
    int count = 1;
    pieceCount = 1;
    int event = 0;
    int nextNode = events.size > 0 ? events.nodes[0] : -1;
    for (int node = 0; node < above.length; node++) {
      int parent = above[node] < 0 ? 0 : last[above[node]];
      int piece = pieces[parent];
      double start = 0;
      while (nextNode == node) {
        if (relevant[Events.trait(events.changes[event])]) {
          set(count, parent, piece, durations[node] * (events.times[event] - start), event);
          start = events.times[event];
          parent = count++;
          piece = pieceCount++;
          openers[piece] = parent;
          changes[piece] = events.changes[event];
        }
        nextNode = ++event < events.size ? events.nodes[event] : -1;
      }
      set(count, parent, piece, durations[node] * (1 - start), ~node);
      last[node] = count++;
    }
    size = count;
  }

  private void set(int segment, int parent, int piece, double span, int end) {
    parents[segment] = parent;
    pieces[segment] = piece;
    spans[segment] = span;
    ends[segment] = end;
  }

  private void chooseColumns(int trait, int partner) {
    width = 0;
    columns[width++] = trait;
    for (int target = 0; target < chain.traits; target++) {
      if (chain.effects[trait][target] != 0 || target == partner) {
        columns[width++] = target;
      }
    }
    for (int source = 0; source < chain.traits; source++) {
      boolean matters = false;
      for (int column = 0; column < width && !matters; column++) {
        matters = source == columns[column] || chain.effects[source][columns[column]] != 0;
      }
      relevant[source] = matters && source != trait;
    }
  }

  private void reserve(int events) {
    if (events + 1 > openers.length) {
      int room = events + 1 + events / 4;
      openers = new int[room];
      changes = new int[room];
      gainRates = new double[room];
      costs = new double[room];
      parents = new int[room + last.length];
      pieces = new int[parents.length];
      ends = new int[parents.length];
      spans = new double[parents.length];
    }
  }

  /** Works out each piece's rates from the chain's parameters as they are now. */
  void rate() {
    if (rates.length < pieceCount * width) {
      rates = new double[(pieceCount + pieceCount / 4) * width];
    }
    if (steps.length < chain.traits * width) {
      steps = new double[chain.traits * width];
    }
    double cost = 0;
    for (int column = 0; column < width; column++) {
      int target = columns[column];
      for (int source = 0; source < chain.traits; source++) {
        steps[source * width + column] = source == target ? -1 : chain.factors[source][target];
      }
      rates[column] = chain.gainRates[target];
      excesses[column] = chain.factors[columns[0]][target] - 1;
      cost += rates[column] * excesses[column];
    }
    gainRates[0] = rates[0];
    costs[0] = cost;
    for (int piece = 1; piece < pieceCount; piece++) {
      ratePiece(piece);
    }
  }

  private void ratePiece(int piece) {
    int from = pieces[openers[piece]] * width;
    int to = piece * width;
    int change = changes[piece];
    int step = Events.trait(change) * width;
    double cost = 0;
    for (int column = 0; column < width; column++) {
      double rate =
          change >= 0
              ? rates[from + column] * steps[step + column]
              : rates[from + column] / steps[step + column];
      rates[to + column] = rate;
      // Twice the rate if it is positive and otherwise 0, with no branch to mispredict.
      cost += (rate + Math.abs(rate)) * excesses[column];
    }
    gainRates[piece] = rates[to];
    costs[piece] = 0.5 * cost;
  }

  /** Returns a target's expected number of gains if the trait had no effect on it. */
  double expectedGains(int target) {
    int column = Ints.indexOf(columns, target);
    double sum = 0;
    for (int segment = 1; segment < size; segment++) {
      double rate = rates[pieces[segment] * width + column];
      sum += spans[segment] * (rate + Math.abs(rate));
    }
    return 0.5 * sum;
  }

  int node(int segment) {
    return ends[segment] < 0 ? ~ends[segment] : chain.events.nodes[ends[segment]];
  }

  double startTime(int segment) {
    return segment > 1 && ends[segment - 1] >= 0 ? endTime(segment - 1) : 0;
  }

  double endTime(int segment) {
    return ends[segment] < 0 ? 1 : chain.events.times[ends[segment]];
  }
}

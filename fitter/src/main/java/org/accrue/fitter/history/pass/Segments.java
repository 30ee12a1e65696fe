package org.accrue.fitter.history.pass;

import java.util.Arrays;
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

  /** How far along its edge each segment starts. */
  double[] starts = new double[0];

  /** The edge of each segment. */
  int[] nodes = new int[0];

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

  /** By trait, 1 if its events cut the edges, and otherwise 0. */
  private final int[] relevant;

  /** The events that cut, and how many of them are on each edge. */
  private int[] cuts = new int[0];

  private final int[] cutCounts;

  /** The piece in which each node is. */
  private final int[] pieceAt;

  /** The trait itself and then its targets. */
  private final int[] columns;

  private int width;

  /** By piece and column, the rate without the trait; negative if the target is present. */
  private double[] rates = new double[0];

  /** By change (losses first) and column, what that event multiplies the rate by. */
  private double[] steps = new double[0];

  private final double[] excesses;

  Segments(ChainState chain) {
    this.chain = chain;
    last = new int[chain.forest.nodes()];
    relevant = new int[chain.traits];
    cutCounts = new int[last.length];
    pieceAt = new int[last.length];
    columns = new int[chain.traits];
    excesses = new double[chain.traits];
  }

  /** Cuts for a trait. Where events fall is unpredictable, so the loops do not branch on it. */
  void cut(int trait) {
    chooseColumns(trait);
    Events events = chain.events;
    reserve(events.size);
    Arrays.fill(cutCounts, 0);
    int count = 0;
    for (int event = 0; event < events.size; event++) {
      int counted = relevant[Events.trait(events.changes[event])];
      cuts[count] = event;
      cutCounts[events.nodes[event]] += counted;
      count += counted;
    }
    pieceCount = count + 1;
    size = last.length + pieceCount;
    openEdges(chain.forest.parents, chain.durations);
    splitEdges(events, chain.durations);
  }

  /** Fills in the first segment of each edge, as if it were the only one. */
  private void openEdges(int[] above, double[] durations) {
    for (int node = 0, passed = 0; node < above.length; node++) {
      int first = 1 + node + passed;
      int piece = above[node] < 0 ? 0 : pieceAt[above[node]];
      parents[first] = above[node] < 0 ? 0 : last[above[node]];
      pieces[first] = piece;
      nodes[first] = node;
      starts[first] = 0;
      spans[first] = durations[node];
      passed += cutCounts[node];
      last[node] = 1 + node + passed;
      int isCut = -cutCounts[node] >> 31;
      pieceAt[node] = (passed & isCut) | (piece & ~isCut);
    }
  }

  /** Ends a segment at each cut, and opens the next, which again runs to the end of the edge. */
  private void splitEdges(Events events, double[] durations) {
    for (int piece = 1; piece < pieceCount; piece++) {
      int event = cuts[piece - 1];
      int node = events.nodes[event];
      double time = events.times[event];
      int ending = node + piece;
      spans[ending] = durations[node] * (time - starts[ending]);
      openers[piece] = ending;
      changes[piece] = events.changes[event];
      parents[ending + 1] = ending;
      pieces[ending + 1] = piece;
      nodes[ending + 1] = node;
      starts[ending + 1] = time;
      spans[ending + 1] = durations[node] * (1 - time);
    }
  }

  private void chooseColumns(int trait) {
    width = 0;
    columns[width++] = trait;
    for (int target = 0; target < chain.traits; target++) {
      if (chain.effects[trait][target] != 0) {
        columns[width++] = target;
      }
    }
    for (int source = 0; source < chain.traits; source++) {
      boolean matters = false;
      for (int column = 0; column < width && !matters; column++) {
        matters = source == columns[column] || chain.effects[source][columns[column]] != 0;
      }
      relevant[source] = matters && source != trait ? 1 : 0;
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
      cuts = new int[room];
      nodes = new int[parents.length];
      starts = new double[parents.length];
      spans = new double[parents.length];
    }
  }

  /** Works out each piece's rates from the chain's parameters as they are now. */
  void rate() {
    if (rates.length < pieceCount * width) {
      rates = new double[(pieceCount + pieceCount / 4) * width];
    }
    if (steps.length < 2 * chain.traits * width) {
      steps = new double[2 * chain.traits * width];
    }
    double cost = 0;
    for (int column = 0; column < width; column++) {
      int target = columns[column];
      for (int source = 0; source < chain.traits; source++) {
        double step = source == target ? -1 : chain.factors[source][target];
        steps[(chain.traits + source) * width + column] = step;
        steps[(chain.traits + ~source) * width + column] = 1 / step;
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
    int step = (chain.traits + changes[piece]) * width;
    double cost = 0;
    for (int column = 0; column < width; column++) {
      double rate = rates[from + column] * steps[step + column];
      rates[to + column] = rate;
      // Twice the rate if it is positive and otherwise 0, with no branch to mispredict.
      cost += (rate + Math.abs(rate)) * excesses[column];
    }
    gainRates[piece] = rates[to];
    costs[piece] = 0.5 * cost;
  }

  /** Returns how far along its edge a segment ends. */
  double end(int segment) {
    return segment == last[nodes[segment]] ? 1 : starts[segment + 1];
  }
}

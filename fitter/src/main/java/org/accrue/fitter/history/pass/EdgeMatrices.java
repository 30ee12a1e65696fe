package org.accrue.fitter.history.pass;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;

/**
 * One trait's matrix on each edge, up to a factor. An edge is a run of segments between the events
 * of {@link Pieces}, and its matrix is the product of theirs. Each gain of a target j multiplies
 * the weight of "present" by the trait's factor on j.
 */
final class EdgeMatrices {
  private static final double LARGE = 1e30;

  /**
   * First each edge's matrix. Then, from {@link #edges} on and by piece, the matrix from the top of
   * its edge to just past its event.
   */
  final Transfers entries = new Transfers();

  final int edges;
  double lossRate;

  private final ChainState chain;
  private final Pieces pieces;

  /** By change (losses first), what it multiplies the weight of "present" by. */
  private final double[] weights;

  private int[] cutEdges = new int[0];
  private int cutCount;
  private double logOfScales;

  EdgeMatrices(ChainState chain, Pieces pieces) {
    this.chain = chain;
    this.pieces = pieces;
    edges = chain.forest.nodes();
    weights = new double[2 * chain.traits];
    Arrays.fill(weights, 1);
  }

  /** Measures the segments, once the pieces are cut for a trait. */
  void measure() {
    entries.reserve(edges + pieces.count);
    if (cutEdges.length < pieces.count) {
      cutEdges = new int[pieces.nodes.length];
    }
    // An edge's own place first holds its last segment, and a piece's the segment above its event.
    System.arraycopy(chain.durations, 0, entries.spans, 0, edges);
    cutCount = measure(entries.spans, pieces.nodes, pieces.times, pieces.previous);
  }

  /** Works out the matrices, from the pieces' rates. */
  void multiply(int trait) {
    logOfScales = 0;
    lossRate = chain.lossRates[trait];
    System.arraycopy(chain.factors[trait], 0, weights, chain.traits, chain.traits);
    gather(pieces.at, 0, edges, entries.spans, entries.gain, entries.deltas);
    gather(pieces.above, edges, pieces.count, entries.spans, entries.gain, entries.deltas);
    entries.fill(edges + pieces.count, lossRate);
    chain(entries.stayAbsent, entries.gain, entries.loss, entries.stayPresent);
    finish(cutCount, entries.stayAbsent, entries.gain, entries.loss, entries.stayPresent);
  }

  /** Writes the time spent in each piece. */
  void timeIn(double[] times) {
    Arrays.fill(times, 0, pieces.count, 0);
    for (int node = 0; node < edges; node++) {
      times[pieces.at[node]] += entries.spans[node];
    }
    for (int piece = 1; piece < pieces.count; piece++) {
      times[pieces.above[piece]] += entries.spans[edges + piece];
    }
  }

  /**
   * Returns the log of the product of the factors that the matrices leave out, given {@link
   * #timeIn}.
   */
  double logFactor(double[] times) {
    double sum = logOfScales + entries.logFactor(edges + pieces.count);
    for (int piece = 0; piece < pieces.count; piece++) {
      sum -= times[piece] * pieces.gainRates[piece];
    }
    return sum;
  }

  /** Sets the spans on the edges that are cut, and lists those edges. */
  private int measure(double[] spans, int[] nodes, double[] times, int[] previous) {
    int cut = 0;
    spans[edges] = 0;
    for (int piece = 1; piece < pieces.count; piece++) {
      double duration = chain.durations[nodes[piece]];
      spans[edges + piece] = duration * (times[piece] - times[previous[piece]]);
      spans[nodes[piece]] = duration * (1 - times[piece]);
      cutEdges[cut] = nodes[piece];
      cut += (previous[piece] - 1) >>> 31;
    }
    return cut;
  }

  private void gather(
      int[] within, int offset, int count, double[] spans, double[] gains, double[] deltas) {
    double[] gainRates = pieces.gainRates;
    double[] costs = pieces.costs;
    double loss = lossRate;
    for (int at = 0; at < count; at++) {
      double rate = gainRates[within[at]];
      double span = spans[offset + at];
      gains[offset + at] = span * rate;
      deltas[offset + at] = span * (0.5 * (loss + costs[within[at]] - rate));
    }
  }

  private void chain(double[] absent, double[] gained, double[] lost, double[] present) {
    int[] previous = pieces.previous;
    int[] changes = pieces.changes;
    for (int piece = 1; piece < pieces.count; piece++) {
      int own = edges + piece;
      times(
          edges + previous[piece],
          own,
          weights[chain.traits + changes[piece]],
          absent,
          gained,
          lost,
          present);
    }
  }

  private void finish(int cut, double[] absent, double[] gained, double[] lost, double[] present) {
    for (int at = 0; at < cut; at++) {
      int node = cutEdges[at];
      times(edges + pieces.lastOn[node], node, 1, absent, gained, lost, present);
      entries.flickers[node] = 1;
    }
  }

  /** Multiplies a matrix by another on its left, and its second column by a weight. */
  private void times(
      int left,
      int own,
      double weight,
      double[] absent,
      double[] gained,
      double[] lost,
      double[] present) {
    double gain = gained[own] * weight;
    double stay = present[own] * weight;
    double first = absent[left] * absent[own] + gained[left] * lost[own];
    double second = absent[left] * gain + gained[left] * stay;
    double third = lost[left] * absent[own] + present[left] * lost[own];
    double fourth = lost[left] * gain + present[left] * stay;
    double sum = (first + second) + (third + fourth);
    if (sum > LARGE || sum < 1 / LARGE) {
      logOfScales += Math.log(sum);
      first /= sum;
      second /= sum;
      third /= sum;
      fourth /= sum;
    }
    // Never quite 0, so that some path is always left for a trait that must be absent.
    absent[own] = first + Double.MIN_NORMAL;
    gained[own] = second;
    lost[own] = third;
    present[own] = fourth;
  }
}

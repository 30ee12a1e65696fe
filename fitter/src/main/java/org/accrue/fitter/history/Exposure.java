package org.accrue.fitter.history;

import java.util.Arrays;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * A history reduced to what the rates depend on: its distinct states, the time spent in each, and
 * the counts of events. A trait's exposure is the time spent without it, each moment weighted by
 * the factors then in force, so that its expected number of gains is g times that.
 *
 * <p>States are told apart by a 64-bit hash.
 */
public final class Exposure {
  /** The gains of each trait. */
  public final int[] gains;

  /** The losses of each trait. */
  public final int[] losses;

  /** By source and target, the gains of the target with the source present. */
  public final int[][] gainsWith;

  /** The exposure of each trait. */
  public final double[] total;

  private final ChainState chain;
  private final int traits;
  private final int words;
  private final long[] traitHashes;
  private final int[] stateAtEnd;
  private int[] stateBefore = new int[0];

  private int states;
  private long[] hashes = new long[0];
  private long[] members = new long[0];
  private double[] times = new double[0];

  /** By state, each trait's gain rate over its base rate; 0 if it is present. */
  private double[][] relative = new double[0][];

  /** An open-addressed table of states by hash, with -1 for a free slot. */
  private int[] slots = new int[0];

  /** By trait, the states that have it, and their number. */
  private final int[][] holders;

  private final int[] holderCounts;

  public Exposure(ChainState chain) {
    this.chain = chain;
    traits = chain.traits;
    words = (traits + 63) >>> 6;
    gains = new int[traits];
    losses = new int[traits];
    gainsWith = new int[traits][traits];
    total = new double[traits];
    traitHashes = new long[traits];
    Arrays.setAll(traitHashes, trait -> KeyedRandom.key(1, trait));
    stateAtEnd = new int[chain.forest.nodes()];
    holders = new int[traits][16];
    holderCounts = new int[traits];
  }

  /** Reads the chain's history and effects afresh. {@link #weigh} must follow. */
  public void refresh() {
    Events events = chain.events;
    clear(events.size);
    int[] parents = chain.forest.parents;
    for (int node = 0, event = 0; node < parents.length; node++) {
      int state = parents[node] < 0 ? 0 : stateAtEnd[parents[node]];
      for (; event < events.size && events.nodes[event] == node; event++) {
        stateBefore[event] = state;
        count(state, events.changes[event]);
        state = after(state, events.changes[event]);
      }
      stateAtEnd[node] = state;
    }
  }

  private void clear(int events) {
    if (events + 1 > hashes.length) {
      int room = events + 1 + events / 4;
      stateBefore = new int[room];
      hashes = new long[room];
      members = new long[room * words];
      times = new double[room];
      relative = Arrays.copyOf(relative, room);
      slots = new int[4 * Integer.highestOneBit(room)];
    }
    Arrays.fill(slots, -1);
    Arrays.fill(gains, 0);
    Arrays.fill(losses, 0);
    Arrays.fill(holderCounts, 0);
    for (int[] row : gainsWith) {
      Arrays.fill(row, 0);
    }
    states = 1;
    slots[0] = 0;
    Arrays.fill(row(0), 1);
  }

  private double[] row(int state) {
    if (relative[state] == null) {
      relative[state] = new double[traits];
    }
    return relative[state];
  }

  private void count(int state, int change) {
    if (change < 0) {
      losses[~change]++;
      return;
    }
    gains[change]++;
    for (int word = 0; word < words; word++) {
      for (long left = members[state * words + word]; left != 0; left &= left - 1) {
        gainsWith[64 * word + Long.numberOfTrailingZeros(left)][change]++;
      }
    }
  }

  private int after(int state, int change) {
    int trait = Events.trait(change);
    long hash = hashes[state] ^ traitHashes[trait];
    int slot = (int) hash & (slots.length - 1);
    for (; slots[slot] >= 0; slot = (slot + 1) & (slots.length - 1)) {
      if (hashes[slots[slot]] == hash) {
        return slots[slot];
      }
    }
    int fresh = states++;
    slots[slot] = fresh;
    hashes[fresh] = hash;
    System.arraycopy(members, state * words, members, fresh * words, words);
    members[fresh * words + (trait >>> 6)] ^= 1L << trait;
    double[] from = relative[state];
    double[] to = row(fresh);
    double[] factors = chain.factors[trait];
    if (change >= 0) {
      for (int target = 0; target < to.length; target++) {
        to[target] = from[target] * factors[target];
      }
    } else {
      for (int target = 0; target < to.length; target++) {
        to[target] = from[target] / factors[target];
      }
    }
    to[trait] = change >= 0 ? 0 : 1;
    for (int word = 0; word < words; word++) {
      for (long left = members[fresh * words + word]; left != 0; left &= left - 1) {
        int member = 64 * word + Long.numberOfTrailingZeros(left);
        to[trait] *= chain.factors[member][trait];
        if (holderCounts[member] == holders[member].length) {
          holders[member] = Arrays.copyOf(holders[member], 2 * holderCounts[member]);
        }
        holders[member][holderCounts[member]++] = fresh;
      }
    }
    return fresh;
  }

  /** Adds up the time in each state and each trait's exposure, with edges that last so long. */
  public void weigh(double[] durations) {
    Events events = chain.events;
    Arrays.fill(times, 0, states, 0);
    for (int node = 0, event = 0; node < durations.length; node++) {
      double start = 0;
      for (; event < events.size && events.nodes[event] == node; event++) {
        times[stateBefore[event]] += durations[node] * (events.times[event] - start);
        start = events.times[event];
      }
      times[stateAtEnd[node]] += durations[node] * (1 - start);
    }
    Arrays.fill(total, 0);
    for (int state = 0; state < states; state++) {
      addRow(state, total);
    }
  }

  private void addRow(int state, double[] sums) {
    double time = times[state];
    double[] row = relative[state];
    for (int target = 0; target < sums.length; target++) {
      sums[target] += time * row[target];
    }
  }

  /** Writes for each edge the total rate of all events, averaged over its course. */
  public void edgeRates(double[] out) {
    double[] leaving = new double[states];
    for (int state = 0; state < states; state++) {
      double[] row = relative[state];
      double sum = 0;
      for (int trait = 0; trait < traits; trait++) {
        sum += chain.gainRates[trait] * row[trait];
      }
      leaving[state] = sum;
    }
    for (int trait = 0; trait < traits; trait++) {
      for (int at = 0; chain.lossRates[trait] > 0 && at < holderCounts[trait]; at++) {
        leaving[holders[trait][at]] += chain.lossRates[trait];
      }
    }
    average(leaving, out);
  }

  /** Writes for each edge a trait's rate of gain over its base rate, averaged over its course. */
  public void edgeExposures(int trait, double[] out) {
    double[] values = new double[states];
    Arrays.setAll(values, state -> relative[state][trait]);
    average(values, out);
  }

  private void average(double[] leaving, double[] out) {
    Events events = chain.events;
    for (int node = 0, event = 0; node < out.length; node++) {
      double start = 0;
      double sum = 0;
      for (; event < events.size && events.nodes[event] == node; event++) {
        sum += leaving[stateBefore[event]] * (events.times[event] - start);
        start = events.times[event];
      }
      out[node] = sum + leaving[stateAtEnd[node]] * (1 - start);
    }
  }

  /** Writes the part of each trait's exposure during which a source is present. */
  public void with(int source, double[] out) {
    Arrays.fill(out, 0);
    for (int at = 0; at < holderCounts[source]; at++) {
      addRow(holders[source][at], out);
    }
  }

  /**
   * Follows a change in a source's factors. Each base rate g is moved so that g · (b + X) stays the
   * same: that product is gamma whatever the factors, so they may be drawn as if g were integrated
   * out.
   *
   * @param ratios each new factor over the old
   * @param with what {@link #with} gave before the change
   */
  public void rescale(int source, double[] ratios, double[] with) {
    for (int at = 0; at < holderCounts[source]; at++) {
      double[] row = relative[holders[source][at]];
      for (int target = 0; target < row.length; target++) {
        row[target] *= ratios[target];
      }
    }
    for (int target = 0; target < traits; target++) {
      double before = total[target];
      total[target] = without(target, with) + ratios[target] * with[target];
      chain.gainRates[target] *= (chain.scale + before) / (chain.scale + total[target]);
    }
  }

  /** Returns the rest of a trait's exposure, given what {@link #with} gave for some source. */
  public double without(int target, double[] with) {
    return Math.max(0, total[target] - with[target]);
  }

  /** Returns the time spent with a trait. */
  public double timeWith(int trait) {
    double sum = 0;
    for (int at = 0; at < holderCounts[trait]; at++) {
      sum += times[holders[trait][at]];
    }
    return sum;
  }

  /** Returns 64 of a node's traits, as bits. */
  public long members(int node, int word) {
    return members[stateAtEnd[node] * words + word];
  }

  /** Returns whether a node has a trait. */
  public boolean has(int node, int trait) {
    return (members[stateAtEnd[node] * words + (trait >>> 6)] >>> trait & 1) != 0;
  }

  /** Returns the number of features that a node has. */
  public int depth(int node) {
    int depth = 0;
    for (int word = 0; 64 * word < chain.features; word++) {
      long held = members[stateAtEnd[node] * words + word];
      depth += Long.bitCount(held << Math.max(0, 64 * (word + 1) - chain.features));
    }
    return depth;
  }
}

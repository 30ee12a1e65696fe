package org.accrue.fitter.history.chain;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Doubles64;
import org.accrue.fitter.history.Exposure;

/** What is kept of a chain after its warm-up: evenly spaced draws, and sums over its nodes. */
public final class ChainRecord {
  /** The layout that {@link #write} uses. Layout 1 had no losses, times, groups or trees. */
  public static final int LAYOUT = 2;

  /** There are always fewer draws than this, and after so many sweeps at least half as many. */
  public static final int MOST_DRAWS = 1000;

  /** Nodes' chances cost a third of a sweep to add, so they are added at most this far apart. */
  private static final int CHANCES_EVERY = 8;

  /** The bits that the states of tips may take, unless that would leave too few of them. */
  private static final long TIP_BITS = 1 << 25;

  private final int number;
  private final int features;
  private final Thinned<Draw> draws = new Thinned<>();
  private final Thinned<TipStates> tipStates = new Thinned<>();
  private int tree = 1;
  private int groups = 1;
  private int sweeps;

  /** By trait and node. */
  final double[][] chanceSums;

  private int chanceCount;

  /** How many tips had 0, 1, ... L features, summed over the sweeps at which a draw was made. */
  private final double[] depthSums;

  private ChainRecord(int number, int features, int traits, int nodes) {
    this.number = number;
    this.features = features;
    chanceSums = new double[traits][nodes];
    depthSums = new double[features + 1];
  }

  /** Only the first tree's nodes are reported, so the others keep no sums. */
  ChainRecord(int tree, int number, ChainState chain) {
    this(number, chain.features, chain.evolving, tree == 1 ? chain.forest.nodes() : 0);
    this.tree = tree;
    groups = chain.forest.groups;
  }

  /** Returns a number that no other chain of a run has. */
  public static long key(int tree, int number) {
    return ((tree - 1L) << 32) + number;
  }

  /** Returns whether the next sweep should add to {@link #chanceSums}. */
  boolean wantsChances() {
    return tree == 1 && (sweeps + 1) % Math.min(draws.spacing, CHANCES_EVERY) == 0;
  }

  /** Takes note of a sweep that has just ended. */
  void add(ChainState chain, Exposure exposure) {
    chanceCount += wantsChances() ? 1 : 0;
    sweeps++;
    if (tree == 1 && (chain.model.dated() || !chain.model.reversible().isEmpty())) {
      long room = TIP_BITS / chain.forest.tips.length / chain.traits;
      tipStates.offer(
          sweeps,
          2 * (int) Math.max(32, Math.min(250, room / 2)),
          () -> TipStates.of(chain, exposure));
    }
    if (draws.offer(sweeps, MOST_DRAWS, () -> Draw.of(chain, exposure))) {
      for (int tip : chain.forest.tips) {
        depthSums[exposure.depth(tip)]++;
      }
    }
  }

  /** Drops all but so many evenly spaced draws of a finished chain. */
  public void thinTo(int count) {
    List<Draw> all = List.copyOf(draws.items);
    int kept = Math.min(count, all.size());
    draws.items.clear();
    IntStream.range(0, kept).forEach(at -> draws.items.add(all.get(at * all.size() / kept)));
  }

  /** Returns the number of the chain's tree among those in use, from 1. */
  public int tree() {
    return tree;
  }

  /** Returns the chain's number among those of its tree, from 1. */
  public int number() {
    return number;
  }

  /** Returns the number of groups, which is 1 if the tips have none. */
  public int groups() {
    return groups;
  }

  /** Returns the number of sweeps since the warm-up. */
  public int sweeps() {
    return sweeps;
  }

  /** Returns the sweeps from one draw to the next, before any {@link #thinTo}. */
  public int spacing() {
    return draws.spacing;
  }

  public List<Draw> draws() {
    return Collections.unmodifiableList(draws.items);
  }

  /**
   * Returns evenly spaced states of the tips. Only the first tree has any, and only with dates or
   * losses.
   */
  public List<TipStates> tipStates() {
    return Collections.unmodifiableList(tipStates.items);
  }

  /** Returns the mean probability that a node of the first tree has a trait. */
  public double chance(int node, int trait) {
    return chanceSums[trait][node] / chanceCount;
  }

  /** Returns the number of nodes that have a {@link #chance}. */
  public int nodes() {
    return chanceSums[0].length;
  }

  /** Returns the share of tips that have so many features. */
  public double depthShare(int depth) {
    return depthSums[depth] / Arrays.stream(depthSums).sum();
  }

  public void write(DataOutput out) throws IOException {
    for (int value :
        new int[] {
          number,
          features,
          chanceSums.length,
          chanceSums[0].length,
          draws.spacing,
          sweeps,
          chanceCount,
          draws.items.size()
        }) {
      out.writeInt(value);
    }
    for (Draw draw : draws.items) {
      draw.write(out);
    }
    for (double[] sums : chanceSums) {
      Doubles64.write(sums, out);
    }
    Doubles64.write(depthSums, out);
    for (int value : new int[] {tree, groups, tipStates.spacing, tipStates.items.size()}) {
      out.writeInt(value);
    }
    for (TipStates states : tipStates.items) {
      states.write(out);
    }
  }

  /** Reads what {@link #write} wrote. The caller must have checked that the bytes are whole. */
  public static ChainRecord read(DataInput in, int layout) throws IOException {
    ChainRecord record = new ChainRecord(in.readInt(), in.readInt(), in.readInt(), in.readInt());
    record.draws.spacing = in.readInt();
    record.sweeps = in.readInt();
    record.chanceCount = in.readInt();
    for (int count = in.readInt(); count > 0; count--) {
      record.draws.items.add(Draw.read(record.features, in, layout));
    }
    for (double[] sums : record.chanceSums) {
      Doubles64.fill(sums, in);
    }
    Doubles64.fill(record.depthSums, in);
    if (layout > 1) {
      record.tree = in.readInt();
      record.groups = in.readInt();
      record.tipStates.spacing = in.readInt();
      for (int count = in.readInt(); count > 0; count--) {
        record.tipStates.items.add(TipStates.read(in));
      }
    }
    return record;
  }
}

package org.accrue.fitter.history.chain;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Doubles64;
import org.accrue.fitter.history.Exposure;

/**
 * What is kept of a chain after its warm-up: evenly spaced draws, and sums over its nodes. When the
 * draws fill their room every second one is dropped, so memory does not grow with the sweeps.
 */
public final class ChainRecord {
  /** There are always fewer draws than this, and after so many sweeps at least half as many. */
  public static final int MOST_DRAWS = 1000;

  /** Nodes' chances cost a third of a sweep to add, so they are added at most this far apart. */
  private static final int CHANCES_EVERY = 8;

  private final int number;
  private final int features;
  private final List<Draw> draws = new ArrayList<>();
  private int spacing = 1;
  private int sweeps;

  /** By trait and node. */
  final double[][] chanceSums;

  private int chanceCount;

  /** How many tips had 0, 1, ... L features, summed over the sweeps at which a draw was made. */
  private final double[] depthSums;

  ChainRecord(int number, int features, int traits, int nodes) {
    this.number = number;
    this.features = features;
    chanceSums = new double[traits][nodes];
    depthSums = new double[features + 1];
  }

  /** Returns whether the next sweep should add to {@link #chanceSums}. */
  boolean wantsChances() {
    return (sweeps + 1) % Math.min(spacing, CHANCES_EVERY) == 0;
  }

  /** Takes note of a sweep that has just ended. */
  void add(ChainState chain, Exposure exposure) {
    chanceCount += wantsChances() ? 1 : 0;
    if (++sweeps % spacing != 0) {
      return;
    }
    draws.add(Draw.of(chain, exposure));
    for (int tip : chain.forest.tips) {
      int depth = 0;
      for (int feature = 0; feature < features; feature++) {
        depth += exposure.has(tip, feature) ? 1 : 0;
      }
      depthSums[depth]++;
    }
    if (draws.size() == MOST_DRAWS) {
      for (int at = 0; at < MOST_DRAWS / 2; at++) {
        draws.set(at, draws.get(2 * at + 1));
      }
      draws.subList(MOST_DRAWS / 2, MOST_DRAWS).clear();
      spacing *= 2;
    }
  }

  /** Returns the chain's number, from 1. */
  public int number() {
    return number;
  }

  /** Returns the number of sweeps since the warm-up. */
  public int sweeps() {
    return sweeps;
  }

  /** Returns the sweeps from one draw to the next. */
  public int spacing() {
    return spacing;
  }

  public List<Draw> draws() {
    return Collections.unmodifiableList(draws);
  }

  /** Returns the mean probability that a node of the forest has a trait. */
  public double chance(int node, int trait) {
    return chanceSums[trait][node] / chanceCount;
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
          spacing,
          sweeps,
          chanceCount,
          draws.size()
        }) {
      out.writeInt(value);
    }
    for (Draw draw : draws) {
      draw.write(out);
    }
    for (double[] sums : chanceSums) {
      Doubles64.write(sums, out);
    }
    Doubles64.write(depthSums, out);
  }

  /** Reads what {@link #write} wrote. The caller must have checked that the bytes are whole. */
  public static ChainRecord read(DataInput in) throws IOException {
    ChainRecord record = new ChainRecord(in.readInt(), in.readInt(), in.readInt(), in.readInt());
    record.spacing = in.readInt();
    record.sweeps = in.readInt();
    record.chanceCount = in.readInt();
    for (int count = in.readInt(); count > 0; count--) {
      record.draws.add(Draw.read(record.features, in));
    }
    for (double[] sums : record.chanceSums) {
      Doubles64.fill(sums, in);
    }
    Doubles64.fill(record.depthSums, in);
    return record;
  }
}

package org.accrue.fitter.history;

import java.util.Arrays;

/** Gains and losses in order of edge, and on one edge in order of time. */
public final class Events {
  /** The edge of each event. */
  public int[] nodes = new int[16];

  /** How far along its edge it is, from 0 to 1. */
  public double[] times = new double[16];

  /** The trait that is gained, or the complement ({@code ~trait}) of one that is lost. */
  public int[] changes = new int[16];

  public int size;

  /** Returns the trait of a gain or a loss. */
  public static int trait(int change) {
    return change ^ change >> 31;
  }

  /** Appends an event, which must not come before the last. */
  public void add(int node, double time, int change) {
    reserve(size + 1);
    nodes[size] = node;
    times[size] = time;
    changes[size++] = change;
  }

  private void reserve(int count) {
    if (count > nodes.length) {
      int room = count + count / 2;
      nodes = Arrays.copyOf(nodes, room);
      times = Arrays.copyOf(times, room);
      changes = Arrays.copyOf(changes, room);
    }
  }

  /** Drops the events of the traits from one to another, both included, and merges in new ones. */
  public void replace(int first, int last, Events own) {
    int kept = 0;
    for (int at = 0; at < size; at++) {
      int change = changes[at];
      nodes[kept] = nodes[at];
      times[kept] = times[at];
      changes[kept] = change;
      kept += ((trait(change) - first) | (last - trait(change))) >>> 31;
    }
    size = kept + own.size;
    reserve(size);
    int old = kept - 1;
    for (int fresh = own.size - 1; fresh >= 0; fresh--) {
      int node = own.nodes[fresh];
      double time = own.times[fresh];
      for (; old >= 0 && (nodes[old] > node || (nodes[old] == node && times[old] > time)); old--) {
        nodes[old + fresh + 1] = nodes[old];
        times[old + fresh + 1] = times[old];
        changes[old + fresh + 1] = changes[old];
      }
      nodes[old + fresh + 1] = node;
      times[old + fresh + 1] = time;
      changes[old + fresh + 1] = own.changes[fresh];
    }
  }
}

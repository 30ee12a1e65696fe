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

  private int[] spareNodes = new int[0];
  private double[] spareTimes = new double[0];
  private int[] spareChanges = new int[0];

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
    if (spareNodes.length < size + own.size) {
      int room = (size + own.size) * 5 / 4;
      spareNodes = new int[room];
      spareTimes = new double[room];
      spareChanges = new int[room];
    }
    int[] oldNodes = nodes;
    double[] oldTimes = times;
    int[] oldChanges = changes;
    int[] newNodes = spareNodes;
    double[] newTimes = spareTimes;
    int[] newChanges = spareChanges;
    int old = 0;
    int next = 0;
    for (int fresh = 0; fresh <= own.size; fresh++) {
      int node = fresh < own.size ? own.nodes[fresh] : Integer.MAX_VALUE;
      double time = fresh < own.size ? own.times[fresh] : 0;
      for (;
          old < size && (oldNodes[old] < node || (oldNodes[old] == node && oldTimes[old] <= time));
          old++) {
        int change = oldChanges[old];

        newNodes[next] = oldNodes[old];
        newTimes[next] = oldTimes[old];
        newChanges[next] = change;
        next += ((trait(change) - first) | (last - trait(change))) >>> 31;
      }
      if (fresh < own.size) {
        newNodes[next] = node;
        newTimes[next] = time;
        newChanges[next++] = own.changes[fresh];
      }
    }
    size = next;
    nodes = newNodes;
    times = newTimes;
    changes = newChanges;
    spareNodes = oldNodes;
    spareTimes = oldTimes;
    spareChanges = oldChanges;
  }
}

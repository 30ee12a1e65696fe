package org.accrue.fitter.model;

import java.util.Arrays;
import java.util.BitSet;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;

/**
 * Gives row numbers to a set of states, however many features there are. It is a trie: a state
 * hangs below the state without its last feature, which therefore has a lower row. Row 0 is the
 * empty state.
 */
public final class StateIndex {
  private final int features;
  private final double bytesPerState;
  private int[] children;
  private int[] parents = new int[16];
  private int[] lastFeatures = new int[16];
  private int size = 1;

  /**
   * Starts with the empty state alone.
   *
   * @param bytesPerEdge what the caller will allocate for each state and feature, so that an index
   *     which could not be used is refused while it is still small
   */
  public StateIndex(int features, double bytesPerEdge) {
    this.features = features;
    bytesPerState = features * (bytesPerEdge + Integer.BYTES);
    children = new int[16 * features];
  }

  /** Returns the number of features. */
  public int features() {
    return features;
  }

  /** Returns the number of states. */
  public int size() {
    return size;
  }

  /** Returns the row of a state without its last feature. */
  public int parent(int row) {
    return parents[row];
  }

  /** Returns the highest-numbered feature of a state other than the empty one. */
  public int lastFeature(int row) {
    return lastFeatures[row];
  }

  /** Writes a state's features, highest first, and returns their number. */
  public int members(int row, int[] out) {
    int count = 0;
    for (int at = row; at != 0; at = parents[at]) {
      out[count++] = lastFeatures[at];
    }
    return count;
  }

  /** Returns a state's features as a new set. */
  public BitSet state(int row) {
    BitSet state = new BitSet(features);
    for (int at = row; at != 0; at = parents[at]) {
      state.set(lastFeatures[at]);
    }
    return state;
  }

  /** Returns the row of a state, or -1 if it has none. */
  public int find(BitSet state) {
    int row = 0;
    for (int feature = state.nextSetBit(0); feature >= 0; feature = state.nextSetBit(feature + 1)) {
      row = children[row * features + feature];
      if (row == 0) {
        return -1;
      }
    }
    return row;
  }

  /** Adds a state if it is new, and returns its row. */
  public int add(BitSet state) {
    return addInterval(state, new BitSet())[0];
  }

  /**
   * Adds every state made of {@code base} and a subset of {@code free}. Returns their rows by the
   * subset's bit mask, in which the lowest free feature is bit 0.
   */
  public int[] addInterval(BitSet base, BitSet free) {
    checkRoom(Math.scalb(1.0, free.cardinality()));
    int[] rows = new int[1 << free.cardinality()];
    int filled = 1;
    for (int feature = 0; feature < Math.max(base.length(), free.length()); feature++) {
      if (base.get(feature) || free.get(feature)) {
        int offset = free.get(feature) ? filled : 0;
        for (int mask = 0; mask < filled; mask++) {
          rows[offset + mask] = child(rows[mask], feature);
        }
        filled += offset;
      }
    }
    checkRoom(size);
    return rows;
  }

  private int child(int row, int feature) {
    if (children[row * features + feature] == 0) {
      if (size == parents.length) {
        checkRoom(size);
        parents = Arrays.copyOf(parents, 2 * size);
        lastFeatures = Arrays.copyOf(lastFeatures, 2 * size);
        children = Arrays.copyOf(children, 2 * size * features);
      }
      parents[size] = row;
      lastFeatures[size] = feature;
      children[row * features + feature] = size++;
    }
    return children[row * features + feature];
  }

  private void checkRoom(double states) {
    if (states * bytesPerState > Memory.budget() || states * features > Integer.MAX_VALUE / 4.0) {
      throw Memory.refusal(
          states * bytesPerState,
          "A table of at least " + (long) states + " states by " + features + " features",
          Remedy.of(
              "%s 1 or 2 with %s refined or tree, or fewer %s",
              Control.MODEL, Control.METHOD, Control.FEATURES));
    }
  }
}

package org.accrue.fitter.likelihood.pairs;

/**
 * Hands out a slot for each pair of rows. An open-addressed table, since boxing a key for every
 * state would take longer than a short fit.
 */
final class SharedSums {
  private final int firstSlot;
  private long[] keys = new long[256];
  private int[] slots = new int[256];
  private int size;

  /** Starts at a slot above 0, which marks an empty place. */
  SharedSums(int firstSlot) {
    this.firstSlot = firstSlot;
  }

  int nextSlot() {
    return firstSlot + size;
  }

  /** Returns the pair's slot, which is {@link #nextSlot} if it is new. */
  int slot(int firstRow, int secondRow) {
    if (2 * size > keys.length) {
      grow();
    }
    long key = (long) firstRow << 32 | secondRow;
    int place = place(key);
    if (slots[place] == 0) {
      keys[place] = key;
      slots[place] = firstSlot + size++;
    }
    return slots[place];
  }

  private int place(long key) {
    int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & (keys.length - 1);
    while (slots[place] != 0 && keys[place] != key) {
      place = (place + 1) & (keys.length - 1);
    }
    return place;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldSlots = slots;
    keys = new long[4 * oldKeys.length];
    slots = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldSlots[old] != 0) {
        int place = place(oldKeys[old]);
        keys[place] = oldKeys[old];
        slots[place] = oldSlots[old];
      }
    }
  }
}

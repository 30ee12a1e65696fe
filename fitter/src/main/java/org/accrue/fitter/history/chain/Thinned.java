package org.accrue.fitter.history.chain;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Evenly spaced items of a series that may go on for ever. When they fill their room every second
 * one is dropped, so memory does not grow with its length.
 */
final class Thinned<T> {
  final List<T> items = new ArrayList<>();

  /** The steps from one item to the next. */
  int spacing = 1;

  /** Keeps the item of a step, counted from 1, if it is due, and returns whether it was. */
  @CanIgnoreReturnValue
  boolean offer(int step, int room, Supplier<T> item) {
    if (step % spacing != 0) {
      return false;
    }
    items.add(item.get());
    if (items.size() == room) {
      for (int at = 0; at < room / 2; at++) {
        items.set(at, items.get(2 * at + 1));
      }
      items.subList(room / 2, room).clear();
      spacing *= 2;
    }
    return true;
  }
}

package org.accrue.fitter.history;

import java.util.function.IntUnaryOperator;

/**
 * The groups that tips belong to, such as countries or lineages.
 *
 * @param count the number of groups. Effects are measured against group 0
 * @param ofTip the group of a tip, by its number in the data; -1 if it is unknown
 */
public record TipGroups(int count, IntUnaryOperator ofTip) {
  public static final TipGroups NONE = new TipGroups(1, tip -> 0);
}

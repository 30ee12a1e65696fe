package org.accrue.fitter.history.update;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws the rates of wrong calls, for each feature or for all together. Of the calls on tips that
 * truly lack a feature, and likewise of those on tips that have it:
 *
 * <pre>
 *   rate | rest ~ Beta(½ + wrong, errorWeight + right), below ½
 * </pre>
 */
public final class CallErrorUpdate implements Update {
  private final ChainState chain;
  private final Exposure exposure;

  /** By tip and word of 64 features, the calls of 0 and then those of 1. */
  private final long[] masks;

  /** By feature, the number of calls of 0 and then of 1. */
  private final int[] totals;

  private final int words;

  public CallErrorUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
    int[] tips = chain.forest.tips;
    words = (chain.features + 63) >>> 6;
    masks = new long[2 * words * tips.length];
    totals = new int[2 * chain.features];
    for (int feature = 0; feature < chain.features; feature++) {
      for (int at = 0; at < tips.length; at++) {
        int call = chain.forest.calls[feature][tips[at]];
        if (call != Forest.UNKNOWN) {
          masks[2 * (at * words + (feature >>> 6)) + call] |= 1L << feature;
          totals[2 * feature + call]++;
        }
      }
    }
  }

  @Override
  public void apply(Variates random) {
    int[] wrong = wrongCalls();
    int together = chain.model.errors() == HistoryModel.Errors.SHARED ? chain.features : 1;
    for (int first = 0; first < chain.features; first += together) {
      int[] wrongs = new int[2];
      int[] rights = new int[2];
      for (int at = 2 * first; at < 2 * (first + together); at++) {
        wrongs[at % 2] += wrong[at];
        rights[at % 2] += totals[at] - wrong[at];
      }
      Arrays.fill(
          chain.falsePositive,
          first,
          first + together,
          draw(wrongs[1], rights[0], chain.falsePositive[first], random));
      Arrays.fill(
          chain.falseNegative,
          first,
          first + together,
          draw(wrongs[0], rights[1], chain.falseNegative[first], random));
    }
  }

  /** Returns the wrong calls, laid out as {@link #totals}. */
  private int[] wrongCalls() {
    int[] wrong = new int[totals.length];
    int[] tips = chain.forest.tips;
    for (int word = 0; word < words; word++) {
      for (int at = 0; at < tips.length; at++) {
        long state = exposure.members(tips[at], word);
        int mask = 2 * (at * words + word);
        for (long left = (masks[mask] & state) | (masks[mask + 1] & ~state);
            left != 0;
            left &= left - 1) {
          int bit = Long.numberOfTrailingZeros(left);
          wrong[2 * (64 * word + bit) + (int) (~state >>> bit & 1)]++;
        }
      }
    }
    return wrong;
  }

  /** Keeping the old value when a draw is too large is a valid step for the truncated density. */
  private double draw(int wrong, int right, double old, Variates random) {
    double rate =
        random.beta(Priors.RARE_SHAPE + wrong, chain.model.priors().errorWeight() + right);
    return rate < 0.5 ? rate : old;
  }
}

package org.accrue.fitter.history.update;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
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

  public CallErrorUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
  }

  @Override
  public void apply(Variates random) {
    int together = chain.model.errors() == HistoryModel.Errors.SHARED ? chain.features : 1;
    int[] tips = chain.forest.tips;
    for (int first = 0; first < chain.features; first += together) {
      // By call, and then by true state.
      int[] counts = new int[6];
      for (int feature = first; feature < first + together; feature++) {
        byte[] calls = chain.forest.calls[feature];
        for (int at = 0; at < tips.length; at++) {
          counts[2 * calls[at] + (exposure.has(tips[at], feature) ? 1 : 0)]++;
        }
      }
      Arrays.fill(
          chain.falsePositive,
          first,
          first + together,
          draw(counts[2], counts[0], chain.falsePositive[first], random));
      Arrays.fill(
          chain.falseNegative,
          first,
          first + together,
          draw(counts[1], counts[3], chain.falseNegative[first], random));
    }
  }

  /** Keeping the old value when a draw is too large is a valid step for the truncated density. */
  private double draw(int wrong, int right, double old, Variates random) {
    double rate =
        random.beta(Priors.RARE_SHAPE + wrong, chain.model.priors().errorWeight() + right);
    return rate < 0.5 ? rate : old;
  }
}

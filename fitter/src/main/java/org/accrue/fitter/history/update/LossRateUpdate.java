package org.accrue.fitter.history.update;

import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws the loss rate of each reversible feature. With m losses in a time T spent with it:
 *
 * <pre>
 *   l | rest ~ Gamma(½ + m, rate lossRate + T)
 * </pre>
 */
public final class LossRateUpdate implements Update {
  private final ChainState chain;
  private final Exposure exposure;

  public LossRateUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
  }

  @Override
  public void apply(Variates random) {
    for (int feature = 0; feature < chain.features; feature++) {
      if (chain.model.reversible().contains(feature)) {
        double rate = chain.model.priors().lossRate() + exposure.timeWith(feature);
        chain.lossRates[feature] =
            random.reflectGamma(
                    chain.lossRates[feature] * rate, Priors.RARE_SHAPE + exposure.losses[feature])
                / rate;
      }
    }
  }
}

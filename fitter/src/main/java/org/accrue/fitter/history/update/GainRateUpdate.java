package org.accrue.fitter.history.update;

import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws each base rate, and then the rate b of their common prior. For a trait with n gains and
 * exposure X, among K traits:
 *
 * <pre>
 *   g | rest ~ Gamma(shape + n, rate b + X)
 *   b | rest ~ Gamma(scaleShape + K · shape, rate scaleRate + Σ g)
 * </pre>
 *
 * <p>Because b is learnt, a feature that is hardly ever tested looks like the others.
 */
public final class GainRateUpdate implements Update {
  private final ChainState chain;
  private final Exposure exposure;

  public GainRateUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
  }

  @Override
  public void apply(Variates random) {
    Priors priors = chain.model.priors();
    double sum = 0;
    for (int trait = 0; trait < chain.evolving; trait++) {
      double rate = chain.scale + exposure.total[trait];
      chain.gainRates[trait] =
          random.reflectGamma(
                  chain.gainRates[trait] * rate, priors.gainShape() + exposure.gains[trait])
              / rate;
      sum += chain.gainRates[trait];
    }
    chain.scale =
        random.gamma(priors.scaleShape() + chain.evolving * priors.gainShape())
            / (priors.scaleRate() + sum);
  }
}

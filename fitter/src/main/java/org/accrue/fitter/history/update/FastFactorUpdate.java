package org.accrue.fitter.history.update;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws H, the factor on every gain in a fast lineage, with the base rates integrated out. In the
 * terms of {@link LinkUpdate}, with the fast trait as the source:
 *
 * <pre>
 *   P(log H | rest) ∝ Normal(log H) · Π over features of H^n₁ / (b + X₀ + H X₁)^(shape + n)
 * </pre>
 */
public final class FastFactorUpdate implements Update {
  private final ChainState chain;
  private final Exposure exposure;
  private final double[] with;
  private final double[] ratios;

  public FastFactorUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
    with = new double[chain.traits];
    ratios = new double[chain.traits];
  }

  @Override
  public void apply(Variates random) {
    int fast = chain.features;
    exposure.with(fast, with);
    double before = chain.fastEffect();
    double after = random.slice(before, 2, effect -> logDensity(effect, Math.exp(effect - before)));
    chain.setFastEffect(after);
    Arrays.fill(ratios, 1);
    Arrays.fill(ratios, 0, fast, Math.exp(after - before));
    exposure.rescale(fast, ratios, with);
  }

  private double logDensity(double effect, double ratio) {
    if (effect < Math.log(Priors.LEAST_FAST_FACTOR)) {
      return Double.NEGATIVE_INFINITY;
    }
    Priors priors = chain.model.priors();
    double sum = -effect * effect / (2 * priors.fastWidth() * priors.fastWidth());
    for (int feature = 0; feature < chain.features; feature++) {
      sum +=
          exposure.gainsWith[chain.features][feature] * effect
              - (priors.gainShape() + exposure.gains[feature])
                  * Math.log(chain.scale + exposure.without(feature, with) + ratio * with[feature]);
    }
    return sum;
  }
}

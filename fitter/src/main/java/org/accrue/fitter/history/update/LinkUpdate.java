package org.accrue.fitter.history.update;

import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws each effect of one feature on another, given the opposite effect. A pair has no link, one,
 * or two that are correlated. {@link EffectMove} has the formula.
 */
public final class LinkUpdate implements Update {
  private final ChainState chain;
  private final EffectMove move;

  public LinkUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    move = new EffectMove(chain, exposure);
  }

  @Override
  public void apply(Variates random) {
    for (int feature = 0; feature < chain.features; feature++) {
      int source = feature;
      move.apply(source, target -> prior(chain, chain.effects[target][source]), random);
    }
  }

  static EffectMove.Prior prior(ChainState chain, double opposite) {
    double width = chain.model.priors().linkWidth();
    double correlation = opposite == 0 ? 0 : chain.correlation;
    double[] shares = chain.linkShares;
    return new EffectMove.Prior(
        opposite == 0 ? shares[1] / 2 / shares[0] : shares[2] / (shares[1] / 2),
        correlation * opposite,
        width * width * (1 - correlation * correlation));
  }
}

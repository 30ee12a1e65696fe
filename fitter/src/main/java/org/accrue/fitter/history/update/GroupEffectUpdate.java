package org.accrue.fitter.history.update;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws each group's effect on each feature, by {@link EffectMove}, and then how common such
 * effects are. With c effects among m that are not 0, and L features:
 *
 * <pre>
 *   share | rest ~ Beta(1 + c, L + m − c)
 * </pre>
 */
public final class GroupEffectUpdate implements Update {
  private final ChainState chain;
  private final EffectMove move;

  public GroupEffectUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    move = new EffectMove(chain, exposure);
  }

  @Override
  public void apply(Variates random) {
    double width = chain.model.priors().linkWidth();
    EffectMove.Prior prior =
        new EffectMove.Prior(
            chain.groupEffectShare / (1 - chain.groupEffectShare), 0, width * width);
    int found = 0;
    for (int source = chain.evolving; source < chain.traits; source++) {
      move.apply(source, target -> prior, random);
      found += (int) Arrays.stream(chain.effects[source]).filter(effect -> effect != 0).count();
    }
    chain.groupEffectShare = random.beta(1 + found, chain.features * chain.forest.groups - found);
  }
}

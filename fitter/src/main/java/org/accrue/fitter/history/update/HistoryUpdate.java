package org.accrue.fitter.history.update;

import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.pass.TraitPasses;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.runtime.Variates;
import org.accrue.fitter.runtime.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Draws each trait's whole history in turn, from its exact conditional given the other traits, the
 * parameters and its calls. {@link TraitPasses} has the formulas, and {@link LinkJump} may go
 * first.
 */
public final class HistoryUpdate implements Update {
  /** More events than this for each edge and trait mean that rates have run away. */
  private static final int MOST_EVENTS = 20;

  private final ChainState chain;
  private final TraitPasses passes;
  private final Exposure exposure;
  private final LinkJump jumps;
  private double @Nullable [][] chances;

  HistoryUpdate(ChainState chain, TraitPasses passes, Exposure exposure, double strongEffect) {
    this.chain = chain;
    this.passes = passes;
    this.exposure = exposure;
    jumps = new LinkJump(chain, passes, strongEffect);
  }

  /** Has each later step add every node's chance of each trait to these sums; null for none. */
  public void addChancesTo(double @Nullable [][] sums) {
    chances = sums;
  }

  @Override
  public void apply(Variates random) {
    for (int trait = 0; trait < chain.evolving; trait++) {
      Workers.stopIfInterrupted();
      int partner = jumps.partner(trait, random);
      passes.select(trait, partner);
      if (!(partner < 0 ? passes.up() : jumps.apply(trait, partner, random))
          || chain.events.size
              > 100_000 + (long) MOST_EVENTS * chain.traits * chain.forest.nodes()) {
        throw new LimitException(
            "The rates have run away, past what the sampler can follow.",
            Remedy.of(
                "Check the tree and its root, and leave out %s that change on most edges.",
                Control.FEATURES));
      }
      passes.draw(chances == null ? null : chances[trait], random);
    }
    exposure.refresh();
  }
}

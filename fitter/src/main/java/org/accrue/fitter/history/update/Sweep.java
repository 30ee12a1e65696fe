package org.accrue.fitter.history.update;

import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.pass.TraitPasses;
import org.accrue.fitter.runtime.Variates;

/** Every update that a model needs, once each, in an order in which each finds what it uses. */
public final class Sweep {
  public final Exposure exposure;
  public final HistoryUpdate histories;
  private final List<Update> updates = new ArrayList<>();

  public Sweep(ChainState chain) {
    this(chain, LinkJump.STRONG);
  }

  /** Takes the effect from which a link is worth the cost of {@link LinkJump}. */
  Sweep(ChainState chain, double strongEffect) {
    HistoryModel model = chain.model;
    exposure = new Exposure(chain);
    TraitPasses passes = new TraitPasses(chain);
    histories = new HistoryUpdate(chain, passes, exposure, strongEffect);
    if (chain.forest.groups > 1) {
      updates.add(new GroupUpdate(chain, exposure));
      updates.add(new SwitchUpdate(chain));
    }
    updates.add(histories);
    updates.add(new DurationUpdate(chain, exposure));
    if (model.interactions()) {
      updates.add(new LinkUpdate(chain, exposure));
      updates.add(new LinkPriorUpdate(chain));
    }
    if (chain.forest.groups > 1) {
      updates.add(new GroupEffectUpdate(chain, exposure));
    }
    if (model.fastLineages()) {
      updates.add(new FastFactorUpdate(chain, exposure));
    }
    updates.add(new GainRateUpdate(chain, exposure));
    if (!model.reversible().isEmpty()) {
      updates.add(new LossRateUpdate(chain, exposure));
    }
    if (model.errors() != HistoryModel.Errors.GIVEN) {
      updates.add(new CallErrorUpdate(chain, exposure));
    }
  }

  /** Returns the updates, in order. */
  public List<Update> updates() {
    return List.copyOf(updates);
  }

  /** Makes one sweep, with or without changing the links. */
  public void run(boolean links, Variates random) {
    for (Update update : updates) {
      if (links || !(update instanceof LinkUpdate || update instanceof LinkPriorUpdate)) {
        update.apply(random);
      }
    }
  }
}

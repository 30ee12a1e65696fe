package org.accrue.fitter.posterior;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Workers;

/** Keeps each draw's precedence and steps, which are needed at every look at the chains. */
final class OrderCache {
  private IdentityHashMap<Draw, float[]> known = new IdentityHashMap<>();

  /** Returns {@link DrawOrder#summarise} by chain and draw, and forgets the draws that are gone. */
  List<List<float[]>> of(List<ChainRecord> chains, Workers workers) {
    List<List<float[]>> orders =
        workers.map("Summarising", chains.size(), at -> of(chains.get(at)));
    known = new IdentityHashMap<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      List<Draw> draws = chains.get(chain).draws();
      for (int at = 0; at < draws.size(); at++) {
        known.put(draws.get(at), orders.get(chain).get(at));
      }
    }
    return orders;
  }

  private List<float[]> of(ChainRecord chain) {
    List<float[]> orders = new ArrayList<>();
    for (Draw draw : chain.draws()) {
      Workers.stopIfInterrupted();

      float[] order = known.get(draw);
      orders.add(order != null ? order : DrawOrder.of(draw).summarise(walks(chain, orders.size())));
    }
    return orders;
  }

  /** Returns the random numbers of a draw's walks, named by its sweep, which thinning keeps. */
  static KeyedRandom walks(ChainRecord chain, int draw) {
    return new KeyedRandom(
        ChainRecord.key(chain.tree(), chain.number()),
        KeyedRandom.Purpose.WALKS,
        (draw + 1L) * chain.spacing());
  }
}

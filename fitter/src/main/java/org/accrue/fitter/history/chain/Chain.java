package org.accrue.fitter.history.chain;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.history.update.Sweep;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Variates;

/**
 * One chain. The random numbers of a sweep are named by the seed, the chain and the sweep, so its
 * course does not depend on threads, or on where it was stopped and taken up again.
 */
public final class Chain {
  private final ChainState state;
  private final Sweep sweep;
  private final long key;
  private final int warmUp;
  private ChainRecord record;
  private int sweeps;

  /** Starts chain {@code number} of a tree, both from 1, at a random point of its own. */
  public Chain(Forest forest, HistoryModel model, long seed, int tree, int number, int warmUp) {
    this.warmUp = warmUp;
    key = KeyedRandom.key(seed, ChainRecord.key(tree, number));
    state = new ChainState(forest, model);
    sweep = new Sweep(state);
    record = new ChainRecord(tree, number, state);
    scatter(random(-1));
  }

  private Variates random(int index) {
    return new Variates(new KeyedRandom(key, KeyedRandom.Purpose.CHAINS, index));
  }

  /** Chains start apart, so that their agreement means something. */
  private void scatter(Variates random) {
    Forest forest = state.forest;
    for (int trait = 0; trait < state.evolving; trait++) {
      int gains = trait < state.features ? forest.fewestGains(trait) : 0;
      state.gainRates[trait] = (1.0 + gains) / forest.nodes() * Math.exp(random.normal());
      if (state.model.reversible().contains(trait)) {
        state.lossRates[trait] = 0.02 * Math.exp(random.normal());
      }
    }
    state.scale =
        state.model.priors().gainShape() * state.evolving / Arrays.stream(state.gainRates).sum();
    if (state.model.errors() != HistoryModel.Errors.GIVEN) {
      Arrays.fill(state.falsePositive, 0.01 * Math.exp(random.uniform() - 0.5));
      Arrays.fill(state.falseNegative, 0.01 * Math.exp(random.uniform() - 0.5));
    }
    if (state.model.fastLineages()) {
      state.setFastEffect(Math.log(Priors.LEAST_FAST_FACTOR) + 2 * random.uniform());
    }
  }

  /** Makes one sweep. If it is interrupted, the chain is in no state to be kept. */
  public void sweep() {
    boolean kept = sweeps >= warmUp;
    sweep.histories.addChancesTo(kept && record.wantsChances() ? record.chanceSums : null);
    // Links that form before the histories have found their level can trap a chain.
    sweep.run(sweeps >= warmUp / 10, random(sweeps));
    sweeps++;
    if (kept) {
      record.add(state, sweep.exposure);
    }
  }

  /** Returns the number of sweeps so far, the warm-up included. */
  public int sweeps() {
    return sweeps;
  }

  public ChainRecord record() {
    return record;
  }

  /** Writes all that {@link #read} needs. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(sweeps);
    state.write(out);
    record.write(out);
  }

  /** Moves to where a chain with the same data, model, seed and number was written. */
  public void read(DataInput in) throws IOException {
    sweeps = in.readInt();
    state.read(in);
    record = ChainRecord.read(in, ChainRecord.LAYOUT);
  }
}

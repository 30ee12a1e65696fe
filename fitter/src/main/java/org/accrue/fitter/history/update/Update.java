package org.accrue.fitter.history.update;

import org.accrue.fitter.runtime.Variates;

/** One step of the sampler, on the chain that it was made for. */
public interface Update {
  /** Changes part of the chain's state in a way that leaves the posterior unchanged. */
  void apply(Variates random);
}

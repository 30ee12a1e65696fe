package org.accrue.pipeline.results.summary;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.accrue.fitter.resampling.Spread;

/**
 * How the chains of {@code accrue infer} ran, and what they found besides the order.
 *
 * @param sweeps of each chain, the warm-up included
 * @param draws kept from all chains together
 * @param maxRhat over the precedences, as are the next two; NaN if there is only one feature
 * @param parameters the mean and interval of each parameter that is not a rate or a link
 */
public record PosteriorRecord(
    int chains,
    int sweeps,
    int warmUp,
    int draws,
    int unsettledOrderings,
    int unsettledLinks,
    double maxRhat,
    double minEss,
    double maxError,
    Map<String, Spread> parameters) {
  public PosteriorRecord {
    requireNonNull(parameters);
  }

  /** Returns whether every precedence and every link met the diagnostics. */
  public boolean settled() {
    return unsettledOrderings + unsettledLinks == 0;
  }
}

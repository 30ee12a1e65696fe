package org.accrue.pipeline.results.summary;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.accrue.fitter.resampling.Spread;

/**
 * How the chains of {@code accrue infer} ran, and what they found besides the order.
 *
 * @param chains of each tree
 * @param sweeps of each chain, the warm-up included; of several trees, the most
 * @param draws kept from all chains together
 * @param maxRhat over the precedences, as are the next two; NaN if there is only one feature
 * @param parameters the mean and interval of each parameter that is not a rate or a link
 * @param unsettledRates the features whose loss rate, or a group's effect on which, has not settled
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
    Map<String, Spread> parameters,
    int unsettledRates) {
  public PosteriorRecord {
    requireNonNull(parameters);
  }

  /** Takes a run with no losses and no groups. */
  public PosteriorRecord(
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
    this(
        chains,
        sweeps,
        warmUp,
        draws,
        unsettledOrderings,
        unsettledLinks,
        maxRhat,
        minEss,
        maxError,
        parameters,
        0);
  }

  /** Returns whether every precedence, link, loss rate and group's effect met the diagnostics. */
  public boolean settled() {
    return unsettledOrderings + unsettledLinks + unsettledRates == 0;
  }
}

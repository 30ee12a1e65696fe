package org.accrue.pipeline.results.summary;

import org.accrue.fitter.summary.Estimates;
import org.jspecify.annotations.Nullable;

/** Whether the pathway tables are exact sums, or estimated from so many walks. */
public record Summaries(
    boolean exact, @Nullable Integer walks, @Nullable Double samplingError, double fluxThreshold) {
  public static Summaries of(Estimates estimates) {
    return estimates.walks() == 0
        ? new Summaries(true, null, null, estimates.fluxThreshold())
        : new Summaries(
            false, estimates.walks(), estimates.samplingError(), estimates.fluxThreshold());
  }
}

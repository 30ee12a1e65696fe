package org.accrue.pipeline.results.summary;

import java.util.List;
import org.accrue.fitter.method.Convergence;
import org.accrue.fitter.method.Fit;
import org.jspecify.annotations.Nullable;

/** How a search ended. One long anneal has only its iterations. */
public record ConvergenceRecord(
    @Nullable Boolean converged,
    @Nullable Double tolerance,
    @Nullable Double gradient,
    int iterations,
    @Nullable Double disagreement,
    @Nullable List<Convergence.Start> starts) {
  public static ConvergenceRecord of(Fit fit) {
    Convergence end = fit.convergence().orElse(null);
    return end == null
        ? new ConvergenceRecord(
            null, null, null, fit.trace().get(0).objectives().size(), null, null)
        : new ConvergenceRecord(
            end.converged(),
            end.tolerance(),
            end.gradient(),
            end.iterations(),
            end.disagreement(),
            end.starts());
  }
}

package org.accrue.fitter.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.method.Convergence;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.TreeFit;
import org.accrue.fitter.pattern.Observation;

/** Finds the reasons to doubt a fit. */
public final class FitChecks {
  private static final double DISAGREEMENT = 0.02;

  /** Above this, a fitted rate of wrong calls more likely stands for something else. */
  public static final double DOUBTFUL_ERROR_RATE = 0.2;

  /** A penalised fit needs about this many observations for each feature. */
  private static final int OBSERVATIONS_PER_FEATURE = 5;

  private final List<Finding> findings = new ArrayList<>();

  private FitChecks() {}

  /**
   * Returns the findings on a fit.
   *
   * @param samples the pairs, or each tip of a whole tree as a cross-sectional sample
   * @param replicates the size of the bootstrap
   */
  public static List<Finding> of(Fit fit, List<Observation> samples, int replicates) {
    FitChecks checks = new FitChecks();
    fit.convergence().ifPresent(checks::checkSearch);
    checks.findings.addAll(DataChecks.onFeatures(samples));
    checks.checkSize(fit, samples);
    fit.tree().ifPresent(checks::checkErrors);
    if (replicates > 0 && replicates < Firmness.ENOUGH_REPLICATES) {
      checks.findings.add(new Finding.FewReplicates(replicates));
    }
    return checks.findings;
  }

  private void checkSearch(Convergence convergence) {
    if (!convergence.converged()) {
      findings.add(new Finding.NotConverged(convergence.gradient(), convergence.tolerance()));
    }
    List<Convergence.Start> starts = convergence.starts();
    List<Convergence.Start> others =
        starts.stream().filter(start -> start.disagreement() > DISAGREEMENT).toList();
    if (!others.isEmpty()) {
      findings.add(
          new Finding.StartsDisagree(
              others.size(),
              starts.size(),
              best(starts) - best(others),
              convergence.disagreement()));
    }
  }

  private static double best(List<Convergence.Start> starts) {
    return starts.stream().mapToDouble(Convergence.Start::objective).max().orElseThrow();
  }

  private void checkSize(Fit fit, List<Observation> samples) {
    int features = fit.model().features();
    double parameters = fit.options().model().freeParameters(features);
    // A sample that has gained nothing says nothing about the order.
    long informative =
        samples.stream().filter(sample -> sample.descendant().countOnes() > 0).count();
    if (fit.shrinkage().isEmpty() && (double) informative < parameters) {
      findings.add(new Finding.Overfitted(informative, parameters));
    } else if (informative < (long) OBSERVATIONS_PER_FEATURE * features) {
      findings.add(new Finding.FewObservations(informative));
    }
  }

  private void checkErrors(TreeFit tree) {
    double highest = Math.max(tree.process().falsePositive(), tree.process().falseNegative());
    if (tree.errorsFitted() && highest > DOUBTFUL_ERROR_RATE) {
      findings.add(new Finding.HighErrorRate(highest));
    }
  }
}

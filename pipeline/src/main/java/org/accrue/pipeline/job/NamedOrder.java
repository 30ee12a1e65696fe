package org.accrue.pipeline.job;

import java.util.List;
import java.util.Optional;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.summary.Estimates;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.jspecify.annotations.Nullable;

/** The order that a job found, with the names of the features. They are counted from 0. */
public final class NamedOrder {
  private final List<String> features;
  private final boolean losses;
  private final Estimates estimates;
  private final @Nullable Inference inference;

  NamedOrder(RunSummary summary, Estimates estimates) {
    features = List.copyOf(summary.require(Keys.FEATURES));
    losses = summary.options().losses();
    this.estimates = estimates;
    inference = estimates instanceof Posterior posterior ? new Inference(posterior, summary) : null;
  }

  /** Returns the intervals, links and diagnostics, if the order comes from {@link InferJob}. */
  public Optional<Inference> inference() {
    return Optional.ofNullable(inference);
  }

  /** Returns the names of the features. */
  public List<String> features() {
    return features;
  }

  /** Returns whether the features are losses, so that a gain is a loss. */
  public boolean isOfLosses() {
    return losses;
  }

  /** Returns the probability that one feature is gained before another; 0 for itself. */
  public double precedence(int first, int second) {
    return estimates.precedence(first, second);
  }

  /** Returns the probability that a feature is gained at a step, counting from 0. */
  public double step(int feature, int step) {
    return estimates.step(feature, step);
  }

  /** Returns the likeliest full paths, best first. There is at least one. */
  public List<org.accrue.fitter.summary.Path> paths() {
    return estimates.paths();
  }

  /** Returns the number of sampled walks behind the probabilities, or 0 if they are exact sums. */
  public int walks() {
    return estimates.walks();
  }

  /** Returns the largest standard error that sampling walks gives a probability. */
  public double samplingError() {
    return estimates.samplingError();
  }
}

package org.accrue.pipeline.job;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Comparator;
import java.util.List;
import org.accrue.fitter.posterior.Link;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.resampling.Spread;
import org.accrue.pipeline.results.summary.PosteriorRecord;

/** What {@link InferJob} finds besides the mean order. Features are counted from 0. */
public final class Inference {
  /**
   * Two features of which one changes the other's rate of gain. Which one is much less sure.
   *
   * @param first the feature with the lower number
   * @param second the other
   * @param promotes whether the rate rises, and does not fall
   * @param probability that there is a link of this kind
   */
  public record FirmLink(int first, int second, boolean promotes, double probability) {}

  private final Posterior posterior;
  private final PosteriorRecord record;

  Inference(Posterior posterior, PosteriorRecord record) {
    this.posterior = posterior;
    this.record = record;
  }

  /**
   * Returns the posterior of the probability that one feature is gained before another.
   *
   * @throws IllegalArgumentException if they are the same feature
   */
  public Spread precedence(int first, int second) {
    checkArgument(first != second, "feature %s cannot precede itself", first);
    return posterior.intervals().precedence(first, second);
  }

  /**
   * Returns whether one feature firmly comes before another: with a probability of at least 0.75,
   * an interval above 0.5, and chains that agree.
   */
  public boolean isFirm(int first, int second) {
    return posterior.isFirm(first, second);
  }

  /**
   * Returns the links with a probability of at least 0.9 on which the chains agree, surest first.
   */
  public List<FirmLink> firmLinks() {
    return posterior.links().stream()
        .filter(Link::isFirm)
        .sorted(Comparator.comparingDouble(link -> -link.kindProbability()))
        .map(
            link ->
                new FirmLink(link.first(), link.second(), link.promotes(), link.kindProbability()))
        .toList();
  }

  /** Returns whether every precedence and link met the diagnostics of docs/infer.md. */
  public boolean isSettled() {
    return record.settled();
  }

  /** Returns what {@code summary.json} records of the chains. */
  public PosteriorRecord record() {
    return record;
  }
}

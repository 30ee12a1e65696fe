package org.accrue.pipeline.job;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.posterior.GroupOrder;
import org.accrue.fitter.posterior.Link;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.posterior.TreeShare;
import org.accrue.fitter.resampling.Spread;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.PosteriorRecord;
import org.accrue.pipeline.results.summary.RunSummary;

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

  /**
   * A group that gains a feature at another rate than the commonest group does.
   *
   * @param factor how many times as fast
   * @param probability that it differs in that direction
   */
  public record FirmDifference(String group, int feature, double factor, double probability) {}

  private final List<String> groups;
  private final int trees;
  private final Posterior posterior;
  private final PosteriorRecord record;

  Inference(Posterior posterior, RunSummary summary) {
    this.posterior = posterior;
    record = summary.require(Keys.POSTERIOR);
    groups = summary.groupNames();
    trees = summary.get(Keys.TREES).map(sample -> sample.used().size()).orElse(1);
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

  /** Returns the groups, commonest first; none if the run had no column of them. */
  public List<String> groups() {
    return groups;
  }

  /** Returns the groups' differences that are as firm as a firm link, surest first. */
  public List<FirmDifference> firmDifferences() {
    List<FirmDifference> firm = new ArrayList<>();
    for (int at = posterior.features(); at < groups.size() * posterior.features(); at++) {
      int group = at / posterior.features();
      int feature = at % posterior.features();
      GroupOrder.Effect effect = GroupOrder.effect(posterior, group, feature);
      if (effect.isFirm()) {
        firm.add(
            new FirmDifference(
                groups.get(group),
                feature,
                Math.exp(effect.spread().mean()),
                effect.probability()));
      }
    }
    firm.sort(Comparator.comparingDouble(difference -> -difference.probability));
    return firm;
  }

  /** Returns a feature's rate of loss for each unit of branch length; 0 if it is not reversible. */
  public Spread lossRate(int feature) {
    return posterior.of(draw -> draw.get(Draw.OfFeature.LOSS_RATE, feature));
  }

  /** Returns how often a feature was lost on the tree. */
  public Spread losses(int feature) {
    return posterior.of(draw -> draw.get(Draw.OfFeature.LOSSES, feature));
  }

  /**
   * Returns, for each pair, the share of its precedence's variance that is between trees; none for
   * one tree.
   */
  public double[] treeShares() {
    return posterior.links().stream()
        .filter(unused -> trees > 1)
        .mapToDouble(pair -> TreeShare.ofPrecedence(posterior, pair.first(), pair.second()).share())
        .toArray();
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

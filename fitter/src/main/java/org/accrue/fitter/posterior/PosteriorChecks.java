package org.accrue.fitter.posterior;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Finding;
import org.accrue.fitter.diagnostics.FitChecks;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.history.chain.Draw;

/** The reasons to doubt a posterior that come from its draws. */
public final class PosteriorChecks {
  /**
   * Below this share of a feature's changes, those that show at the ends of edges say little of the
   * rest.
   */
  private static final double LEAST_SEEN = 0.25;

  /** Past this many losses on an edge of mean length, it is the prior that holds a rate down. */
  private static final double FASTEST_LOSS = 0.5;

  private static final int MANY_LOSSES = 20;

  /** A feature is clonal if it has fewer gains, and yet this share and number of nodes have it. */
  private static final double FEW_GAINS = 2.5;

  private static final double COMMON = 0.1;
  private static final int LEAST_CLONE = 10;

  /** An R-hat this high means that some chain has stayed where no other has been. */
  private static final double RIVAL_RHAT = 1.2;

  /** Chains that are shorter than this may just need more time. */
  private static final int LONG_RUN = 1000;

  private PosteriorChecks() {}

  /** Takes whether the rates of wrong calls were inferred. */
  public static List<Finding> of(Posterior posterior, boolean errorsFitted) {
    List<Finding> findings = new ArrayList<>();
    List<List<Integer>> orderings =
        worstFirst(
            posterior, link -> posterior.mixing(link.first(), link.second()), Mixing::isSettled);
    List<List<Integer>> links = worstFirst(posterior, Link::mixing, Mixing::isSettledLink);
    if (!orderings.isEmpty() || !links.isEmpty()) {
      findings.add(new Finding.Unsettled(orderings, links));
    }
    List<Integer> rates = unsettledRates(posterior);
    if (!rates.isEmpty()) {
      findings.add(new Finding.UnsettledRates(rates));
    }
    Traces traces = posterior.traces;
    if (!findings.isEmpty()
        && posterior.chains().get(0).sweeps() >= LONG_RUN
        && traces.judge(traces.of(draw -> draw.get(Draw.Single.FAST_SHARE))).rhat() > RIVAL_RHAT) {
      findings.add(new Finding.RivalFastLineages());
    }
    List<Integer> saturated = features(posterior, feature -> flickers(posterior, feature));
    if (!saturated.isEmpty()) {
      findings.add(new Finding.Saturated(saturated));
    }
    List<Integer> clonal = features(posterior, feature -> isClonal(posterior, feature));
    if (!clonal.isEmpty()) {
      findings.add(new Finding.Clonal(clonal));
    }
    double highest = 0;
    for (int feature = 0; errorsFitted && feature < posterior.features(); feature++) {
      highest = Math.max(highest, mean(posterior, Draw.OfFeature.FALSE_POSITIVE, feature));
      highest = Math.max(highest, mean(posterior, Draw.OfFeature.FALSE_NEGATIVE, feature));
    }
    if (highest > FitChecks.DOUBTFUL_ERROR_RATE) {
      findings.add(new Finding.HighErrorRate(highest));
    }
    return findings;
  }

  /** Returns the features on whose loss rates or groups' effects the chains have not settled. */
  public static List<Integer> unsettledRates(Posterior posterior) {
    Traces traces = posterior.traces;
    return features(posterior, feature -> traces.shortfallOfRates(feature, traces::judge) > 1);
  }

  /** A feature that the whole tree has is left to the warning on constant features. */
  private static boolean isClonal(Posterior posterior, int feature) {
    if (mean(posterior, Draw.OfFeature.GAINS, feature) >= FEW_GAINS) {
      return false;
    }
    int nodes = posterior.chains().get(0).nodes();
    double carriers =
        IntStream.range(0, nodes).mapToDouble(node -> posterior.present(node, feature)).sum();
    return carriers >= Math.max(LEAST_CLONE, COMMON * nodes) && carriers < nodes - 1;
  }

  private static boolean flickers(Posterior posterior, int feature) {
    double losses = mean(posterior, Draw.OfFeature.LOSSES, feature);
    double changes = losses + mean(posterior, Draw.OfFeature.GAINS, feature);
    return losses >= MANY_LOSSES
        && (mean(posterior, Draw.OfFeature.BASE_LOSS_RATE, feature) > FASTEST_LOSS
            || mean(posterior, Draw.OfFeature.NET_CHANGES, feature) < LEAST_SEEN * changes);
  }

  private static double mean(Posterior posterior, Draw.OfFeature quantity, int feature) {
    return posterior.of(draw -> draw.get(quantity, feature)).mean();
  }

  private static List<Integer> features(Posterior posterior, IntPredicate chosen) {
    return IntStream.range(0, posterior.features()).filter(chosen).boxed().toList();
  }

  private static List<List<Integer>> worstFirst(
      Posterior posterior, Function<Link, Mixing> mixing, Predicate<Mixing> settled) {
    return posterior.links().stream()
        .filter(link -> !settled.test(mixing.apply(link)))
        .sorted(Comparator.comparingDouble(link -> -mixing.apply(link).error()))
        .map(link -> List.of(link.first(), link.second()))
        .toList();
  }
}

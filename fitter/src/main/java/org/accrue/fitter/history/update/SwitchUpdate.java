package org.accrue.fitter.history.update;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.runtime.Variates;

/**
 * Learns how often lineages draw their group afresh, and which they draw. It first decides on which
 * edges they did, since a fresh draw can give the old group. With c(g) fresh draws of group g:
 *
 * <pre>
 *   shares | rest ~ Dirichlet(1 + c)
 *   P(μ | rest) ∝ Normal(log μ) · Π over fresh edges of (1 − exp(−μ · span)) · Π over the others of exp(−μ · span)
 * </pre>
 */
public final class SwitchUpdate implements Update {
  private final ChainState chain;
  private final double[] freshSpans;

  public SwitchUpdate(ChainState chain) {
    this.chain = chain;
    freshSpans = new double[chain.forest.nodes()];
  }

  @Override
  public void apply(Variates random) {
    Forest forest = chain.forest;
    double[] shares = chain.groupShares;
    int[] counts = new int[forest.groups];
    int fresh = 0;
    double keptSpan = 0;
    for (int node = 0; node < forest.nodes(); node++) {
      int group = chain.groupAt[node];
      if (forest.parents[node] < 0) {
        counts[group]++;
        continue;
      }
      double span = GroupUpdate.span(forest, node);
      double odds = shares[group] * Math.expm1(Math.min(50, chain.switchRate * span));
      if (group != chain.groupAt[forest.parents[node]] || random.uniform() * (1 + odds) < odds) {
        counts[group]++;
        freshSpans[fresh++] = span;
      } else {
        keptSpan += span;
      }
    }
    Arrays.setAll(shares, group -> random.gamma(1 + counts[group]));
    double total = Arrays.stream(shares).sum();
    Arrays.setAll(shares, group -> shares[group] / total);
    moveRate(fresh, keptSpan, random);
  }

  private void moveRate(int fresh, double keptSpan, Variates random) {
    DoubleUnaryOperator logDensity =
        log -> {
          double rate = Math.exp(log);
          double score = (log - Priors.SWITCH_CENTRE) / Priors.SWITCH_WIDTH;
          double sum = -score * score / 2 - rate * keptSpan;
          for (int at = 0; at < fresh; at++) {
            sum += Math.log(-Math.expm1(-rate * freshSpans[at]));
          }
          return sum;
        };
    chain.switchRate =
        Math.exp(random.slice(Math.log(chain.switchRate), 5 / Math.sqrt(1 + fresh), logDensity));
  }
}

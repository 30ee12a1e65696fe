package org.accrue.fitter.history.update;

import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.runtime.Variates;

/**
 * Learns how common links are, and how alike the two effects of a pair are. With c₀, c₁ and c₂
 * pairs that have no link, one and two, and effects (x, y) in the pairs that have two:
 *
 * <pre>
 *   shares | rest ~ Dirichlet(sparsity · L + c₀, 1 + c₁, 1 + c₂)
 *   P(ρ | rest) ∝ (1 − ρ²)^(−c₂ / 2) · exp(−Σ (x² − 2ρxy + y²) / (2 σ² (1 − ρ²)))
 * </pre>
 */
public final class LinkPriorUpdate implements Update {
  private final ChainState chain;

  public LinkPriorUpdate(ChainState chain) {
    this.chain = chain;
  }

  @Override
  public void apply(Variates random) {
    int[] counts = new int[3];
    double squares = 0;
    double products = 0;
    for (int first = 0; first < chain.features; first++) {
      for (int second = 0; second < first; second++) {
        double x = chain.effects[first][second];
        double y = chain.effects[second][first];
        counts[(x == 0 ? 0 : 1) + (y == 0 ? 0 : 1)]++;
        squares += x * y == 0 ? 0 : x * x + y * y;
        products += x * y;
      }
    }
    Priors priors = chain.model.priors();
    double none = random.gamma(priors.sparsity() * chain.features + counts[0]);
    double one = random.gamma(1 + counts[1]);
    double both = random.gamma(1 + counts[2]);
    chain.linkShares[0] = none / (none + one + both);
    chain.linkShares[1] = one / (none + one + both);
    chain.linkShares[2] = both / (none + one + both);
    double variance = priors.linkWidth() * priors.linkWidth();
    moveCorrelation(counts[2], squares / variance, products / variance, random);
  }

  private void moveCorrelation(int pairs, double squares, double products, Variates random) {
    chain.correlation =
        random.slice(
            chain.correlation,
            1,
            rho ->
                rho < 0 || rho > Priors.MOST_CORRELATION
                    ? Double.NEGATIVE_INFINITY
                    : -0.5 * pairs * Math.log(1 - rho * rho)
                        - (squares - 2 * rho * products) / (2 * (1 - rho * rho)));
  }
}

package org.accrue.fitter.history.update;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws one effect θ of a source on a target, which is either 0 or normal, with the target's base
 * rate integrated out. If the target has n gains, n₁ of them with the source present, and its
 * exposure is X₁ with the source (at θ = 0) and X₀ without:
 *
 * <pre>
 *   P(θ | rest) ∝ prior(θ) · exp(n₁ θ) / (b + X₀ + X₁ exp θ)^(shape + n)
 * </pre>
 *
 * <p>The proposal is 0 or a logistic value round the mode, in about the odds that a normal
 * approximation gives them. From one effect to another, it is mostly {@link Variates#reflect}.
 */
final class EffectMove {
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  /** Neither kind of proposal is rarer than this, in case the approximation is poor. */
  private static final double LEAST_SHARE = 0.03;

  /** The prior of an effect: the odds that it is not 0, and if so its mean and variance. */
  record Prior(double odds, double mean, double variance) {}

  private final ChainState chain;
  private final Exposure exposure;
  private final double[] with;
  private final double[] ratios;

  // The conditional of the effect in hand.
  private double mean;
  private double variance;
  private double gainsWith;
  private double weight;
  private double share;

  EffectMove(ChainState chain, Exposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
    with = new double[chain.traits];
    ratios = new double[chain.traits];
  }

  /** Draws the effects of a source on every other feature, given the prior for each target. */
  void apply(int source, IntFunction<Prior> priors, Variates random) {
    exposure.with(source, with);
    Arrays.fill(ratios, 1);
    boolean changed = false;
    for (int target = 0; target < chain.features; target++) {
      double before = chain.factors[source][target];
      if (target != source && move(source, target, priors.apply(target), random)) {
        ratios[target] = chain.factors[source][target] / before;
        changed = true;
      }
    }
    if (changed) {
      exposure.rescale(source, ratios, with);
    }
  }

  private boolean move(int source, int target, Prior prior, Variates random) {
    mean = prior.mean;
    variance = prior.variance;
    gainsWith = exposure.gainsWith[source][target];
    weight = chain.model.priors().gainShape() + exposure.gains[target];
    share =
        with[target]
            / chain.factors[source][target]
            / (chain.scale + exposure.without(target, with));

    double mode = mode();
    double width = 1 / Math.sqrt(curvature(mode));
    double logOdds =
        Math.log(prior.odds / Math.sqrt(variance)) - LOG_ROOT_TWO_PI + weight * Math.log1p(share);
    double guess = Math.exp(logOdds + logDensity(mode) + LOG_ROOT_TWO_PI) * width;
    double linking = Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, 1 - 1 / (1 + guess)));
    double spread = 0.6 * width;

    double now = chain.effects[source][target];
    double proposed = 0;
    if (random.uniform() < linking) {
      if (now != 0 && random.uniform() > Variates.FRESH) {
        chain.setEffect(source, target, random.reflect(now, mode, width, this::logDensity));
        return true;
      }
      double quantile = random.uniform();
      proposed = mode + spread * Math.log(quantile / (1 - quantile));
    } else if (now == 0) {
      return false;
    }
    if (!random.accepts(
        importance(proposed, logOdds, linking, mode, spread)
            - importance(now, logOdds, linking, mode, spread))) {
      return false;
    }
    chain.setEffect(source, target, proposed);
    return true;
  }

  /** The log of the posterior over the proposal, on a scale where 0 has posterior 1. */
  private double importance(
      double effect, double logOdds, double linking, double mode, double spread) {
    if (effect == 0) {
      return -Math.log(1 - linking);
    }
    double tail = Math.exp(-Math.abs(effect - mode) / spread);
    return logOdds
        + logDensity(effect)
        - Math.log(linking * tail / (spread * (1 + tail) * (1 + tail)));
  }

  private double logDensity(double effect) {
    return gainsWith * effect
        - weight * Math.log1p(share * Math.exp(effect))
        - (effect - mean) * (effect - mean) / (2 * variance);
  }

  /** Newton's method from a start that ignores the current effect, as the proposal must. */
  private double mode() {
    double effect = mean;
    for (int step = 0; step < 12; step++) {
      double part = part(effect);
      double slope = gainsWith - weight * part - (effect - mean) / variance;
      double move = slope / (weight * part * (1 - part) + 1 / variance);
      // The bound shrinks, so that steps cannot swing to and fro across the mode.
      double bound = 4.0 / (step + 2);
      effect += Math.max(-bound, Math.min(bound, move));
      if (Math.abs(move) < 0.05) {
        break;
      }
    }
    return effect;
  }

  private double curvature(double effect) {
    double part = part(effect);
    return weight * part * (1 - part) + 1 / variance;
  }

  private double part(double effect) {
    return 1 - 1 / (1 + share * Math.exp(effect));
  }
}

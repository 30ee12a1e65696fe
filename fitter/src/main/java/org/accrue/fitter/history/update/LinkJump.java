package org.accrue.fitter.history.update;

import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.history.pass.TraitPasses;
import org.accrue.fitter.runtime.Variates;

/**
 * Jumps between "each of two features brings on the other" and "one leads, and the other follows",
 * with the follower's history integrated out. Where two features come together the calls may allow
 * both, but any one history allows only one, so the other updates seldom cross between them.
 *
 * <p>A jump gives the follower an effect on the leader, drawn from its prior, or takes that away.
 * With the effect, the follower is more often first: the two base rates trade expected gains at a
 * constant total, so that the log odds of its share rise by ε, and the leader's effect falls by a
 * part of ε. That map keeps volume, and the opposite jump undoes it.
 */
final class LinkJump {
  /** A leader's effect of this size is tried in every second sweep, and weaker ones much less. */
  static final double STRONG = 5.5;

  private final ChainState chain;
  private final TraitPasses passes;
  private final double strong;

  LinkJump(ChainState chain, TraitPasses passes, double strong) {
    this.chain = chain;
    this.passes = passes;
    this.strong = strong;
  }

  private double worth(int leader, int trait) {
    double cube = Math.max(0, Math.min(1, chain.effects[leader][trait] / strong));
    cube *= cube * cube;
    return 0.5 * cube * cube;
  }

  /** Returns what a {@link #worth} is divided by to give the chance of being chosen. */
  private double totalWorth(int trait) {
    double total = 0;
    for (int leader = 0; leader < chain.features; leader++) {
      total += chain.effects[leader][trait] > 0 ? worth(leader, trait) : 0;
    }
    return Math.max(1, total);
  }

  /** Chooses a feature that promotes a trait, or -1 for no jump. */
  int partner(int trait, Variates random) {
    if (!chain.model.interactions()) {
      return -1;
    }
    double left = random.uniform() * totalWorth(trait);
    for (int leader = 0; leader < chain.features; leader++) {
      left -= chain.effects[leader][trait] > 0 ? worth(leader, trait) : 0;
      if (left < 0) {
        return leader;
      }
    }
    return -1;
  }

  /** The parameters that a jump changes. */
  private record Pair(double ownRate, double leaderRate, double onLeader, double ofLeader) {}

  /** Tries a jump, ends with a pass up at the outcome, and returns whether its arithmetic held. */
  boolean apply(int trait, int leader, Variates random) {
    Pair now =
        new Pair(
            chain.gainRates[trait],
            chain.gainRates[leader],
            chain.effects[trait][leader],
            chain.effects[leader][trait]);
    TraitPasses.Expected expected = passes.expected(leader);
    double step = (0.5 + 2 * random.uniform()) * (now.onLeader == 0 ? 1 : -1);
    double fall =
        (expected.own() + expected.partner())
            / (expected.own() * Math.exp(step) + expected.partner());
    double ofLeader = now.ofLeader - step * random.uniform();
    EffectMove.Prior prior = LinkUpdate.prior(chain, ofLeader);
    Pair proposed =
        new Pair(
            now.ownRate * fall * Math.exp(step),
            now.leaderRate * fall,
            now.onLeader == 0 ? prior.mean() + Math.sqrt(prior.variance()) * random.normal() : 0,
            ofLeader);
    // The proposal goes first, since it is mostly refused and the last pass must be the outcome's.
    double ratio = logWeight(trait, leader, proposed) - logWeight(trait, leader, now);
    if (Double.isNaN(ratio)) {
      return passes.up();
    }
    // The density of the leader's own events, which a pass takes only the trait's factor on.
    ratio += expected.partnerGains() * Math.log(fall) - expected.partner() * (fall - 1);
    return !random.accepts(ratio) || !Double.isNaN(logWeight(trait, leader, proposed));
  }

  /**
   * Sets a pair, and returns the log of its posterior times the chance of choosing it; NaN on
   * overflow.
   */
  private double logWeight(int trait, int leader, Pair pair) {
    chain.gainRates[trait] = pair.ownRate;
    chain.gainRates[leader] = pair.leaderRate;
    chain.setEffect(trait, leader, pair.onLeader);
    chain.setEffect(leader, trait, pair.ofLeader);
    if (!passes.up()) {
      return Double.NaN;
    }
    Priors priors = chain.model.priors();
    double score = pair.ofLeader / priors.linkWidth();
    // The prior of the follower's effect cancels with the chance of proposing it.
    return passes.logLikelihood()
        + priors.gainShape() * Math.log(pair.ownRate * pair.leaderRate)
        - chain.scale * (pair.ownRate + pair.leaderRate)
        - score * score / 2
        + Math.log(pair.onLeader == 0 ? chain.linkShares[1] / 2 : chain.linkShares[2])
        + Math.log(worth(leader, trait) / totalWorth(trait));
  }
}

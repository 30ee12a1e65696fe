package org.accrue.fitter.posterior;

import java.util.Arrays;
import java.util.List;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.resampling.Spread;

/**
 * How one group differs from the reference, group 0: in its rates, and so in its order of gains.
 */
public final class GroupOrder {
  /** Where orders come from sampled walks, about this many draws are used. */
  private static final int SUBSET = 1000;

  /**
   * A group's effect on a feature's log rate of gain.
   *
   * @param probability that there is an effect, with the sign of its mean
   */
  public record Effect(Spread spread, double probability, Mixing mixing) {
    public boolean isFirm() {
      return Firmness.isFirmLink(probability, mixing.rhat());
    }
  }

  /** A draw's precedences in the reference and in the group. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Both(float[] reference, float[] own) {}

  private final Posterior posterior;
  private final int group;
  private final List<Both> draws;

  public GroupOrder(Posterior posterior, int group) {
    this.posterior = posterior;
    this.group = group;
    Traces traces = posterior.traces;
    int each = traces.orders.get(0).size();
    int all = each * traces.chains.size();
    int used = group == 0 || traces.features <= DrawOrder.MOST_EXACT ? all : Math.min(SUBSET, all);
    draws =
        posterior.workers.map(
            "Summarising",
            used,
            at -> {
              int draw = (int) ((long) at * all / used);
              return both(draw / each, draw % each);
            });
  }

  private Both both(int chain, int at) {
    ChainRecord record = posterior.traces.chains.get(chain);
    Draw draw = record.draws().get(at);
    float[] reference = posterior.traces.orders.get(chain).get(at);
    double[] base = draw.baseRates();
    Arrays.setAll(base, feature -> base[feature] * Math.exp(draw.groupEffect(group, feature)));
    if (Arrays.equals(base, draw.baseRates())) {
      return new Both(reference, reference);
    }
    // The reference's random numbers, so that little of a difference is the noise of the walks.
    float[] own = new DrawOrder(base, draw.factors()).summarise(OrderCache.walks(record, at));
    return new Both(reference, Arrays.copyOf(own, DrawOrder.pairs(base.length)));
  }

  public static Effect effect(Posterior posterior, int group, int feature) {
    Spread spread = posterior.of(draw -> draw.groupEffect(group, feature));
    return new Effect(
        spread,
        posterior.of(draw -> draw.groupEffect(group, feature) * spread.mean() > 0 ? 1 : 0).mean(),
        posterior.traces.judge(posterior.traces.differs(group, feature)));
  }

  public Effect effect(int feature) {
    return effect(posterior, group, feature);
  }

  /** Returns the probability that the group gains one feature before a different one. */
  public Spread precedence(int first, int second) {
    return Spread.of(draws.stream().mapToDouble(draw -> before(draw.own, first, second)).toArray());
  }

  /** Returns that probability less the reference's. */
  public Spread difference(int first, int second) {
    return Spread.of(
        draws.stream()
            .mapToDouble(
                draw -> before(draw.own, first, second) - before(draw.reference, first, second))
            .toArray());
  }

  private static double before(float[] order, int first, int second) {
    return first < second
        ? order[DrawOrder.pair(first, second)]
        : 1.0 - order[DrawOrder.pair(second, first)];
  }
}

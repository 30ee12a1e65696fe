package org.accrue.fitter.history.update;

import java.util.Arrays;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Events;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.LogProduct;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws k and w with the durations integrated out, and then every duration. For an edge with n
 * events, a mean total rate R, and prior mean μ = (1 − w) · length + w:
 *
 * <pre>
 *   P(events | k, w) ∝ Γ(k + n) / Γ(k) · (μ / k)^n · (1 + μR / k)^−(k + n)
 *   τ | rest ~ Gamma(k + n, rate k / μ + R)
 * </pre>
 *
 * <p>The stem has k = 1 and a mean of its own. log k is normal, and w is Beta(½, ½), which is
 * uniform in the angle φ of w = sin² φ.
 */
public final class DurationUpdate implements Update {
  /** A shorter edge is no different, and could make a gain on it underflow. */
  private static final double SHORTEST = 1e-40;

  private final ChainState chain;
  private final Exposure exposure;
  private final double[] rates;
  private final int[] counts;

  /** For each event that is not on the stem: its edge, and how many came before it there. */
  private int[] eventEdges = new int[0];

  private int[] eventRanks = new int[0];
  private int events;

  public DurationUpdate(ChainState chain, Exposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
    rates = new double[chain.forest.nodes()];
    counts = new int[rates.length];
  }

  @Override
  public void apply(Variates random) {
    measure();
    moveShape(random);
    draw(random);
  }

  /** Draws the durations alone, at the chain's k and w. */
  public void applyAtFixedShape(Variates random) {
    measure();
    draw(random);
  }

  private void measure() {
    exposure.edgeRates(rates);
    Arrays.fill(counts, 0);
    Events all = chain.events;
    if (eventEdges.length < all.size) {
      eventEdges = new int[all.nodes.length];
      eventRanks = new int[all.nodes.length];
    }
    events = 0;
    for (int event = 0; event < all.size; event++) {
      int node = all.nodes[event];
      if (Events.trait(all.changes[event]) < chain.evolving) {
        eventEdges[events] = node;
        eventRanks[events] = counts[node]++;
        events += node < chain.forest.firstEdge() ? 0 : 1;
      }
    }
  }

  private void draw(Variates random) {
    double shape = chain.burstShape;
    for (int node = 0; node < rates.length; node++) {
      double duration =
          node < chain.forest.firstEdge()
              ? random.gamma(1 + counts[node]) / (1 / chain.model.priors().stemMean() + rates[node])
              : random.gamma(shape + counts[node])
                  / (shape / chain.meanDuration(node, chain.lengthOffset) + rates[node]);
      chain.durations[node] = Math.max(SHORTEST, duration);
    }
    exposure.weigh(chain.durations);
  }

  /** A random walk on log k, and one on φ. Step sizes vary widely, so none needs tuning. */
  private void moveShape(Variates random) {
    double now = logDensity(chain.burstShape, chain.lengthOffset);
    double shape =
        chain.burstShape * Math.exp(random.normal() * Math.pow(30, random.uniform()) / 15);
    double proposed = logDensity(shape, chain.lengthOffset);
    if (random.accepts(proposed - now)) {
      chain.burstShape = shape;
      now = proposed;
    }
    if (chain.model.dated()) {
      return;
    }
    double sine =
        Math.sin(
            Math.asin(Math.sqrt(chain.lengthOffset))
                + random.normal() * Math.pow(30, random.uniform()) / 40);
    if (sine != 0 && random.accepts(logDensity(chain.burstShape, sine * sine) - now)) {
      chain.lengthOffset = sine * sine;
    }
  }

  private double logDensity(double shape, double offset) {
    Priors priors = chain.model.priors();
    double score = (Math.log(shape) - priors.burstCentre()) / priors.burstWidth();
    LogProduct waits = new LogProduct();
    LogProduct made = new LogProduct();
    double[] lengths = chain.forest.lengths;
    double slope = (1 - offset) / shape;
    double floor = offset / shape;
    for (int node = chain.forest.firstEdge(); node < rates.length; node++) {
      waits.times(1 + (slope * lengths[node] + floor) * rates[node]);
    }
    for (int event = 0; event < events; event++) {
      int node = eventEdges[event];
      double scale = slope * lengths[node] + floor;
      made.times((shape + eventRanks[event]) * scale / (1 + scale * rates[node]));
    }
    return made.log() - shape * waits.log() - score * score / 2;
  }
}

package org.accrue.fitter.search;

import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.pairs.ExpectedCounts;

/**
 * Expectation-maximisation for model F, shrunk toward a prior model a₀ by κ pseudo-counts a state:
 * a(s, i) ∝ expected count + κ · a₀(s, i). The objective is the log-likelihood less κ · Σ_s KL(a₀ ‖
 * a) and a ridge on the depths. A point is the table of probabilities and then, if depths are
 * learnt, log α and log β.
 *
 * <p>Every two steps are extrapolated (SQUAREM; Varadhan and Roland 2008). An extrapolation that
 * would lower the objective is dropped.
 */
public final class ShrunkEm {
  private static final int MAX_CYCLES = 10_000;

  private final ExpectedCounts counts;
  private final double[] prior;
  private final ParameterLayout layout;
  private final int features;
  private final double strength;
  private final double depthRidge;

  /** How far the last step moved, on the scale of {@link Climb#gradient}. */
  private double steepness;

  /** Takes a₀ as a table, κ, and the ridge on log α and log β. The table must not change. */
  public ShrunkEm(
      ExpectedCounts counts,
      double[] prior,
      ParameterLayout layout,
      double strength,
      double depthRidge) {
    this.counts = counts;
    this.prior = prior;
    this.layout = layout;
    features = layout.features();
    this.strength = strength;
    this.depthRidge = depthRidge;
  }

  /** Climbs until a step moves no parameter by more than a tolerance. */
  public Climb maximise(double[] start, double tolerance) {
    double[] point = start.clone();
    double[] once = new double[point.length];
    double[] twice = new double[point.length];
    double value = step(point, once) - penalty(point);
    List<Double> trace = new ArrayList<>(List.of(value));
    double reach = 4;
    for (int cycle = 0; cycle < MAX_CYCLES && steepness > tolerance; cycle++) {
      step(once, twice);
      double stride = extrapolate(point, once, twice, reach);
      double next = step(point, once) - penalty(point);
      if (next >= value) {
        reach = stride == reach ? 2 * reach : reach;
      } else {
        reach = Math.max(2, stride / 4);
        System.arraycopy(twice, 0, point, 0, point.length);
        next = step(point, once) - penalty(point);
      }
      value = next;
      trace.add(value);
    }
    return new Climb(point, steepness, trace, List.of());
  }

  /** Returns the penalty at a point. */
  public double penalty(double[] point) {
    double divergence = 0;
    for (int edge = 0; strength > 0 && edge < prior.length; edge++) {
      if (prior[edge] > 0 && point[edge] != prior[edge]) {
        divergence += prior[edge] * Math.log(prior[edge] / point[edge]);
      }
    }
    double squares = 0;
    for (int depth = layout.rates(); depth < layout.length(); depth++) {
      squares += point[depth] * point[depth];
    }
    return strength * divergence + depthRidge * squares / 2;
  }

  /** Writes the point after one plain EM step, and returns the log-likelihood before it. */
  double step(double[] from, double[] to) {
    double value = counts.count(from, layout.depths(from), to);
    double moved = 0;
    for (int first = 0; first < prior.length; first += features) {
      moved = Math.max(moved, updateState(from, to, first));
    }
    if (layout.hasDepths()) {
      layout.copyExtras(from, to);
      double[] ancestors = counts.ancestors();
      double[] descendants = counts.descendants();
      DepthStep.improve(to, layout, ancestors, descendants, depthRidge);
      for (int depth = 0; depth < 2 * ancestors.length; depth++) {
        double count = (depth <= features ? ancestors : descendants)[depth % ancestors.length];
        double change = to[layout.rates() + depth] - from[layout.rates() + depth];
        moved = Math.max(moved, change * change * (count + depthRidge));
      }
    }
    steepness = Math.sqrt(moved);
    return value;
  }

  /** Turns a state's counts into probabilities, and returns its squared steepness. */
  private double updateState(double[] from, double[] to, int first) {
    double visits = 0;
    for (int edge = first; edge < first + features; edge++) {
      visits += to[edge];
    }
    if (visits < Double.MIN_NORMAL) {
      System.arraycopy(strength > 0 ? prior : from, first, to, first, features);
      return 0;
    }
    double scale = 1 / (visits + strength);
    double moved = 0;
    for (int edge = first; edge < first + features; edge++) {
      to[edge] = (to[edge] + strength * prior[edge]) * scale;
      double change = to[edge] - from[edge];
      if (change * change > moved * to[edge] && to[edge] > 0) {
        moved = change * change / Math.max(to[edge], from[edge]);
      }
    }
    return moved * (visits + strength);
  }

  /** Overwrites {@code point} with a leap along two steps from it, and returns the stride. */
  private double extrapolate(double[] point, double[] once, double[] twice, double reach) {
    double first = 0;
    double second = 0;
    for (int at = 0; at < point.length; at++) {
      double step = once[at] - point[at];
      double bend = twice[at] - once[at] - step;
      first += step * step;
      second += bend * bend;
    }
    double stride = second > 0 ? Math.max(1, Math.min(reach, Math.sqrt(first / second))) : 1;
    for (int at = 0; at < point.length; at++) {
      double step = once[at] - point[at];
      double leap = point[at] + stride * (2 * step + stride * (twice[at] - once[at] - step));
      point[at] = at < prior.length ? Math.max(leap, twice[at] / 4) : leap;
    }
    for (int state = 0; state < prior.length; state += features) {
      normalise(point, twice, state);
    }
    return stride;
  }

  private void normalise(double[] point, double[] plain, int first) {
    double total = 0;
    boolean same = true;
    for (int edge = first; edge < first + features; edge++) {
      total += point[edge];
      same &= point[edge] == plain[edge];
    }
    for (int edge = first; !same && edge < first + features; edge++) {
      point[edge] /= total;
    }
  }
}

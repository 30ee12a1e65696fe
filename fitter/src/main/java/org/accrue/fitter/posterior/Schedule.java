package org.accrue.fitter.posterior;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.stream.IntStream;
import org.accrue.fitter.history.Forest;

/**
 * How long each chain runs. It depends on the size of the data and never on the clock, so that a
 * run can be repeated.
 *
 * @param warmUp the sweeps that are discarded
 * @param most the sweeps in all; for an automatic run, its budget
 * @param automatic whether to stop as soon as the results have settled
 * @param trees the trees that are pooled, of which each need be less exact
 */
public record Schedule(int warmUp, int most, boolean automatic, int trees) {
  /** The fewest sweeps that leave enough draws for the diagnostics. */
  public static final int FEWEST_SWEEPS = 20;

  private static final int LONGEST_WARM_UP = 1000;

  /** A chain's budget, in visits of one trait to one edge or event. */
  private static final double BUDGET = 2e9;

  private static final int LEAST_BUDGET = 1000;
  private static final int GREATEST_BUDGET = 100_000;

  /** Returns a schedule of just so many sweeps, of which a quarter, or 1,000 if less, warm up. */
  public static Schedule fixed(int sweeps, int trees) {
    checkArgument(
        sweeps >= FEWEST_SWEEPS, "a chain needs %s sweeps, not %s", FEWEST_SWEEPS, sweeps);
    return new Schedule(Math.min(LONGEST_WARM_UP, sweeps / 4), sweeps, false, trees);
  }

  /** Returns a schedule that runs until the results settle, or a budget of work is spent. */
  public static Schedule automatic(Forest forest, int trees) {
    int budget =
        100
            * (int)
                (Math.max(
                        LEAST_BUDGET,
                        Math.min(GREATEST_BUDGET, BUDGET / work(forest) / Math.sqrt(trees)))
                    / 100);
    return new Schedule(fixed(budget, trees).warmUp, budget, true, trees);
  }

  /** Returns about how many visits of a trait to an edge or an event a sweep makes. */
  static double work(Forest forest) {
    return (forest.features() + 1.0) * (forest.nodes() + events(forest));
  }

  static double events(Forest forest) {
    return IntStream.range(0, forest.features()).mapToDouble(forest::fewestGains).sum();
  }
}

package org.accrue.fitter.diagnostics;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.Stats;
import java.util.Arrays;

/**
 * How well some chains have explored one quantity, after Vehtari, Gelman, Simpson, Carpenter and
 * Bürkner (2021). Each chain is split in two, so that drift counts as disagreement.
 *
 * @param rhat the larger of the rank-normalised R-hat of the values and of their distances from the
 *     median. It is 1 when the chains agree, and infinite if each is stuck at a value of its own
 * @param ess the effective number of independent draws, from the ranks
 * @param error the Monte Carlo standard error of the mean
 */
public record Mixing(double rhat, double ess, double error) {
  /** Above this R-hat, the chains disagree. */
  public static final double MOST_RHAT = 1.05;

  /** The effective size that a settled precedence needs. */
  public static final double LEAST_ESS = 200;

  /** The largest Monte Carlo error of a settled precedence. Five seeds then seldom span 0.05. */
  public static final double MOST_ERROR = 0.0125;

  /** The largest Monte Carlo error of a link's probability that is settled. */
  public static final double MOST_LINK_ERROR = 0.05;

  /** Judges chains of equal length, each of at least four draws. Constant draws are perfect. */
  public static Mixing of(double[][] chains) {
    int half = chains[0].length / 2;
    double[] values = joined(chains);
    Ranks ranks = new Ranks(values);
    if (ranks.areAllTied()) {
      return new Mixing(1, values.length, 0);
    }
    Halves bulk = new Halves(ranks.ofValues(), half);
    Halves raw = new Halves(values, half);
    double rhat = Math.max(bulk.rhat(), new Halves(ranks.ofDistances(), half).rhat());
    return new Mixing(rhat, bulk.ess(), Math.sqrt(raw.pooled / raw.ess()));
  }

  /** As {@link #of}, from the values themselves and not their ranks, which is much quicker. */
  public static Mixing unranked(double[][] chains) {
    return unranked(joined(chains), chains[0].length / 2);
  }

  private static Mixing unranked(double[] values, int half) {
    Halves raw = new Halves(values, half);
    double ess = raw.pooled < 1e-20 ? values.length : raw.ess();
    return new Mixing(raw.rhat(), ess, Math.sqrt(raw.pooled / ess));
  }

  /**
   * Judges chains that come in runs of so many for each tree. Trees may rightly differ, in spread
   * as well as in mean, so each is centred and nothing is ranked.
   */
  public static Mixing withinTrees(double[][] chains, int each) {
    int half = chains[0].length / 2;
    double[] values = joined(chains);
    int size = 2 * half * each;
    // Centring takes one degree of freedom from a tree's half chains, and this puts it back.
    double stretch = Math.sqrt(2.0 * each / (2 * each - 1)) - 1;
    for (int tree = 0; tree < values.length; tree += size) {
      double centre = Stats.meanOf(Arrays.copyOfRange(values, tree, tree + size));
      for (int start = tree; start < tree + size; start += half) {
        double offset = Stats.meanOf(Arrays.copyOfRange(values, start, start + half)) - centre;
        for (int at = start; at < start + half; at++) {
          values[at] += stretch * offset - centre;
        }
      }
    }
    return unranked(values, half);
  }

  /** Returns the figures that this would add to a pool in which it has one part in so many. */
  public Mixing diluted(double parts) {
    return new Mixing(rhat, ess * parts, error / Math.sqrt(parts));
  }

  /** Lays chains end to end, each less its first draw if it has an odd number. */
  private static double[] joined(double[][] chains) {
    int length = chains[0].length / 2 * 2;
    checkArgument(length >= 4, "a chain needs four draws, not %s", chains[0].length);
    double[] values = new double[chains.length * length];
    for (int chain = 0; chain < chains.length; chain++) {
      System.arraycopy(
          chains[chain], chains[chain].length - length, values, chain * length, length);
    }
    return values;
  }

  public boolean chainsAgree() {
    return rhat <= MOST_RHAT;
  }

  /** Returns whether a precedence, with its interval, can be reported as it stands. */
  public boolean isSettled() {
    return shortfall() <= 1;
  }

  /** Returns the same for the probability of a link, which has no interval. */
  public boolean isSettledLink() {
    return shortfallOfLink() <= 1;
  }

  /** Returns about how many times as many draws a precedence needs in order to settle. */
  public double shortfall() {
    return Math.max(LEAST_ESS / ess, shortfall(MOST_ERROR));
  }

  /** Returns the same for the probability of a link. */
  public double shortfallOfLink() {
    return shortfall(MOST_LINK_ERROR);
  }

  /** Returns the same for a rate, of which only agreement is asked. */
  public double shortfallOfRate() {
    return shortfall(Double.POSITIVE_INFINITY);
  }

  private double shortfall(double mostError) {
    return Math.max(chainsAgree() ? 0 : 1.5, error * error / (mostError * mostError));
  }

  /** Half chains laid end to end, each centred on its own mean. */
  private static final class Halves {
    private final double[] centred;
    private final int length;
    private final double within;
    private final double pooled;

    Halves(double[] values, int length) {
      this.length = length;
      centred = values.clone();
      double[] means = new double[values.length / length];
      for (int half = 0; half < means.length; half++) {
        for (int at = half * length; at < (half + 1) * length; at++) {
          means[half] += values[at];
        }
        means[half] /= length;
        for (int at = half * length; at < (half + 1) * length; at++) {
          centred[at] -= means[half];
        }
      }
      within = covariance(0) * length / (length - 1);
      pooled = covariance(0) + Stats.of(means).sampleVariance();
    }

    private double covariance(int lag) {
      double sum = 0;
      for (int start = 0; start < centred.length; start += length) {
        for (int at = start + lag; at < start + length; at++) {
          sum += centred[at] * centred[at - lag];
        }
      }
      return sum / centred.length;
    }

    double rhat() {
      return pooled < 1e-20 ? 1 : Math.sqrt(pooled / within);
    }

    /** Sums pairs of autocorrelations while they are positive and falling (Geyer 1992). */
    double ess() {
      double time = -1;
      double last = Double.POSITIVE_INFINITY;
      for (int lag = 0; lag + 1 < length; lag += 2) {
        double pair = (lag == 0 ? 1 : correlation(lag)) + correlation(lag + 1);
        if (!(pair > 0)) {
          break;
        }
        last = Math.min(last, pair);
        time += 2 * last;
      }
      return centred.length / Math.max(time, 1 / Math.log10(centred.length));
    }

    private double correlation(int lag) {
      return 1 - (within - covariance(lag)) / pooled;
    }
  }
}

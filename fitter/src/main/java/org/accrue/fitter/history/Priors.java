package org.accrue.fitter.history;

/**
 * The constants of the priors, which docs/infer.md explains. Time is counted in edges of mean
 * length.
 *
 * @param gainShape the shape of the gamma prior on each base rate; smaller lets them differ more
 * @param scaleShape the shape of the gamma prior on that prior's rate, which the features share
 * @param scaleRate its rate
 * @param sparsity the Dirichlet weight of "no link", for each feature; one way and both have 1 each
 * @param linkWidth the standard deviation of a link's effect on a log rate
 * @param fastWidth the standard deviation of the log of the factor for fast lineages
 * @param burstCentre the mean of log k, the shape of an edge's duration
 * @param burstWidth its standard deviation
 * @param stemMean the mean time from the empty state to the root
 * @param errorWeight the second shape of the Beta(½, ·) prior on a rate of wrong calls
 * @param lossRate the rate of the Gamma(½, ·) prior on a loss rate
 */
public record Priors(
    double gainShape,
    double scaleShape,
    double scaleRate,
    double sparsity,
    double linkWidth,
    double fastWidth,
    double burstCentre,
    double burstWidth,
    double stemMean,
    double errorWeight,
    double lossRate) {
  /**
   * The priors of {@code accrue infer}. That of the fast factor is narrow: at a factor near 50 the
   * hidden trait acts as an unseen first feature, a second mode that chains seldom enter or leave.
   */
  public static final Priors DEFAULT = new Priors(0.7, 0.5, 1e-4, 0.25, 1.5, 0.5, 1, 2, 5, 25, 10);

  /** The least factor for fast lineages. Below it, "fast" and "slow" could trade places. */
  public static final double LEAST_FAST_FACTOR = 1.5;

  /** The two effects of a pair have a correlation that is uniform from 0 to this. */
  public static final double MOST_CORRELATION = 0.95;

  /** The first shape of the priors on error rates and on loss rates. */
  public static final double RARE_SHAPE = 0.5;

  /** The mean and the standard deviation of the log of the rate at which lineages change group. */
  public static final double SWITCH_CENTRE = -2;

  public static final double SWITCH_WIDTH = 2;
}

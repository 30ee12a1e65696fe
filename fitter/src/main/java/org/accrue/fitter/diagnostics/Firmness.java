package org.accrue.fitter.diagnostics;

/** What it takes to call a result firm. */
public final class Firmness {
  /**
   * The least probability of a firm ordering. An interval above 0.5 is not enough: where the data
   * say nothing, every replicate of a penalised fit can agree on 0.51.
   */
  public static final double STRONG = 0.75;

  /** With fewer replicates, an interval is just their range and covers less than 95%. */
  public static final int ENOUGH_REPLICATES = 39;

  /** Resamples of fewer observations differ too little to test anything. */
  public static final int ENOUGH_OBSERVATIONS = 10;

  /** Climbs to one optimum stop a little apart, by far less than this in any precedence. */
  public static final double SAME_OPTIMUM = 0.001;

  /** The least probability of a firm link. */
  public static final double LIKELY_LINK = 0.9;

  private Firmness() {}

  /** Returns whether a link is firm, given the probability of its kind and its R-hat. */
  public static boolean isFirmLink(double probability, double rhat) {
    return probability >= LIKELY_LINK && rhat <= Mixing.MOST_RHAT;
  }

  /** Returns whether an ordering is firm, given its probability and the low end of its interval. */
  public static boolean isFirm(double probability, double low) {
    return probability >= STRONG && low > 0.5;
  }
}

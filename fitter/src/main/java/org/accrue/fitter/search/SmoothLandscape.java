package org.accrue.fitter.search;

import org.accrue.fitter.kernel.Noise;
import org.accrue.fitter.likelihood.Likelihood;

/** Lets the annealer walk on any likelihood, shifting all its parameters at each step. */
public final class SmoothLandscape implements Landscape {
  private final Likelihood likelihood;
  private final boolean[] fixed;
  private final double[] current;
  private final double[] proposal;
  private final double[] best;

  /** Starts at a point, and leaves alone the parameters that are marked as fixed. */
  public SmoothLandscape(Likelihood likelihood, double[] start, boolean[] fixed) {
    this.likelihood = likelihood;
    this.fixed = fixed.clone();
    current = start.clone();
    proposal = start.clone();
    best = start.clone();
  }

  /** Returns the best point so far. */
  public double[] best() {
    return best.clone();
  }

  @Override
  public double start() {
    return likelihood.value(current);
  }

  @Override
  public double propose(long key) {
    for (int parameter = 0; parameter < current.length; parameter++) {
      if (!fixed[parameter]) {
        proposal[parameter] = current[parameter] + Noise.shift(Noise.unit(key, parameter));
      }
    }
    return likelihood.value(proposal);
  }

  @Override
  public void accept() {
    System.arraycopy(proposal, 0, current, 0, current.length);
  }

  @Override
  public void keep() {
    System.arraycopy(current, 0, best, 0, best.length);
  }
}

package org.accrue.fitter.likelihood.cube;

import java.util.Arrays;

/** The rates on one cube, laid out for the kernels, and the derivatives with respect to them. */
public final class CubeTable {
  /** By free feature and state; meaningless where the state holds the feature. */
  public final double[][] rate;

  /** The sum of the rates of all features, free or not. */
  public final double[] total;

  public final double[][] rateGradient;
  public final double[] totalGradient;

  /** The number of the cube that is held, or -1. */
  public int cube = -1;

  public int width;

  public CubeTable(int maxWidth) {
    rate = new double[maxWidth][1 << maxWidth];
    total = new double[1 << maxWidth];
    rateGradient = new double[maxWidth][1 << maxWidth];
    totalGradient = new double[1 << maxWidth];
  }

  public static double bytes(int maxWidth) {
    return Math.scalb(2.0 * (maxWidth + 1) * Double.BYTES, maxWidth);
  }

  public int states() {
    return 1 << width;
  }

  void clearGradient() {
    for (int bit = 0; bit < width; bit++) {
      Arrays.fill(rateGradient[bit], 0, states(), 0);
    }
    Arrays.fill(totalGradient, 0, states(), 0);
  }
}

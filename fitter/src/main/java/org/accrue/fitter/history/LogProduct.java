package org.accrue.fitter.history;

/** A sum of logs that takes a log only when the product nears the end of the range. */
public final class LogProduct {
  private double product = 1;
  private double logs;

  public void times(double factor) {
    double next = product * factor;
    if (next < 1e200 && next > 1e-200) {
      product = next;
    } else {
      logs += Math.log(product) + Math.log(factor);
      product = 1;
    }
  }

  public double log() {
    return logs + Math.log(product);
  }
}

package org.accrue.fitter.kernel;

import java.util.Arrays;

/**
 * A straight-line list of sums of products over numbered slots. All the index arithmetic of a sweep
 * is done once, when the program is built.
 */
public final class Program {
  /** Two entries a product: the first factor, and the second or its complement to end a sum. */
  int[] factors = new int[64];

  /** The slot of each sum, in order. */
  int[] targets = new int[16];

  int length;
  private int sums;

  /** Adds the product of two slots to the open sum. */
  public void addProduct(int first, int second) {
    if (length == factors.length) {
      factors = Arrays.copyOf(factors, 2 * length);
    }
    factors[length++] = first;
    factors[length++] = second;
  }

  /** Closes the open sum, which must have a term, and has it stored in a slot. */
  public void store(int slot) {
    if (sums == targets.length) {
      targets = Arrays.copyOf(targets, 2 * sums);
    }
    factors[length - 1] = ~factors[length - 1];
    targets[sums++] = slot;
  }

  /** Returns the number of products. */
  public int products() {
    return length / 2;
  }

  /** Works through the sums in order. */
  public void run(double[] values) {
    int[] code = factors;
    int next = 0;
    double sum = 0;
    for (int at = 0; at < length; at += 2) {
      int second = code[at + 1];
      sum += values[code[at]] * values[second ^ (second >> 31)];
      if (second < 0) {
        values[targets[next++]] = sum;
        sum = 0;
      }
    }
  }
}

package org.accrue.fitter.kernel;

/**
 * Sweeps over the subsets of {@code w} features, indexed by bit mask. {@code rate[j][s]} is the
 * rate of gaining feature j at state s, and is 0 where s holds j.
 *
 * <p>Every implementation adds its terms in the same order and never fuses a multiply with an add,
 * so all give the same bits.
 */
public interface CubeKernels {
  /** The entries past 2^w that {@link #addEdgeProducts} may read from its {@code above}. */
  int PADDING = 8;

  /** Subsets first: x(s) = scale(s) · (x(s) + Σ_{j in s} rate(s − j, j) · x(s − j)). */
  void ascend(int width, double[][] rate, double[] scale, double[] x);

  /** Supersets first: y(s) = scale(s) · (y(s) + Σ_{j not in s} rate(s, j) · y(s + j)). */
  void descend(int width, double[][] rate, double[] scale, double[] y);

  /** Adds below(s) · above(s + j) to sums[j][s]. Entries where s holds j are left meaningless. */
  void addEdgeProducts(int width, double[] below, double[] above, double[][] sums);

  /**
   * Adds A · B to the {@code rows} × {@code columns} matrix C. B and C are stored by rows, and A(r,
   * k) is {@code a[r * rowStride + k * innerStride]}.
   */
  void multiplyAdd(
      double[] c,
      double[] a,
      int rowStride,
      int innerStride,
      double[] b,
      int rows,
      int inner,
      int columns);

  /** Sets {@code out[r * columns + c]} to {@code left[r] * right[c]}. */
  void outer(double[] out, double[] left, int rows, double[] right, int columns);

  /**
   * Sets the row and column sums of the entrywise product of two matrices. A row is added up in
   * eight interleaved parts.
   */
  void foldProduct(
      double[] a, double[] b, int rows, int columns, double[] rowSums, double[] columnSums);
}

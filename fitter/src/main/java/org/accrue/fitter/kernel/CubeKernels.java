package org.accrue.fitter.kernel;

/**
 * Sweeps over the subsets of {@code w} features, indexed by bit mask. {@code rate[j][s]} is the
 * rate of gaining feature j at state s. It is not read where s holds j.
 *
 * <p>Every implementation adds its terms in the same order and never fuses a multiply with an add,
 * so all give the same bits.
 */
public interface CubeKernels {
  /** The states that the widest vector holds. */
  int BLOCK = 8;

  /** The entries past 2^w that {@link #addEdgeProducts} may read from its {@code above}. */
  int PADDING = BLOCK;

  /** The number of sweeps whose edge products are best added at once. */
  int BATCH = 4;

  /** Subsets first: x(s) = scale(s) · (x(s) + Σ_{j in s} rate(s − j, j) · x(s − j)). */
  void ascend(int width, double[][] rate, double[] scale, double[] x);

  /** Supersets first: y(s) = scale(s) · (y(s) + Σ_{j not in s} rate(s, j) · y(s + j)). */
  void descend(int width, double[][] rate, double[] scale, double[] y);

  /** Adds below(s) · above(s + j) to sums[j][s]. Entries where s holds j are left meaningless. */
  void addEdgeProducts(int width, double[] below, double[] above, double[][] sums);

  /** Does the same for {@code count} sweeps in turn, with fewer passes over the sums. */
  void addEdgeProducts(int width, double[][] below, double[][] above, int count, double[][] sums);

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

  /**
   * Sets {@code out[r * columns + c]} to {@code left[r] * right[c]}, unless that index has the bit
   * {@code skip}, which is 0 or at least {@link #BLOCK}. The number of columns is a power of two.
   */
  void outer(double[] out, double[] left, int rows, double[] right, int columns, int skip);

  /**
   * Sets the row and column sums of the entrywise product of two matrices, with entries skipped as
   * in {@link #outer}. A row is added up in eight interleaved parts.
   */
  void foldProduct(
      double[] a,
      double[] b,
      int rows,
      int columns,
      int skip,
      double[] rowSums,
      double[] columnSums);
}

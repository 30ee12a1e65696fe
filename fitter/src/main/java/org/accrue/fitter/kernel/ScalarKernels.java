package org.accrue.fitter.kernel;

import java.util.Arrays;

/** The sweeps without vectors: the fallback, and the order of terms that the others must keep. */
public class ScalarKernels implements CubeKernels {
  @Override
  public void ascend(int width, double[][] rate, double[] scale, double[] x) {
    for (int state = 0; state < 1 << width; state++) {
      double sum = x[state];
      for (int left = state; left != 0; ) {
        int feature = 31 - Integer.numberOfLeadingZeros(left);
        int source = state ^ (1 << feature);
        sum += rate[feature][source] * x[source];
        left ^= 1 << feature;
      }
      x[state] = sum * scale[state];
    }
  }

  @Override
  public void descend(int width, double[][] rate, double[] scale, double[] y) {
    int all = (1 << width) - 1;
    for (int state = all; state >= 0; state--) {
      double sum = y[state];
      for (int left = all ^ state; left != 0; ) {
        int feature = 31 - Integer.numberOfLeadingZeros(left);
        sum += rate[feature][state] * y[state | (1 << feature)];
        left ^= 1 << feature;
      }
      y[state] = sum * scale[state];
    }
  }

  @Override
  public void addEdgeProducts(int width, double[] below, double[] above, double[][] sums) {
    for (int feature = 0; feature < width; feature++) {
      int bit = 1 << feature;
      double[] sum = sums[feature];
      for (int state = 0; state < 1 << width; state = ((state | bit) + 1) & ~bit) {
        sum[state] += below[state] * above[state + bit];
      }
    }
  }

  @Override
  public void addEdgeProducts(
      int width, double[][] below, double[][] above, int count, double[][] sums) {
    for (int sweep = 0; sweep < count; sweep++) {
      addEdgeProducts(width, below[sweep], above[sweep], sums);
    }
  }

  @Override
  public void multiplyAdd(
      double[] c,
      double[] a,
      int rowStride,
      int innerStride,
      double[] b,
      int rows,
      int inner,
      int columns) {
    for (int row = 0; row < rows; row++) {
      for (int k = 0; k < inner; k++) {
        double factor = a[row * rowStride + k * innerStride];
        for (int column = 0; column < columns; column++) {
          c[row * columns + column] += factor * b[k * columns + column];
        }
      }
    }
  }

  @Override
  public void outer(double[] out, double[] left, int rows, double[] right, int columns, int skip) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        if (((row * columns + column) & skip) == 0) {
          out[row * columns + column] = left[row] * right[column];
        }
      }
    }
  }

  @Override
  public void foldProduct(
      double[] a,
      double[] b,
      int rows,
      int columns,
      int skip,
      double[] rowSums,
      double[] columnSums) {
    Arrays.fill(columnSums, 0, columns, 0);
    for (int row = 0; row < rows; row++) {
      double sum = 0;
      for (int first = 0; first < Math.min(BLOCK, columns); first++) {
        double part = 0;
        for (int column = first; column < columns; column += BLOCK) {
          int at = row * columns + column;
          double product = (at & skip) == 0 ? a[at] * b[at] : 0;
          part += product;
          columnSums[column] += product;
        }
        sum += part;
      }
      rowSums[row] = sum;
    }
  }
}

package org.accrue.fitter.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The sweeps on the JDK's vector API. States go in blocks of eight: edges between blocks are vector
 * operations, and the twelve edges inside a block are written out.
 */
final class VectorKernels extends ScalarKernels {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = DOUBLES.length();
  private static final int BLOCK_BITS = Integer.numberOfTrailingZeros(BLOCK);

  VectorKernels() {
    if (LANES < 2 || LANES > BLOCK) {
      throw new UnsupportedOperationException("vectors of " + LANES + " do not fill a block");
    }
  }

  @Override
  public void ascend(int width, double[][] rate, double[] scale, double[] x) {
    if (width < BLOCK_BITS) {
      super.ascend(width, rate, scale, x);
      return;
    }
    for (int block = 0; block < 1 << width; block += BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += LANES) {
        addFromBelow(rate, x, block + lane, block);
      }
      ascendBlock(rate[0], rate[1], rate[2], scale, x, block);
    }
  }

  private static void addFromBelow(double[][] rate, double[] x, int at, int features) {
    DoubleVector sum = load(x, at);
    for (int left = features; left != 0; ) {
      int feature = 31 - Integer.numberOfLeadingZeros(left);
      int source = at ^ (1 << feature);
      sum = sum.add(load(rate[feature], source).mul(load(x, source)));
      left ^= 1 << feature;
    }
    sum.intoArray(x, at);
  }

  private static void ascendBlock(
      double[] r0, double[] r1, double[] r2, double[] scale, double[] x, int s) {
    double x0 = x[s] * scale[s];
    double x1 = (x[s + 1] + r0[s] * x0) * scale[s + 1];
    double x2 = (x[s + 2] + r1[s] * x0) * scale[s + 2];
    double x3 = (x[s + 3] + r1[s + 1] * x1 + r0[s + 2] * x2) * scale[s + 3];
    double x4 = (x[s + 4] + r2[s] * x0) * scale[s + 4];
    double x5 = (x[s + 5] + r2[s + 1] * x1 + r0[s + 4] * x4) * scale[s + 5];
    double x6 = (x[s + 6] + r2[s + 2] * x2 + r1[s + 4] * x4) * scale[s + 6];
    x[s + 7] = (x[s + 7] + r2[s + 3] * x3 + r1[s + 5] * x5 + r0[s + 6] * x6) * scale[s + 7];
    x[s] = x0;
    x[s + 1] = x1;
    x[s + 2] = x2;
    x[s + 3] = x3;
    x[s + 4] = x4;
    x[s + 5] = x5;
    x[s + 6] = x6;
  }

  @Override
  public void descend(int width, double[][] rate, double[] scale, double[] y) {
    if (width < BLOCK_BITS) {
      super.descend(width, rate, scale, y);
      return;
    }
    int last = (1 << width) - BLOCK;
    for (int block = last; block >= 0; block -= BLOCK) {
      for (int lane = 0; lane < BLOCK; lane += LANES) {
        addFromAbove(rate, y, block + lane, last ^ block);
      }
      descendBlock(rate[0], rate[1], rate[2], scale, y, block);
    }
  }

  private static void addFromAbove(double[][] rate, double[] y, int at, int features) {
    DoubleVector sum = load(y, at);
    for (int left = features; left != 0; ) {
      int feature = 31 - Integer.numberOfLeadingZeros(left);
      sum = sum.add(load(rate[feature], at).mul(load(y, at | (1 << feature))));
      left ^= 1 << feature;
    }
    sum.intoArray(y, at);
  }

  private static void descendBlock(
      double[] r0, double[] r1, double[] r2, double[] scale, double[] y, int s) {
    double y7 = y[s + 7] * scale[s + 7];
    double y6 = (y[s + 6] + r0[s + 6] * y7) * scale[s + 6];
    double y5 = (y[s + 5] + r1[s + 5] * y7) * scale[s + 5];
    double y4 = (y[s + 4] + r1[s + 4] * y6 + r0[s + 4] * y5) * scale[s + 4];
    double y3 = (y[s + 3] + r2[s + 3] * y7) * scale[s + 3];
    double y2 = (y[s + 2] + r2[s + 2] * y6 + r0[s + 2] * y3) * scale[s + 2];
    double y1 = (y[s + 1] + r2[s + 1] * y5 + r1[s + 1] * y3) * scale[s + 1];
    y[s] = (y[s] + r2[s] * y4 + r1[s] * y2 + r0[s] * y1) * scale[s];
    y[s + 1] = y1;
    y[s + 2] = y2;
    y[s + 3] = y3;
    y[s + 4] = y4;
    y[s + 5] = y5;
    y[s + 6] = y6;
    y[s + 7] = y7;
  }

  @Override
  public void addEdgeProducts(int width, double[] below, double[] above, double[][] sums) {
    if (width < BLOCK_BITS) {
      super.addEdgeProducts(width, below, above, sums);
      return;
    }
    for (int feature = 0; feature < width; feature++) {
      addEdgeProducts(1 << width, 1 << feature, below, above, sums[feature]);
    }
  }

  private static void addEdgeProducts(
      int states, int bit, double[] below, double[] above, double[] sum) {
    int skip = bit < LANES ? 0 : bit;
    for (int at = 0; at < states; at = ((at | skip) + LANES) & ~skip) {
      load(sum, at).add(load(below, at).mul(load(above, at + bit))).intoArray(sum, at);
    }
  }

  @Override
  public void addEdgeProducts(
      int width, double[][] below, double[][] above, int count, double[][] sums) {
    if (width < BLOCK_BITS || count != BATCH) {
      super.addEdgeProducts(width, below, above, count, sums);
      return;
    }
    int all = (1 << width) - 1;
    for (int at = 0; at < all; at += LANES) {
      addBatch(below, above, at, all ^ at, sums);
    }
  }

  private static void addBatch(
      double[][] below, double[][] above, int at, int features, double[][] sums) {
    DoubleVector first = load(below[0], at);
    DoubleVector second = load(below[1], at);
    DoubleVector third = load(below[2], at);
    DoubleVector fourth = load(below[3], at);
    double[] a0 = above[0];
    double[] a1 = above[1];
    double[] a2 = above[2];
    double[] a3 = above[3];
    for (int left = features; left != 0; left &= left - 1) {
      double[] sum = sums[Integer.numberOfTrailingZeros(left)];
      int target = at + Integer.lowestOneBit(left);
      load(sum, at)
          .add(first.mul(load(a0, target)))
          .add(second.mul(load(a1, target)))
          .add(third.mul(load(a2, target)))
          .add(fourth.mul(load(a3, target)))
          .intoArray(sum, at);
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
    if (columns % LANES != 0 || rows % 4 != 0) {
      super.multiplyAdd(c, a, rowStride, innerStride, b, rows, inner, columns);
      return;
    }
    for (int column = 0; column < columns; column += LANES) {
      for (int row = 0; row < rows; row += 4) {
        multiplyFourRows(c, a, rowStride, innerStride, b, row, inner, column, columns);
      }
    }
  }

  private static void multiplyFourRows(
      double[] c,
      double[] a,
      int rowStride,
      int innerStride,
      double[] b,
      int row,
      int inner,
      int column,
      int columns) {
    int at = row * columns + column;
    DoubleVector first = load(c, at);
    DoubleVector second = load(c, at + columns);
    DoubleVector third = load(c, at + 2 * columns);
    DoubleVector fourth = load(c, at + 3 * columns);
    for (int k = 0; k < inner; k++) {
      DoubleVector right = load(b, k * columns + column);
      int left = row * rowStride + k * innerStride;
      first = first.add(right.mul(a[left]));
      second = second.add(right.mul(a[left + rowStride]));
      third = third.add(right.mul(a[left + 2 * rowStride]));
      fourth = fourth.add(right.mul(a[left + 3 * rowStride]));
    }
    first.intoArray(c, at);
    second.intoArray(c, at + columns);
    third.intoArray(c, at + 2 * columns);
    fourth.intoArray(c, at + 3 * columns);
  }

  @Override
  public void outer(double[] out, double[] left, int rows, double[] right, int columns, int skip) {
    if (columns % LANES != 0) {
      super.outer(out, left, rows, right, columns, skip);
      return;
    }
    for (int row = 0; row < rows; row++) {
      if ((row * columns & skip) == 0) {
        scaleRow(out, row * columns, left[row], right, columns, skip & (columns - 1));
      }
    }
  }

  private static void scaleRow(
      double[] out, int at, double factor, double[] row, int columns, int skip) {
    for (int column = 0; column < columns; column = ((column | skip) + LANES) & ~skip) {
      load(row, column).mul(factor).intoArray(out, at + column);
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
    if (columns % BLOCK != 0) {
      super.foldProduct(a, b, rows, columns, skip, rowSums, columnSums);
      return;
    }
    Arrays.fill(columnSums, 0, columns, 0);
    double[] parts = new double[BLOCK];
    for (int row = 0; row < rows; row++) {
      if ((row * columns & skip) != 0) {
        rowSums[row] = 0;
        continue;
      }
      for (int first = 0; first < BLOCK; first += LANES) {
        foldPart(a, b, row * columns, first, columns, skip & (columns - 1), parts, columnSums);
      }
      double sum = 0;
      for (double part : parts) {
        sum += part;
      }
      rowSums[row] = sum;
    }
  }

  private static void foldPart(
      double[] a,
      double[] b,
      int at,
      int first,
      int columns,
      int skip,
      double[] parts,
      double[] columnSums) {
    DoubleVector part = DoubleVector.zero(DOUBLES);
    for (int column = first; column < columns; column = ((column | skip) + BLOCK) & ~skip) {
      DoubleVector product = load(a, at + column).mul(load(b, at + column));
      part = part.add(product);
      load(columnSums, column).add(product).intoArray(columnSums, column);
    }
    part.intoArray(parts, first);
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(DOUBLES, values, at);
  }
}

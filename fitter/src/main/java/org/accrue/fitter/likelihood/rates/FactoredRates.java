package org.accrue.fitter.likelihood.rates;

import java.util.Arrays;
import java.util.BitSet;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.likelihood.cube.CubeTable;
import org.accrue.fitter.likelihood.cube.Cubes;
import org.accrue.fitter.model.Terms;

/**
 * Orders 1 and 2 without a table of states. Split a cube's bits into a high and a low half; then
 * r(s, i) = high(s, i) · low(s, i), where each factor has only about √2^w rows. The total rates
 * over all L features are the matrix product of the two, and so are the derivatives. Memory is then
 * independent of L · 2^w, and the time goes into vector multiply-adds.
 */
final class FactoredRates implements Rates {
  /** One factor, as {@code mask * stride + feature}, and the derivative by its logarithm. */
  private final class Half {
    final double[] value;
    final double[] gradient;
    final double[] column;
    int firstBit;
    int bits;

    Half(int maxBits) {
      value = new double[stride << maxBits];
      gradient = new double[stride << maxBits];
      column = new double[1 << maxBits];
    }

    int rows() {
      return 1 << bits;
    }

    /** Fills the rows from row 0 by doubling. */
    void expand(int[] free) {
      for (int bit = 0; bit < bits; bit++) {
        double[] factor = factors[free[firstBit + bit]];
        for (int at = 0, half = stride << bit; at < half; at += stride) {
          for (int feature = 0; feature < features; feature++) {
            value[half + at + feature] = value[at + feature] * factor[feature];
          }
        }
      }
    }

    /** The reverse of {@link #expand}: leaves the sum of all rows in row 0. */
    void collapse(int[] free) {
      for (int bit = bits - 1; bit >= 0; bit--) {
        double[] sum = factorGradient[free[firstBit + bit]];
        for (int at = 0, half = stride << bit; at < half; at += stride) {
          for (int feature = 0; feature < features; feature++) {
            double part = gradient[half + at + feature];
            sum[feature] += part;
            gradient[at + feature] += part;
          }
        }
      }
    }

    void readColumn(int feature) {
      for (int row = 0; row < rows(); row++) {
        column[row] = value[row * stride + feature];
      }
    }

    void addColumn(int feature) {
      for (int row = 0; row < rows(); row++) {
        gradient[row * stride + feature] += column[row];
      }
    }

    /** Sets the derivative that comes through the total rates. */
    void pullTotals(double[] totalGradient, int rowStride, int innerStride, Half other) {
      int length = rows() * stride;
      Arrays.fill(gradient, 0, length, 0);
      kernels.multiplyAdd(
          gradient,
          totalGradient,
          rowStride,
          innerStride,
          other.value,
          rows(),
          other.rows(),
          stride);
      for (int at = 0; at < length; at++) {
        gradient[at] *= value[at];
      }
    }
  }

  private final Cubes cubes;
  private final CubeKernels kernels;
  private final boolean pairwise;
  private final int features;
  private final int stride;
  private final double[] baseRates;
  private final double[] baseGradient;

  /** What holding a feature multiplies each rate by: 0 for its own. */
  private final double[][] factors;

  private final double[][] factorGradient;
  private final Half high;
  private final Half low;
  private final double[] lowByFeature;
  private int expanded = -1;

  FactoredRates(Cubes cubes, Terms terms, CubeKernels kernels) {
    this.cubes = cubes;
    this.kernels = kernels;
    pairwise = terms.order() == 2;
    features = terms.features();
    stride = (features + 7) & ~7;
    baseRates = new double[features];
    baseGradient = new double[features];
    factors = new double[features][features];
    factorGradient = new double[features][features];
    int maxBits = lowBits(cubes.maxWidth());
    high = new Half(maxBits);
    low = new Half(maxBits);
    lowByFeature = new double[features << maxBits];
  }

  private static int lowBits(int width) {
    return Math.max(Math.min(width, 3), (width + 1) / 2);
  }

  @Override
  public void set(double[] x) {
    expanded = -1;
    Arrays.fill(baseGradient, 0);
    for (int held = 0; held < features; held++) {
      baseRates[held] = Math.exp(x[held]);
      for (int feature = 0; feature < features; feature++) {
        factors[held][feature] = pairwise ? Math.exp(x[(1 + held) * features + feature]) : 1;
      }
      factors[held][held] = 0;
      Arrays.fill(factorGradient[held], 0);
    }
  }

  private void expand(CubeTable table) {
    if (expanded == table.cube) {
      return;
    }
    expanded = table.cube;
    low.bits = lowBits(table.width);
    high.firstBit = low.bits;
    high.bits = table.width - low.bits;
    Arrays.fill(low.value, 0, features, 1);
    System.arraycopy(baseRates, 0, high.value, 0, features);
    BitSet base = cubes.get(table.cube).base();
    for (int held = base.nextSetBit(0); held >= 0; held = base.nextSetBit(held + 1)) {
      for (int feature = 0; feature < features; feature++) {
        high.value[feature] *= factors[held][feature];
      }
    }
    low.expand(cubes.free(table.cube));
    high.expand(cubes.free(table.cube));
  }

  @Override
  public void fill(CubeTable table) {
    expand(table);
    int columns = low.rows();
    for (int mask = 0; mask < columns; mask++) {
      for (int feature = 0; feature < features; feature++) {
        lowByFeature[feature * columns + mask] = low.value[mask * stride + feature];
      }
    }
    Arrays.fill(table.total, 0, table.states(), 0);
    kernels.multiplyAdd(
        table.total, high.value, stride, 1, lowByFeature, high.rows(), features, columns);
    int[] free = cubes.free(table.cube);
    for (int bit = 0; bit < free.length; bit++) {
      high.readColumn(free[bit]);
      low.readColumn(free[bit]);
      kernels.outer(table.rate[bit], high.column, high.rows(), low.column, columns, skip(bit));
    }
  }

  /** States that hold a feature have no rate for it. Within a block they get a 0 instead. */
  private static int skip(int bit) {
    return (1 << bit) & -CubeKernels.BLOCK;
  }

  @Override
  public void pull(CubeTable table) {
    expand(table);
    high.pullTotals(table.totalGradient, low.rows(), 1, low);
    low.pullTotals(table.totalGradient, 1, low.rows(), high);
    int[] free = cubes.free(table.cube);
    for (int bit = 0; bit < free.length; bit++) {
      kernels.foldProduct(
          table.rateGradient[bit],
          table.rate[bit],
          high.rows(),
          low.rows(),
          skip(bit),
          high.column,
          low.column);
      high.addColumn(free[bit]);
      low.addColumn(free[bit]);
    }
    low.collapse(free);
    high.collapse(free);
    OrderTable.add(high.gradient, 0, baseGradient, 0, features);
    BitSet base = cubes.get(table.cube).base();
    for (int held = base.nextSetBit(0); held >= 0; held = base.nextSetBit(held + 1)) {
      OrderTable.add(high.gradient, 0, factorGradient[held], 0, features);
    }
  }

  @Override
  public void gradient(double[] gradient) {
    System.arraycopy(baseGradient, 0, gradient, 0, features);
    for (int held = 0; pairwise && held < features; held++) {
      System.arraycopy(factorGradient[held], 0, gradient, (1 + held) * features, features);
    }
  }
}

package org.accrue.fitter.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.Cases;
import org.junit.jupiter.api.Test;

/**
 * The likelihood tests hold the scalar kernels to dense matrices; these hold vectors to scalars.
 */
class CubeKernelsTest {
  private final CubeKernels scalar = Kernels.cubes(false);
  private final CubeKernels vector = Kernels.cubes(true);

  @Test
  void theTestsRunWithVectors() {
    assertThat(vector).isNotExactlyInstanceOf(ScalarKernels.class);
  }

  @Property(tries = 60, seed = "3")
  void sweepsGiveTheSameBits(@ForAll long seed, @ForAll @IntRange(max = 12) int width) {
    assertThat(sweeps(vector, seed, width)).isDeepEqualTo(sweeps(scalar, seed, width));
  }

  private static double[][] sweeps(CubeKernels kernels, long seed, int width) {
    Random random = new Random(seed);
    int states = 1 << width;
    double[][] rate = new double[width][];
    Arrays.setAll(rate, bit -> random.doubles(states).toArray());
    double[] scale = random.doubles(states).toArray();
    double[][] results = new double[width + 2][states];
    results[width] = random.doubles(states).toArray();
    results[width + 1] = random.doubles(states + (long) CubeKernels.PADDING).toArray();
    kernels.ascend(width, rate, scale, results[width]);
    kernels.descend(width, rate, scale, results[width + 1]);
    kernels.addEdgeProducts(width, results[width], results[width + 1], results);
    for (int count = 1; count <= CubeKernels.BATCH; count++) {
      double[][] below = new double[CubeKernels.BATCH][];
      double[][] above = new double[CubeKernels.BATCH][];
      Arrays.setAll(below, sweep -> random.doubles(states).toArray());
      Arrays.setAll(above, sweep -> random.doubles(results[width + 1].length).toArray());
      kernels.addEdgeProducts(width, below, above, count, results);
    }
    for (int bit = 0; bit < width; bit++) {
      for (int state = 0; state < states; state++) {
        results[bit][state] *= 1 - ((state >> bit) & 1);
      }
    }
    return results;
  }

  @Property(tries = 100, seed = "4")
  void matrixProductsGiveTheSameBits(@ForAll long seed) {
    assertThat(products(vector, seed)).isDeepEqualTo(products(scalar, seed));
  }

  private static double[][] products(CubeKernels kernels, long seed) {
    Random random = new Random(seed);
    int rows = 1 << random.nextInt(6);
    int inner = 1 + random.nextInt(20);
    int columns = 1 << random.nextInt(7);
    double[] product = Cases.normal(random, rows * columns, 1);
    double[] left = Cases.normal(random, rows * inner, 1);
    double[] right = Cases.normal(random, inner * columns, 1);
    kernels.multiplyAdd(product, left, inner, 1, right, rows, inner, columns);
    kernels.multiplyAdd(product, left, 1, rows, right, rows, inner, columns);
    double[] outer = new double[product.length];
    int skip = (1 << random.nextInt(9)) & -CubeKernels.BLOCK;
    kernels.outer(outer, left, rows, right, columns, skip);
    double[] rowSums = new double[rows];
    double[] columnSums = new double[columns];
    double[] other = Cases.normal(random, product.length, 1);
    kernels.foldProduct(product, other, rows, columns, skip, rowSums, columnSums);
    return new double[][] {product, outer, rowSums, columnSums};
  }
}

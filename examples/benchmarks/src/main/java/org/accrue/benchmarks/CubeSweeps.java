package org.accrue.benchmarks;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.kernel.Kernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The sweep behind every gradient and tree message, on one cube. */
@State(Scope.Thread)
public class CubeSweeps {
  @Param({"10", "20"})
  public int width;

  @Param({"false", "true"})
  public boolean vectors;

  private CubeKernels kernels = Kernels.cubes(false);
  private double[][] rate = new double[0][];
  private double[] scale = new double[0];
  private double[] values = new double[0];

  @Setup
  public void fill() {
    kernels = Kernels.cubes(vectors);
    rate = new double[width][1 << width];
    scale = new double[1 << width];
    values = new double[1 << width];
    Arrays.fill(scale, 1.0 / width);
    Arrays.stream(rate).forEach(row -> Arrays.fill(row, 0.5));
  }

  @Benchmark
  public double doubleEdges(Work work) {
    Arrays.fill(values, 1);
    kernels.descend(width, rate, scale, values);
    work.units += (long) width << (width - 1);
    return values[0];
  }
}

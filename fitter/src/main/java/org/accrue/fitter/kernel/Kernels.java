package org.accrue.fitter.kernel;

import java.util.Arrays;
import java.util.Optional;

/** Picks the vector kernels where the JVM has the module {@code jdk.incubator.vector}. */
public final class Kernels {
  private Kernels() {}

  /** Returns the fastest sweeps at hand, or the scalar ones if vectors are not wanted. */
  public static CubeKernels cubes(boolean vectors) {
    Optional<CubeKernels> fast =
        vectors ? load("VectorKernels", CubeKernels.class) : Optional.empty();
    return fast.orElse(new ScalarKernels());
  }

  /** Returns the kernels for lanes of proposals, if vectors are wanted and at hand. */
  public static Optional<LaneKernels> lanes(boolean vectors) {
    return vectors ? load("VectorLanes", LaneKernels.class) : Optional.empty();
  }

  /**
   * Calls the lane kernels of model F on a tiny problem that takes every branch. With the
   * launcher's flags that gets them compiled, on a spare thread, before there is anything to
   * anneal.
   */
  public static void warmUp(LaneKernels kernels) {
    int[] rowStarts = {0, 3, 3, 8, 9, 16, 24};
    float[] cutoffs = new float[24];
    Arrays.fill(cutoffs, 1.5f);
    float[] values = new float[cutoffs.length * kernels.lanes()];
    int[] keys = new int[2 * kernels.lanes()];
    Program program = new Program();
    for (int slot = 0; slot < cutoffs.length; slot++) {
      program.addProduct(slot, 0);
      if (slot % 4 != 1) {
        program.store(slot);
      }
    }
    for (int call = 0; call < 64; call++) {
      kernels.perturb(values, keys, cutoffs, cutoffs);
      kernels.normalise(values, rowStarts);
      kernels.run(values, program);
    }
  }

  // By name, since these classes cannot be linked without the module.
  private static <T> Optional<T> load(String name, Class<T> type) {
    try {
      Class<?> found = Class.forName(Kernels.class.getPackageName() + "." + name);
      return Optional.of(type.cast(found.getDeclaredConstructor().newInstance()));
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }
}

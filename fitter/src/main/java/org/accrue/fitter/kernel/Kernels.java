package org.accrue.fitter.kernel;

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

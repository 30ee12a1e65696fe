package org.accrue.pipeline.cli.option;

import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.method.Method;

/**
 * Loads {@code jdk.incubator.vector} while the options and inputs are read. Naming it on the JVM's
 * command line instead would print a warning at every start, and give up the archived module graph.
 * The jar's manifest opens the JDK's own loader to this class; where that fails, the scalar kernels
 * give the same answers.
 */
final class VectorModule extends Thread {
  private final boolean annealing;

  private VectorModule(boolean annealing) {
    super("accrue-vectors");
    this.annealing = annealing;
    setDaemon(true);
  }

  /** Starts to load; if the command is sure to anneal, also to compile the kernels for that. */
  static VectorModule startLoading(boolean annealing) {
    VectorModule loader = new VectorModule(annealing);
    loader.start();
    return loader;
  }

  @Override
  public void run() {
    if (!wanted()) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException | RuntimeException e) {
      // Not run from the jar, or a JVM without the module.
    }
    if (annealing) {
      warmUp();
    }
  }

  /** Waits until a method can start, and returns whether it should use vectors if there are any. */
  boolean await(Method method) throws InterruptedException {
    join();
    if (method == Method.PAPER && !annealing) {
      warmUp();
    }
    return wanted();
  }

  private static void warmUp() {
    Kernels.lanes(wanted()).ifPresent(Kernels::warmUp);
  }

  private static boolean wanted() {
    return !"false".equals(System.getProperty("accrue.vectors"));
  }
}

package org.accrue.benchmarks;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks and prints the table of docs/performance.md. */
public final class KernelTable {
  private static final Map<String, String> NAMES =
      Map.of(
          "AnnealingKernels.doubleEdgesExactly", "Edge updates: one exact proposal",
          "AnnealingKernels.floatEdgesInLanes", "Edge updates: proposals in lanes of floats",
          "CubeSweeps.doubleEdges", "Edge updates: a %s sweep of width %s",
          "TreeGradient.doubleEdges", "Edge updates: a tree gradient, 1,000 tips × 10 features",
          "MachineLimits.floatMultiplyAdds", "Limit: float multiply-adds in registers",
          "MachineLimits.floatsReadFromHalfAMegabyte", "Limit: floats read from 512 KB",
          "MachineLimits.floatsReadFromMemory", "Limit: floats read from 512 MB");

  private KernelTable() {}

  public static void main(String[] arguments) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.forks(1).warmupIterations(3).measurementIterations(4).verbosity(VerboseMode.SILENT);
    options.warmupTime(TimeValue.seconds(1)).measurementTime(TimeValue.seconds(1));
    System.out.println("| Benchmark, one core | Billions a second |\n|---|---|");
    for (RunResult result : new Runner(options.build()).run()) {
      BenchmarkParams run = result.getParams();
      String name =
          Objects.requireNonNull(
              NAMES.get(run.getBenchmark().replace("org.accrue.benchmarks.", "")));
      if (!run.getParamsKeys().isEmpty()) {
        String kind = Boolean.parseBoolean(run.getParam("vectors")) ? "vector" : "scalar";
        name = name.formatted(kind, run.getParam("width"));
      }
      double rate = Objects.requireNonNull(result.getSecondaryResults().get("units")).getScore();
      System.out.printf(Locale.ROOT, "| %s | %.1f |%n", name, rate / 1e9);
    }
  }
}

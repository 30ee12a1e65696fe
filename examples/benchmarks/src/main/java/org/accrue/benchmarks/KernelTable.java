package org.accrue.benchmarks;

import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks and prints the table of docs/performance.md. */
public final class KernelTable {
  private KernelTable() {}

  public static void main(String[] arguments) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.forks(1).warmupIterations(3).measurementIterations(4).verbosity(VerboseMode.SILENT);
    options.warmupTime(TimeValue.seconds(1)).measurementTime(TimeValue.seconds(1));
    System.out.println("| Benchmark, one core | Billions a second |\n|---|---|");
    for (RunResult result : new Runner(options.build()).run()) {
      StringBuilder name =
          new StringBuilder(
              result.getParams().getBenchmark().replace("org.accrue.benchmarks.", ""));
      for (String key : result.getParams().getParamsKeys()) {
        name.append(", ").append(key).append(' ').append(result.getParams().getParam(key));
      }
      double rate = Objects.requireNonNull(result.getSecondaryResults().get("units")).getScore();
      System.out.printf(Locale.ROOT, "| %s | %.1f |%n", name, rate / 1e9);
    }
  }
}

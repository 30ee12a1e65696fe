package org.accrue.pipeline.cli.option;

import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.pipeline.cli.console.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that fits. */
public final class SearchOptions {
  private final VectorModule vectors;

  @Option(
      names = "--seed",
      order = 10,
      paramLabel = "N",
      description = "The seed of the search and the bootstrap. Default: 1.")
  public long seed = 1;

  @Option(
      names = "--rate",
      order = 11,
      paramLabel = "X",
      description =
          "What the annealing temperature is divided by at each step. Default: 1.001 (13,823 steps) for the paper's method; the others anneal briefly before they climb.")
  public @Nullable Double rate;

  @Option(
      names = "--threads",
      order = 12,
      paramLabel = "N",
      description = "The most threads to use. No result depends on it. Default: all processors.")
  @Nullable Integer threads;

  public SearchOptions(boolean annealing) {
    vectors = VectorModule.startLoading(annealing);
  }

  public FitOptions options(Method method, Console console) throws InterruptedException {
    FitOptions options = FitOptions.of(method).withSeed(seed).withProgress(console.progress());
    if (rate != null) {
      options = MethodOptions.checked("--rate", options::withRate, rate);
    }
    if (threads != null) {
      options = MethodOptions.checked("--threads", options::withThreads, threads);
    }
    return options.withVectors(vectors.await(method));
  }
}

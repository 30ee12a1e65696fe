package org.accrue.benchmarks;

import java.util.Locale;
import java.util.stream.IntStream;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.posterior.Posterior;

/** Whether the intervals of {@code accrue infer} cover on 40 common features and 1,000 tips. */
public final class WideStudy {
  /** About how many features a tip has, in each data set. */
  private static final int[] GAINS = {24, 24, 30};

  private WideStudy() {}

  /** Prints a row for each data set. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Seed | Widest tip | Coverage | Width | Error | Orderings not settled, of 780 |\n|---|---|---|---|---|---|");
    for (int seed = 1; seed <= GAINS.length; seed++) {
      PosteriorTrial trial =
          new PosteriorTrial(PosteriorTrial.Truth.SPARSE, 1000, 40, 20, GAINS[seed - 1], seed);
      Posterior posterior =
          PosteriorTrial.infer(
              trial.data, Priors.DEFAULT, 1, Runtime.getRuntime().availableProcessors());
      int widest =
          IntStream.range(0, trial.data.nodes())
              .filter(trial.data::isTip)
              .map(tip -> trial.data.calls(tip).width())
              .max()
              .orElseThrow();
      long open =
          posterior.links().stream()
              .filter(pair -> !posterior.mixing(pair.first(), pair.second()).isSettled())
              .count();
      double[] figures = trial.judge(posterior);
      System.out.printf(
          Locale.ROOT,
          "| %d | %d | %.1f | %.2f | %.3f | %d |%n",
          seed,
          widest,
          figures[0],
          figures[1],
          figures[2],
          open);
    }
  }
}

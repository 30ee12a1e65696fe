package org.accrue.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.posterior.Link;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.posterior.PosteriorChecks;
import org.accrue.fitter.summary.Pathways;

/** Whether the intervals of {@code accrue infer} cover, and whether its links are real. */
public final class PosteriorStudy {
  private static final int SETS = 5;
  private static final int FEATURES = 8;
  private static final int LINKS = 6;
  private static final double GAINS = 2.5;

  private PosteriorStudy() {}

  /** Prints a row for each truth and size, and one for all. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Truth | Tips | Coverage | Width | Error | Error of `tree` | True links found | False links | Settled |\n|---|---|---|---|---|---|---|---|---|");
    List<double[]> all = new ArrayList<>();
    int design = 0;
    for (int tips : new int[] {500, 1000}) {
      for (PosteriorTrial.Truth truth : PosteriorTrial.Truth.values()) {
        int before = SETS * design++;
        List<double[]> trials = Trial.each(SETS, seed -> measure(truth, tips, before + seed));
        all.addAll(trials);
        print(truth.label + " | " + tips, trials);
      }
    }
    print("All | ", all);
  }

  private static double[] measure(PosteriorTrial.Truth truth, int tips, int seed) {
    PosteriorTrial trial = new PosteriorTrial(truth, tips, FEATURES, LINKS, GAINS, seed);
    Posterior posterior = PosteriorTrial.infer(trial.data, Priors.DEFAULT, 1, 1);
    Pathways peer =
        Pathways.of(Fitter.fit(trial.data, FitOptions.of(Method.TREE).withThreads(1)).model());
    Pathways real = Pathways.of(trial.model);
    double[] figures = Arrays.copyOf(trial.judge(posterior), 8);
    for (Link pair : posterior.links()) {
      figures[3] +=
          Math.abs(
                  peer.precedence(pair.first(), pair.second())
                      - real.precedence(pair.first(), pair.second()))
              / posterior.links().size();
      if (truth != PosteriorTrial.Truth.DENSE) {
        boolean linked = trial.isLinked(pair.first(), pair.second());
        figures[linked ? 4 : 6] += pair.probability() >= Firmness.LIKELY_LINK ? 1 : 0;
        figures[5] += linked ? 1 : 0;
      }
    }
    figures[7] = PosteriorChecks.of(posterior, false).isEmpty() ? 1 : 0;
    return figures;
  }

  private static void print(String name, List<double[]> trials) {
    long[] sums =
        IntStream.range(0, 8)
            .mapToLong(at -> (long) trials.stream().mapToDouble(trial -> trial[at]).sum())
            .toArray();
    System.out.println(
        String.join(
            " | ",
            "| " + name,
            Trial.meanAndError(trials, 0, "%.1f"),
            Trial.meanAndError(trials, 1, "%.2f"),
            Trial.meanAndError(trials, 2, "%.3f"),
            Trial.meanAndError(trials, 3, "%.3f"),
            sums[5] == 0 ? "" : sums[4] + " of " + sums[5],
            sums[5] == 0 ? "" : "" + sums[6],
            sums[7] + " of " + trials.size() + " |"));
  }
}

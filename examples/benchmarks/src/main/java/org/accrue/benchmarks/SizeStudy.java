package org.accrue.benchmarks;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.summary.Pathways;

/** What {@code accrue infer} can learn from trees of several sizes. */
public final class SizeStudy {
  private static final int SETS = 8;
  private static final int FEATURES = 6;
  private static final int LINKS = 3;
  private static final double GAINS = 2;

  private SizeStudy() {}

  /** Prints a row for each size. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Genomes | Gains of a feature (median) | Width of an interval | Clear orderings that are firm | Firm orderings that are wrong | Links found |\n|---|---|---|---|---|---|");
    for (int tips : new int[] {50, 150, 500, 1500}) {
      List<double[]> trials = Trial.each(SETS, seed -> measure(tips, 300 + seed));
      System.out.printf(
          Locale.ROOT,
          "| %d | %d | %.2f | %d of %d | %d | %d of %d |%n",
          tips,
          Trial.sum(trials, 0) / SETS,
          trials.stream().mapToDouble(trial -> trial[1]).sum() / SETS,
          Trial.sum(trials, 2),
          Trial.sum(trials, 3),
          Trial.sum(trials, 4),
          Trial.sum(trials, 5),
          SETS * LINKS);
    }
  }

  private static double[] measure(int tips, int seed) {
    PosteriorTrial trial =
        new PosteriorTrial(PosteriorTrial.Truth.SPARSE, tips, FEATURES, LINKS, GAINS, seed);
    Posterior posterior = PosteriorTrial.infer(trial.data, Priors.DEFAULT, 1, 1);
    Pathways truth = Pathways.of(trial.model);
    double[] figures = new double[6];
    figures[0] =
        Quantiles.median()
            .compute(
                IntStream.range(0, FEATURES)
                    .mapToDouble(
                        feature ->
                            posterior.of(draw -> draw.get(Draw.OfFeature.GAINS, feature)).mean())
                    .toArray());
    figures[1] = trial.judge(posterior)[1];
    for (int pair = 0; pair < FEATURES * FEATURES; pair++) {
      double real = truth.precedence(pair / FEATURES, pair % FEATURES);
      boolean firm = posterior.isFirm(pair / FEATURES, pair % FEATURES);
      figures[2] += firm && real >= Firmness.STRONG ? 1 : 0;
      figures[3] += real >= Firmness.STRONG ? 1 : 0;
      figures[4] += firm && real < 0.5 ? 1 : 0;
    }
    figures[5] =
        (double)
            posterior.links().stream()
                .filter(link -> link.isFirm() && trial.isLinked(link.first(), link.second()))
                .count();
    return figures;
  }
}

package org.accrue.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.posterior.Sampler;
import org.accrue.fitter.posterior.Schedule;
import org.accrue.fitter.runtime.Progress;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.phylogeny.WholeTree;

/** How far the answer on the tuberculosis data moves when each prior is halved or doubled. */
public final class PriorStudy {
  private static final int SWEEPS = 3000;

  private static final List<String> NAMES =
      List.of(
          "Shape of the base rates",
          "Weight of no link",
          "Width of a link's effect",
          "Width of the fast factor",
          "Centre of the burst shape",
          "Mean of the stem",
          "Weight against wrong calls");

  private PriorStudy() {}

  /** Takes a folder to work in, which it does not need, and the folder of the public data. */
  public static void main(String[] arguments) {
    Path data = Path.of(arguments[1], "tb");
    Forest forest =
        Forest.ofTree(
            new WholeTree(
                    TableInput.of(
                            data.resolve("casali-tree.txt"), data.resolve("casali-phenotypes.csv"))
                        .read(true, notice -> {}))
                .data());
    Posterior usual = sample(forest, Priors.DEFAULT, 1);
    System.out.println("| Prior | Halved | Doubled |\n|---|---|---|");
    System.out.println(
        "| None: two other seeds | "
            + change(usual, sample(forest, Priors.DEFAULT, 2))
            + " | "
            + change(usual, sample(forest, Priors.DEFAULT, 3))
            + " |");
    for (int prior = 0; prior < NAMES.size(); prior++) {
      System.out.println(
          "| "
              + NAMES.get(prior)
              + " | "
              + change(usual, sample(forest, scaled(prior, 0.5), 1))
              + " | "
              + change(usual, sample(forest, scaled(prior, 2), 1))
              + " |");
    }
    System.out.println("\nWith the usual priors: " + change(usual, usual));
  }

  private static Priors scaled(int prior, double factor) {
    double[] by = new double[NAMES.size()];
    Arrays.setAll(by, at -> at == prior ? factor : 1);
    Priors usual = Priors.DEFAULT;
    return new Priors(
        usual.gainShape() * by[0],
        usual.scaleShape(),
        usual.scaleRate(),
        usual.sparsity() * by[1],
        usual.linkWidth() * by[2],
        usual.fastWidth() * by[3],
        usual.burstCentre() + Math.log(by[4]),
        usual.burstWidth(),
        usual.stemMean() * by[5],
        usual.errorWeight() * by[6],
        usual.lossRate());
  }

  private static Posterior sample(Forest forest, Priors priors, long seed) {
    HistoryModel model =
        new HistoryModel(true, true, HistoryModel.Errors.SHARED, 0, Set.of(), priors);
    return new Sampler(
            forest,
            model,
            Schedule.fixed(SWEEPS, 1),
            seed,
            1,
            1,
            4,
            Runtime.getRuntime().availableProcessors(),
            Progress.NONE)
        .finish();
  }

  /** Returns the mean and the largest change in a precedence, and the number of likely links. */
  private static String change(Posterior usual, Posterior other) {
    java.util.DoubleSummaryStatistics moves =
        usual.links().stream()
            .mapToDouble(
                pair ->
                    Math.abs(
                        usual.precedence(pair.first(), pair.second())
                            - other.precedence(pair.first(), pair.second())))
            .summaryStatistics();
    long links =
        other.links().stream()
            .filter(link -> link.kindProbability() >= Firmness.LIKELY_LINK)
            .count();
    return String.format(Locale.ROOT, "%.3f, %.2f, %d", moves.getAverage(), moves.getMax(), links);
  }
}

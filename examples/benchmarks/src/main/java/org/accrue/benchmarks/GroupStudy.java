package org.accrue.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.accrue.fitter.diagnostics.Firmness;

/** Whether {@code --group} finds a group that gains one feature faster, and no other difference. */
public final class GroupStudy {
  private static final int SETS = 15;
  private static final int FEATURES = 6;

  private GroupStudy() {}

  /** Takes a folder to work in. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Truth | True difference found | False differences | Coverage of each group's precedence | Coverage of the differences |\n|---|---|---|---|---|");
    for (int factor : new int[] {7, 1}) {
      String simulation =
          "--tips 1000 --features "
              + FEATURES
              + " --gains 2 --effect-size 0.7 --unknown 0.2 --groups 2 --group-factor "
              + factor;
      List<double[]> trials =
          Trial.each(
              SETS,
              seed -> measure(new Trial(Path.of(arguments[0]), simulation, 100 * factor + seed)));
      System.out.printf(
          "| %s | %s | %d of %d | %s | %s |%n",
          factor == 1 ? "No difference" : "One feature 7 times as fast",
          factor == 1 ? "" : Trial.sum(trials, 0) + " of " + SETS,
          Trial.sum(trials, 1),
          SETS * (factor == 1 ? FEATURES : FEATURES - 1),
          Trial.meanAndError(trials, 2, "%.1f"),
          Trial.meanAndError(trials, 3, "%.1f"));
    }
  }

  private static double[] measure(Trial trial) {
    trial.fit("infer", "--group group");
    double[] truth = trial.numbers("truth/groups.tsv", "effect");
    double[] effects = trial.numbers("fit/groups.tsv", "effect");
    double[] probabilities = trial.numbers("fit/groups.tsv", "probability");
    double[] figures = new double[4];
    for (int feature = 0; feature < FEATURES; feature++) {
      figures[truth[feature] * effects[feature] > 0 ? 0 : 1] +=
          probabilities[feature] >= Firmness.LIKELY_LINK ? 1 : 0;
    }
    figures[2] =
        trial.percentCovered(
            "group_precedence.tsv", "", trial.numbers("truth/group_precedence.tsv", "probability"));
    double[] differences = trial.numbers("truth/group_precedence.tsv", "difference");
    // The first half are those of the reference from itself.
    Arrays.fill(differences, 0, differences.length / 2, Double.NaN);
    figures[3] = trial.percentCovered("group_precedence.tsv", "difference_", differences);
    return figures;
  }
}

package org.accrue.benchmarks;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.accrue.pipeline.results.summary.Keys;

/**
 * Whether {@code --reversible} covers the truth, and whether the warning names the right features.
 */
public final class LossStudy {
  private static final int SETS = 20;
  private static final String TREE =
      "--tips 500 --feature-names a,b,c,d,e,f --gains 3 --effect-size 0.7 --unknown 0.2 --tip-error 0.01 --time-unit year ";
  private static final List<String> LOST = List.of("a", "c", "e");

  private LossStudy() {}

  /** Takes a folder to work in. */
  public static void main(String[] arguments) {
    Path work = Path.of(arguments[0]);
    List<double[]> lossy =
        Trial.each(
            SETS,
            seed ->
                measure(new Trial(work, TREE + "--reversible " + String.join(",", LOST), seed)));
    List<double[]> none =
        Trial.each(
            5 * SETS,
            seed -> {
              Trial trial =
                  new Trial(
                      work,
                      TREE + "--process " + (seed % 2 == 0 ? "exponential" : "continuous"),
                      100 + seed);
              trial.fit("infer", "--chains 1 --sweeps 20");
              return new double[] {Math.min(1, named(trial).size())};
            });
    System.out.printf(
        """
        | Check | Result |
        |---|---|
        | Coverage of precedence | %s |
        | Coverage of the loss rates that are not 0 | %s |
        | Coverage of the rates of gain | %s |
        | Coverage of the dates of first gains | %s |
        | Error of precedence | %s |
        | The same, fitted without losses | %s |
        | Runs that settled | %d of %d |
        | Features that are lost, and named by the warning | %d of %d |
        | Features that are not, and named | %d of %d |
        | Data sets with no loss at all that get the warning | %d of %d |
        """,
        Trial.meanAndError(lossy, 0, "%.1f"),
        Trial.meanAndError(lossy, 1, "%.1f"),
        Trial.meanAndError(lossy, 2, "%.1f"),
        Trial.meanAndError(lossy, 3, "%.1f"),
        Trial.meanAndError(lossy, 4, "%.3f"),
        Trial.meanAndError(lossy, 5, "%.3f"),
        Trial.sum(lossy, 6),
        SETS,
        Trial.sum(lossy, 7),
        3 * SETS,
        Trial.sum(lossy, 8),
        3 * SETS,
        Trial.sum(none, 0),
        none.size());
  }

  private static double[] measure(Trial trial) {
    trial.fit("infer", "--time-unit year");
    double without = trial.error();
    List<String> named = named(trial);
    long right = named.stream().filter(LOST::contains).count();
    trial.fit("infer", "--time-unit year --reversible all");
    return new double[] {
      trial.percentCovered(
          "precedence.tsv", "", trial.numbers("truth/precedence.tsv", "probability")),
      trial.percentCovered(
          "rates.tsv",
          "loss_",
          Arrays.stream(trial.numbers("truth/rates.tsv", "loss"))
              .map(rate -> rate == 0 ? Double.NaN : rate)
              .toArray()),
      trial.percentCovered("rates.tsv", "gain_", trial.numbers("truth/rates.tsv", "gain")),
      trial.percentCovered(
          "times.tsv", "first_gain_", trial.numbers("truth/times.tsv", "first_gain")),
      trial.error(),
      without,
      trial.summary("fit").require(Keys.POSTERIOR).settled() ? 1 : 0,
      (double) right,
      (double) (named.size() - right)
    };
  }

  private static List<String> named(Trial trial) {
    String option = "Run again with --reversible ";
    return trial.summary("fit").list(Keys.WARNINGS).stream()
        .filter(warning -> warning.contains(option))
        .map(
            warning ->
                warning
                    .substring(warning.indexOf(option) + option.length())
                    .replace("all", "a,b,c,d,e,f"))
        .flatMap(Splitter.on(',')::splitToStream)
        .toList();
  }
}

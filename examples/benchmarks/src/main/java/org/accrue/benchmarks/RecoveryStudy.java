package org.accrue.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** How far each method's precedence probabilities are from the truth of a simulated tree. */
public final class RecoveryStudy {
  private static final int SETS = 24;
  private static final List<String> METHODS = List.of("paper", "refined", "tree");

  private RecoveryStudy() {}

  /** Takes a folder to work in. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Unknown cells | `paper` | `refined` | `tree` | `tree` / `paper` |\n|---|---|---|---|---|");
    for (String unknown : List.of("0", "0.3", "0.1-0.7")) {
      String simulation =
          "--tips 500 --features 8 --model 2 --process continuous --unknown " + unknown;
      List<double[]> errors =
          Trial.each(SETS, seed -> errors(new Trial(Path.of(arguments[0]), simulation, seed)));
      StringBuilder row = new StringBuilder("| " + unknown + " | ");
      for (int method = 0; method < METHODS.size(); method++) {
        row.append(Trial.meanAndError(errors, method, "%.3f")).append(" | ");
      }
      double ratio =
          errors.stream().mapToDouble(set -> set[2]).sum()
              / errors.stream().mapToDouble(set -> set[0]).sum();
      System.out.printf(Locale.ROOT, "%s%.2f |%n", row, ratio);
    }
  }

  private static double[] errors(Trial trial) {
    double[] truth = trial.numbers("truth/precedence.tsv", "probability");
    double[] errors = new double[METHODS.size()];
    for (int method = 0; method < errors.length; method++) {
      trial.fit("run", "--method " + METHODS.get(method));
      double[] fitted = trial.numbers("fit/precedence.tsv", "probability");
      for (int pair = 0; pair < truth.length; pair++) {
        errors[method] += Math.abs(fitted[pair] - truth[pair]) / truth.length;
      }
    }
    return errors;
  }
}

package org.accrue.benchmarks;

import com.google.common.math.Stats;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** How often the bootstrap's 95% intervals hold the truth, on 5 features with pairwise effects. */
public final class CoverageStudy {
  private static final int SETS = 40;

  /** Flux is judged on the edges that a reader would look at. */
  private static final double VISIBLE_FLUX = 0.01;

  private record Design(String name, String simulation, String command, String options) {}

  private static final List<Design> DESIGNS =
      List.of(
          new Design("400 pairs, `refined`, F", "--pairs 400", "fit", ""),
          new Design("400 pairs, `refined`, model 2", "--pairs 400", "fit", "--model 2"),
          new Design("400 pairs, `paper`, F", "--pairs 400", "fit", "--method paper"),
          new Design("400 tips, `refined`, F", "--tips 400", "run", ""),
          new Design("400 tips, `tree`, model 2", "--tips 400", "run", "--method tree"));

  private CoverageStudy() {}

  /** Takes a folder to work in. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Data and method | Width | Precedence | Steps | Flux | Interactions |\n|---|---|---|---|---|---|");
    for (Design design : DESIGNS) {
      String simulation = "--features 5 --model 2 --unknown 0.2 " + design.simulation;
      List<double[]> covered =
          Trial.each(
              SETS, seed -> coverage(new Trial(Path.of(arguments[0]), simulation, seed), design));
      StringBuilder row = new StringBuilder("| " + design.name + " | ");
      row.append(Trial.meanAndError(covered, 0, "%.2f")).append(" |");
      for (int figure = 1; figure < 5; figure++) {
        row.append(
                figure < covered.get(0).length
                    ? " " + Trial.meanAndError(covered, figure, "%.0f")
                    : "")
            .append(" |");
      }
      System.out.println(row);
    }
  }

  private static double[] coverage(Trial trial, Design design) {
    trial.fit(design.command, "--bootstrap 100 " + design.options);
    double[] flux = trial.numbers("truth/transitions.tsv", "flux");
    Arrays.setAll(flux, edge -> flux[edge] < VISIBLE_FLUX ? Double.NaN : flux[edge]);
    double[] covered = {
      Stats.meanOf(trial.numbers("fit/precedence.tsv", "high"))
          - Stats.meanOf(trial.numbers("fit/precedence.tsv", "low")),
      trial.percentCovered(
          "precedence.tsv", "", trial.numbers("truth/precedence.tsv", "probability")),
      trial.percentCovered("steps.tsv", "", trial.numbers("truth/steps.tsv", "probability")),
      trial.percentCovered("transitions.tsv", "flux_", flux),
      0
    };
    if (design.name.endsWith("F")) {
      return Arrays.copyOf(covered, 4);
    }
    List<String> terms = trial.column("truth/interactions.tsv", "given");
    double[] effects = trial.numbers("truth/interactions.tsv", "effect");
    // Base rates are left out: on a tree they depend on the unit of time.
    Arrays.setAll(effects, at -> terms.get(at).isEmpty() ? Double.NaN : effects[at]);
    covered[4] = trial.percentCovered("interactions.tsv", "", effects);
    return covered;
  }
}

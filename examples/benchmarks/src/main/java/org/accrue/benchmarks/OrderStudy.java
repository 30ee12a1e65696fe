package org.accrue.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** How often {@code compare} recommends the order from which pairs were drawn. */
public final class OrderStudy {
  private static final int SETS = 20;
  private static final List<String> MODELS = List.of("1", "2", "3", "4", "F");

  private OrderStudy() {}

  /** Takes a folder to work in. */
  public static void main(String[] arguments) {
    System.out.println("| True model | Pairs | " + String.join(" | ", MODELS) + " |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (int order = 1; order <= 4; order++) {
      for (int pairs : new int[] {2000, 50_000}) {
        String simulation = "--features 6 --unknown 0.1 --model " + order + " --pairs " + pairs;
        List<String> chosen =
            Trial.each(
                SETS, seed -> recommended(new Trial(Path.of(arguments[0]), simulation, seed)));
        StringBuilder row = new StringBuilder("| " + order + " | " + pairs + " |");
        MODELS.forEach(
            model ->
                row.append(' ').append(chosen.stream().filter(model::equals).count()).append(" |"));
        System.out.println(row);
      }
    }
  }

  private static String recommended(Trial trial) {
    trial.fit("compare", "");
    int row = trial.column("fit/comparison.tsv", "recommended").indexOf("yes");
    return trial.column("fit/comparison.tsv", "model").get(row);
  }
}

package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tree method takes a feature that was hardly tested to be like the others. */
class UntestedFeatureTest {
  @TempDir Path dir;

  private Path fitWithOnesIn(Set<Integer> rows) throws IOException {
    List<String> lines = Files.readAllLines(Results.EXAMPLE.resolve("profiles.tsv"));
    for (int row = 0; row < lines.size(); row++) {
      lines.set(row, lines.get(row) + "\t" + (row == 0 ? "New" : rows.contains(row) ? "1" : "?"));
    }
    Files.write(dir.resolve("more.tsv"), lines);
    Files.copy(Results.EXAMPLE.resolve("tree.nwk"), dir.resolve("tree.nwk"));
    Run.in(
            dir,
            Results.words(
                "run --tree tree.nwk --profiles more.tsv --method tree --no-report --out fit"
                    + " --features DrugA,DrugB,DrugC,DrugD,DrugE,DrugF,New"))
        .succeeds();
    return dir.resolve("fit");
  }

  /** Two positive tests of two are some evidence, so it may rival the commonest feature. */
  @Test
  void twoOnesDoNotPutItFirst() throws IOException {
    assertThat(Results.precedence(fitWithOnesIn(Set.of(5, 200))).get("New DrugA")).isLessThan(0.6);
  }

  @Test
  void withNoCallItIsImputedAsOftenAsTheOthersAreSeen() throws IOException {
    Map<String, Double> imputed =
        Results.column(fitWithOnesIn(Set.of()).resolve("imputed.tsv"), "present", "feature", "tip");
    imputed.keySet().removeIf(cell -> !cell.startsWith("New "));
    assertThat(imputed).hasSize(400);
    assertThat(Stats.meanOf(imputed.values())).isBetween(0.1, 0.4);
  }
}

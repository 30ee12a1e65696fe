package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every row of cases/tables/cases.tsv. */
class TableCasesTest {
  private static final Path TABLES = Fixtures.CASES.resolve("tables");

  /** What the list says that each message must hold. */
  private static final Map<String, List<String>> MESSAGES =
      Map.of(
          "metadata.csv", List.of("Skipped columns", "country, year, note"),
          "extra-row.csv", List.of("Warning: Left out 1 row with no tip: G"),
          "repeated-row.csv", List.of("Warning: Rows for the same sample disagree", "B (RIF)"),
          "twos-unsaid.csv", List.of("'2'", "--missing", "--present"),
          "dash.csv", List.of("'-'", "--missing", "--absent"),
          "intermediate.csv", List.of("'I'", "--missing", "--present", "--absent"),
          "typo.csv", List.of("line 7, column INH"),
          "short-row.csv", List.of("line 4"),
          "other-names.csv", List.of("A, B, C", "sample65, sample66"));

  @TempDir Path directory;

  @TestFactory
  Stream<DynamicTest> givesTheRightResult() {
    return Fixtures.cases("tables").stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.get(0), () -> check(row.get(0), row.get(2), row.get(3))));
  }

  private void check(String name, String options, String result) {
    Path out = directory.resolve(name);
    List<Object> arguments =
        new ArrayList<>(List.of("prune", "--tree", "tree.nwk", "--profiles", name, "--out", out));
    arguments.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(options));
    Run run = Run.in(TABLES, arguments.toArray());
    if (result.startsWith("refuse")) {
      run.isRefused(MESSAGES.get(name).toArray(String[]::new));
      assertThat(out).doesNotExist();
      return;
    }
    run.succeeds();
    assertThat(out.resolve("observations.txt"))
        .hasSameBinaryContentAs(TABLES.resolve("expected-observations.txt"));
    assertThat(run.err().contains("Warning")).as(run.err()).isEqualTo(result.contains("warning"));
    assertThat(run.err()).contains(name.startsWith("barcode") ? "feature4" : "\n  STR ");
    if (!result.equals("same")) {
      assertThat(run.err()).contains(MESSAGES.get(name));
    }
  }
}

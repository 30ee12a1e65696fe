package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every row of cases/tools/cases.tsv, and every workbook of cases/workbooks. */
class ToolCasesTest {
  @TempDir Path directory;

  @TestFactory
  Stream<DynamicTest> givesTheRightResult() {
    return Fixtures.cases("tools").stream()
        .map(row -> DynamicTest.dynamicTest(row.get(0) + " " + row.get(1), () -> check(row)));
  }

  private void check(List<String> row) {
    List<Object> arguments =
        new ArrayList<>(
            List.of("prune", "--no-report", "--overwrite", "--out", directory.resolve("out")));
    Splitter.on(' ').split(row.get(1)).forEach(word -> arguments.add(word.replace("'", "")));
    Run run = Run.in(Fixtures.CASES.resolve("tools").resolve(row.get(0)), arguments.toArray());
    if (row.get(2).startsWith("refuse ")) {
      run.isRefused(row.get(2).substring("refuse ".length()));
    } else {
      assertThat(run.succeeds().calls()).isEqualTo(row.get(2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "isodate", "strict", "styles"})
  void everyWorkbookHoldsTheSameTable(String name) {
    Path workbook = Fixtures.CASES.resolve("workbooks").resolve(name + ".xlsx");
    assertThat(
            Run.in(directory, "prune", "--profiles", workbook, "--out", "out").succeeds().calls())
        .isEqualTo("INH 6/6/0, RIF 8/4/0");
  }

  @Test
  void alternatingRowsAreAncestorAndDescendant() throws IOException {
    Path rows = Fixtures.CASES.resolve("tools/hypertraps-alternating/pairs.txt");
    List<String> lines =
        Files.readAllLines(rows).stream().map(line -> line.replace(" ", "")).toList();
    Files.write(
        directory.resolve("pairs.txt"),
        Lists.partition(lines, 2).stream().map(pair -> String.join(" ", pair)).toList());
    Run.in(directory, "fit", rows, "--alternating", "--out", "one").succeeds();
    Run.in(directory, "fit", "pairs.txt", "--out", "other").succeeds();
    assertThat(directory.resolve("one/transitions.tsv"))
        .hasSameBinaryContentAs(directory.resolve("other/transitions.tsv"));
    Files.write(directory.resolve("odd.txt"), lines.subList(0, 3));
    Run.in(directory, "fit", "odd.txt", "--alternating", "--out", "odd").isRefused("odd.txt");
  }
}

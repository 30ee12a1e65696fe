package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders that a release wrote must open in every later one. Never regenerate them. */
class ReleasedFormatsTest {
  private static final Path FIRST = Path.of("src/test/resources/formats/1").toAbsolutePath();

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"pruned", "refined", "tree", "compared", "infer"})
  void aReportIsDrawnFromEachKindOfFolder(String name) throws IOException {
    Run.in(dir, "report", FIRST.resolve(name), "--out", "drawn").succeeds();
    assertThat(Files.readString(dir.resolve("drawn/report.html"))).contains("<svg");
  }

  @ParameterizedTest
  @CsvSource({"refined, -6.620185", "compared, -20.74891", "tree, -8.630853"})
  void aModelScoresAndPredictsAsItDid(String name, double logLikelihood) throws IOException {
    Path fit = FIRST.resolve(name);
    Run score =
        Run.in(dir, "score", FIRST.resolve("pruned/observations.txt"), "--fit", fit).succeeds();
    assertThat(Double.parseDouble(score.out())).isCloseTo(logLikelihood, within(1e-5));
    Path next =
        Files.writeString(
            dir.resolve("next.tsv"), Run.in(dir, "predict", "--fit", fit, "100").succeeds().out());
    assertThat(Results.column(next, "next", "feature").get("b"))
        .isCloseTo(
            Results.column(fit.resolve("transitions.tsv"), "probability", "from", "to")
                .get("100 110"),
            within(1e-6));
  }

  @Test
  void sharesStillMerge() throws IOException {
    Run.in(
            dir,
            "merge",
            FIRST.resolve("share2-3"),
            FIRST.resolve("pruned"),
            FIRST.resolve("share0-1"),
            "--out",
            "merged")
        .succeeds();
    assertThat(Results.column(dir.resolve("merged/precedence.tsv"), "low", "first", "second"))
        .isEqualTo(
            Results.column(FIRST.resolve("refined/precedence.tsv"), "low", "first", "second"));
  }

  @Test
  void theTreeAndTheTrueModelAreStillInputs() {
    Run.in(dir, "prune", "--tree", FIRST.resolve("tree/tree.xml"), "--no-report", "--out", "again")
        .succeeds();
    assertThat(dir.resolve("again/observations.txt"))
        .hasSameTextualContentAs(FIRST.resolve("pruned/observations.txt"));
    assertThat(
            Run.in(dir, "simulate", "--fit", FIRST.resolve("simulated"), "--out", "more")
                .succeeds()
                .out())
        .contains("3 features");
  }

  @Test
  void sharesOfChainsStillMergeAndTheirPosteriorStillPredicts() throws IOException {
    Run.in(dir, "merge", FIRST.resolve("chain-2"), FIRST.resolve("chain-1"), "--out", "merged")
        .succeeds();
    for (String table : List.of("precedence.tsv", "links.tsv", "imputed.tsv", "ancestors.tsv")) {
      assertThat(dir.resolve("merged/" + table))
          .hasSameTextualContentAs(FIRST.resolve("infer/" + table));
    }
    assertThat(Run.in(dir, "predict", "--fit", FIRST.resolve("infer"), "1?0").succeeds().out())
        .isEqualTo(Run.in(dir, "predict", "--fit", "merged", "1?0").succeeds().out())
        .contains("next_low");
  }
}

package org.accrue.pipeline.report;

import static org.accrue.pipeline.report.Reports.hashes;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands do to the files of a folder. */
class ReportFolderTest {
  private static final String OPTIONS = "--model 2 --shrinkage 1 --bootstrap 4";

  @TempDir static Path original;
  @TempDir Path directory;
  private Path run;

  @BeforeAll
  static void fit() {
    Reports.ofExample(original, "run", OPTIONS);
  }

  @BeforeEach
  void copy() throws IOException {
    run = Reports.copy(original, directory.resolve("run"));
  }

  @Test
  void drawingAgainGivesTheBytesOfTheRun() throws IOException {
    Files.delete(run.resolve("figures/steps.svg"));
    Files.writeString(run.resolve("report.html"), "scribbled on");
    assertThat(Run.in(directory, "report", "run").succeeds().out()).contains("report.html");
    assertThat(hashes(run)).isEqualTo(hashes(original));
    assertThat(FinishedRun.open(run).files())
        .containsExactlyInAnyOrderElementsOf(hashes(run).keySet());
  }

  @Test
  void aRunWithoutAReportCanBeGivenOne() throws IOException {
    Path bare = Reports.ofExample(directory.resolve("bare"), "run", OPTIONS + " --no-report");
    assertThat(bare.resolve("report.html")).doesNotExist();
    assertThat(bare.resolve("figures")).doesNotExist();
    Run.in(directory, "report", bare).succeeds();
    assertThat(FinishedRun.open(bare).files()).isEqualTo(FinishedRun.open(run).files());
    assertThat(hashes(bare.resolve("figures"))).isEqualTo(hashes(run.resolve("figures")));
  }

  @Test
  void aThresholdChangesTheNetworkAloneAndLeavesTheUsersFiles() throws IOException {
    Files.writeString(run.resolve("figures/mine.svg"), "mine");
    Map<String, String> before = hashes(run);
    Run.in(directory, "report", "run", "--flux-threshold", "0.123").succeeds();
    Map<String, String> after = hashes(run);
    assertThat(after.keySet()).isEqualTo(before.keySet());
    after.entrySet().removeAll(before.entrySet());
    assertThat(after).containsOnlyKeys("report.html", "figures/network.svg");
  }

  @Test
  void outLeavesTheRunAloneAndNeverReplacesAnother() throws IOException {
    Run.in(directory, "report", "run", "--out", "apart").succeeds();
    assertThat(directory.resolve("apart/report.html"))
        .hasSameBinaryContentAs(run.resolve("report.html"));
    Run.in(directory, "report", "run", "--out", "apart").isRefused("--overwrite");
    Run.in(directory, "report", "run", "--out", "apart", "--overwrite").succeeds();
    Run.in(directory, "report", "apart").isRefused("no data and no fit");
    Run.in(directory, "report", original, "--out", "run", "--overwrite").isRefused("another run");
    Run.in(directory, "report", original, "run", "--out", "run", "--overwrite")
        .isRefused("of its own");
    Run.in(directory, "report", original, "run").isRefused("--out");
    assertThat(hashes(run)).isEqualTo(hashes(original));
  }

  @Test
  void shardsHaveNoReportAndTheirMergeHasTheFiguresOfOneRun() throws IOException {
    Path pruned = Reports.ofExample(directory.resolve("pruned"), "prune", "");
    assertThat(hashes(pruned.resolve("figures")))
        .containsOnlyKeys("tree.svg", "counts.svg", "calls.svg");
    for (String share : List.of("0-2", "3-4")) {
      Run.in(
              directory,
              "fit",
              "pruned/observations.txt",
              "--model",
              2,
              "--shrinkage",
              1,
              "--bootstrap",
              4,
              "--replicates",
              share,
              "--out",
              share)
          .succeeds();
      assertThat(directory.resolve(share).resolve("report.html")).doesNotExist();
      Run.in(directory, "report", share).isRefused("shard", "accrue merge");
    }
    Run.in(directory, "merge", "pruned", "0-2", "3-4", "--out", "merged").succeeds();
    assertThat(hashes(directory.resolve("merged/figures")))
        .isEqualTo(hashes(run.resolve("figures")));
    assertThat(Reports.prose(directory.resolve("merged")))
        .contains("accrue prune --tree", "accrue fit pruned");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "transitions.tsv",
        "steps.tsv",
        "precedence.tsv",
        "interactions.tsv",
        "bootstrap.tsv",
        "edges.tsv",
        "observations.txt",
        "tree.nwk",
        "summary.json"
      })
  void aFileThatIsCutShortOrGoneIsRefusedAndNothingChanges(String file) throws IOException {
    Reports.edit(
        run.resolve(file),
        text -> text.substring(0, Math.max(9, text.lastIndexOf('\n', text.length() / 2) + 1)));
    Map<String, String> before = hashes(run);
    Run.in(directory, "report", "run").isRefused(file);
    assertThat(hashes(run)).isEqualTo(before);
    Files.delete(run.resolve(file));
    Run.in(directory, "report", "run").isRefused(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "steps.tsv|DrugA|DrugZ|is not a feature",
        "steps.tsv|\\t0\\.|\t7.|is not a probability",
        "precedence.tsv|probability|chance|no column",
        "transitions.tsv|000000|00000|is not a pattern",
        "paths.tsv|\\t\\d-|\t9-|numbers from 1 to 6",
        "edges.tsv|t001|t999|the next node",
        "trace.tsv|annealing|resting|is not a stage",
        "summary.json|\"replicates\": 4|\"replicates\": {}|damaged"
      },
      ignoreLeadingAndTrailingWhitespace = false)
  void anEditedCellIsNamed(String file, String old, String edited, String cause)
      throws IOException {
    Reports.edit(run.resolve(file), text -> text.replaceFirst(old, edited));
    Run.in(directory, "report", "run").isRefused(file, cause);
  }

  @Test
  void refusesAFolderThatIsAbsentOrBusyAndAThresholdThatDrawsNothing() throws IOException {
    Run.in(directory, "report", "absent").isRefused("no such folder");
    assertThat(directory.resolve("absent")).doesNotExist();
    Run.in(directory, "report", "run", "--flux-threshold", "NaN").isRefused("probability");
    Run.in(directory, "report", "run", "--flux-threshold", "1").isRefused("No edge", "at most 0.");
    try (StagedFolder other = StagedFolder.open(run, true, List.of())) {
      Run.in(directory, "report", "run").isRefused("Another run");
      assertThat(other.staged()).exists();
    }
    assertThat(hashes(run)).isEqualTo(hashes(original));
  }
}

package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaskCommandTest {
  @TempDir Path directory;

  private String mask(String pairs, Object fraction, Object seed) {
    return Run.withInput(pairs, directory, "mask", "-", "--fraction", fraction, "--seed", seed)
        .succeeds()
        .out();
  }

  @Test
  void hidesTheShareAskedForAndChangesNoOtherCall() {
    String pairs = "00100 01101\n".repeat(1000);
    String masked = mask(pairs, 0.3, 1);
    // Four standard deviations of a binomial with 10,000 trials.
    assertThat(masked.chars().filter(c -> c == '?').count()).isBetween(3000L - 184, 3000L + 184);
    assertThat(masked.lines())
        .hasSize(1000)
        .allMatch(line -> "00100 01101".matches(line.replace('?', '.')));
    assertThat(mask(pairs, 0.3, 1)).isEqualTo(masked);
    assertThat(mask(pairs, 0.3, 2)).isNotEqualTo(masked);
  }

  @Test
  void hidesOnlyTheChosenFeatures() {
    assertThat(
            Run.withInput(
                    "0010 0111", directory, "mask", "-", "--fraction", 1, "--features", "1,3-4")
                .succeeds()
                .out())
        .isEqualTo("?0?? ?1??\n");
  }

  @Test
  void crossSectionalSamplesStaySo() {
    assertThat(mask("01\n11\n", 1, 1)).isEqualTo("??\n??\n");
  }

  @Test
  void aTableKeepsItsOtherCells() throws IOException {
    Files.writeString(
        directory.resolve("in.csv"), "id;place;INH;RIF\nA;Korea, South;R;S\nB;Peru;NA;R\n");
    Run.in(
            directory,
            "mask",
            "--profiles",
            "in.csv",
            "--fraction",
            1,
            "--features",
            "INH",
            "--out",
            "out.csv")
        .succeeds();
    assertThat(directory.resolve("out.csv"))
        .hasContent("id,place,INH,RIF\nA,\"Korea, South\",?,S\nB,Peru,NA,R\n");
    Run.in(directory, "mask", "--profiles", "in.csv", "--fraction", 1, "--out", "out.csv")
        .isRefused("--overwrite");
    Run.in(
            directory,
            "mask",
            "--profiles",
            "in.csv",
            "--fraction",
            1,
            "--out",
            "in.csv",
            "--overwrite")
        .isRefused("input");
  }

  @Test
  void hidesCallsInsideStrings() {
    assertThat(
            Run.withInput(
                    "id,state\nA,011\nB,001", directory, "mask", "--profiles", "-", "--fraction", 1)
                .succeeds()
                .out())
        .isEqualTo("id,state\nA,???\nB,???\n");
  }

  @Test
  void refusesBadOptions() {
    Run.withInput("0 1", directory, "mask", "-", "--fraction", 40).isRefused("from 0 to 1");
    Run.withInput("0 1", directory, "mask", "-", "--fraction", 1, "--features", 2)
        .isRefused("--features");
    Run.withInput("0 1", directory, "mask", "-", "--fraction", 1, "--missing", 2)
        .isRefused("do not apply");
    Run.in(directory, "mask", "--fraction", 1).isRefused("one input");
  }
}

package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.cli.command.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir Path directory;

  @Test
  void everyCommandHasHelpWithAnExampleAndAVersion() {
    String overview = Run.in(directory, "--help").succeeds().out();
    for (Commands.Entry command : Commands.ALL) {
      assertThat(overview).contains("\n  " + command.name() + " ");
      Run help = Run.in(directory, command.name(), "--help").succeeds();
      assertThat(help.out()).contains("Example", "  accrue " + command.name(), "--quiet");
      assertThat(Run.in(directory, "help", command.name())).isEqualTo(help);
      assertThat(Run.in(directory, command.name(), "--version").succeeds().out())
          .startsWith("accrue ");
    }
  }

  @Test
  void badUsageIsRefusedAndLeavesNothing() {
    Run.in(directory).isRefused("No command");
    Run.in(directory, "prun").isRefused("'prun' is not a command");
    Run.in(directory, "prune", "--profiles", "t.csv").isRefused("--out");
    Run.in(directory, "prune", "--out", "").isRefused("empty");
    Run.in(directory, "prune", "--out", "o").isRefused("--profiles");
    Run.in(directory, "prune", "--out", "o", "--loses").isRefused("--losses");
    Run.in(directory, "prune", "--out", "o", "--profiles", "t.csv")
        .isRefused("t.csv: There is no such file");
    Run.in(directory, "prune", "--out", "o", "--independence", "strict")
        .isRefused("without --tree");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void quietKeepsWarningsAndResults() throws IOException {
    Files.writeString(directory.resolve("tree"), "(A,(B,Müller));");
    Run run =
        Run.withInput(
            "id,x\nA,1\nB,0",
            directory,
            "prune",
            "-q",
            "--tree",
            "tree",
            "--profiles",
            "-",
            "--out",
            "o");
    assertThat(run.succeeds().err()).isEqualTo("Warning: Left out 1 tip with no row: Müller.\n");
    assertThat(run.out()).startsWith("Kept 2 pairs");
    assertThat(directory.resolve("o/summary.json")).content().contains("no row: Müller");
  }

  @Test
  void aDashCanBeGivenAsAValue() {
    Run.withInput(
            "id,x\nA,1\nB,-\nC,0",
            directory,
            "prune",
            "--profiles",
            "-",
            "--missing",
            "-",
            "--out",
            "o")
        .succeeds();
    assertThat(directory.resolve("o/observations.txt")).hasContent("0 1\n0 ?\n0 0");
  }

  private String failure(InputStream in, OutputStream out) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(List.of("mask", "-", "--fraction", "0"), in, out, err, directory))
        .isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8)).doesNotContain("\tat ");
    return err.toString(StandardCharsets.UTF_8);
  }

  @Test
  void otherFailuresExitWithOneAndNoStackTrace() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThat(failure(new ByteArrayInputStream(new byte[] {'1'}), closed))
        .contains("standard output");
    InputStream exhausting =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public byte[] readNBytes(int length) {
            throw new OutOfMemoryError();
          }
        };
    assertThat(failure(exhausting, new ByteArrayOutputStream())).contains("ACCRUE_JAVA_OPTS=-Xmx");
  }
}

package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  @TempDir Path directory;

  @Test
  void anArgumentThatArrivedDamagedIsRefused() {
    Run.in(directory, "prune", "--absent", "wt,n\ufffd\ufffdgatif")
        .isRefused("arrived damaged", "LC_ALL");
  }

  @Test
  void twoDashesCanBeAValue() throws IOException {
    Files.writeString(directory.resolve("table"), "id,x\nA,1\nB,--\nC,0\n");
    assertThat(
            Run.in(directory, "prune", "--missing=--", "--profiles", "table", "--out", "out", "--")
                .succeeds()
                .calls())
        .isEqualTo("x 1/1/1");
  }

  @ParameterizedTest
  @CsvSource({"fti,fit", "prnue,prune", "Infer,infer", "sim,simulate"})
  void aMistypedCommandGetsASuggestion(String typed, String meant) {
    Run.in(directory, typed).isRefused("Did you mean 'accrue " + meant + "'?");
  }

  @Test
  void helpOffersOnlyWhatTheCommandCanUse() {
    assertThat(Run.in(directory, "fit", "--help").out())
        .contains("paper: ")
        .doesNotContain("tree: the exact");
    assertThat(Run.in(directory, "run", "--help").out()).contains("tree: the exact");
    for (String command : List.of("predict", "score")) {
      assertThat(Run.in(directory, command, "--overwrite", "--help").succeeds().out())
          .doesNotContain("--overwrite");
    }
  }
}

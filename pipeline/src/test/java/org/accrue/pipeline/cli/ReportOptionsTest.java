package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.output.FinishedRun;
import org.accrue.pipeline.output.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionsTest {
  @Test
  void aReportThatCannotBeDrawnDoesNotCostTheTables(@TempDir Path out) throws IOException {
    StringWriter text = new StringWriter();
    PrintWriter streams = new PrintWriter(text);
    Console console =
        new Console(List.of(), InputStream.nullInputStream(), streams, streams, out, true);
    try (OutputFolder folder = OutputFolder.open(out, false, List.of())) {
      Files.writeString(folder.file("steps.tsv"), "hours of work");
      // The summary names no features, so there is nothing to draw.
      assertThatThrownBy(() -> new ReportOptions().commit(folder, out, console))
          .isInstanceOf(InputException.class);
    }
    assertThat(FinishedRun.open(out).files()).containsExactly("steps.tsv", "summary.json");
    assertThat(out.resolve("steps.tsv")).hasContent("hours of work");
    assertThat(text.toString()).contains("The tables are complete");
  }
}

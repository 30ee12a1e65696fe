package org.accrue.pipeline.job.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  @Test
  void aReportThatCannotBeDrawnDoesNotCostTheTables(@TempDir Path out) throws IOException {
    List<Notice> heard = new ArrayList<>();
    try (Recording run = new Recording(Destination.of(out), List.of(), heard::add)) {
      Files.writeString(run.folder.file("steps.tsv"), "hours of work");
      // The summary names no features, so there is nothing to draw.
      assertThatThrownBy(run::commit).isInstanceOf(InputException.class);
    }

    assertThat(FinishedRun.open(out).files()).containsExactly("steps.tsv", "summary.json");
    assertThat(out.resolve("steps.tsv")).hasContent("hours of work");
    assertThat(heard).singleElement().asString().contains("The tables are complete");
  }
}

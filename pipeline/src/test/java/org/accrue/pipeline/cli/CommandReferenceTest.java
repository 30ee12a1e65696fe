package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.cli.command.Commands;
import org.junit.jupiter.api.Test;

class CommandReferenceTest {
  private static final Path PAGE = Path.of("../docs/commands.md");
  private static final String REGENERATE =
      "mvn -q -Dquick test -Dtest=CommandReferenceTest -Dregenerate";

  @Test
  void thePageIsWhatTheCommandsPrint() throws IOException {
    StringBuilder page = new StringBuilder("# Commands\n\n");
    page.append(
        "This page is the output of `--help`. To make it again, run `" + REGENERATE + "`.\n\n");
    page.append("| Command | Job |\n|---|---|\n");
    for (Commands.Entry entry : Commands.ALL) {
      page.append("| [`%1$s`](#accrue-%1$s) | %2$s |\n".formatted(entry.name(), entry.job()));
    }
    for (Commands.Entry entry : Commands.ALL) {
      String help = Run.in(Path.of(""), entry.name(), "--help").succeeds().out();
      page.append("\n## accrue " + entry.name() + "\n\n```text\n");
      help.lines().forEach(line -> page.append(line.stripTrailing()).append('\n'));
      page.append("```\n");
    }
    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(PAGE, page);
    }
    assertThat(PAGE).as("out of date, so run: " + REGENERATE).hasContent(page.toString());
  }
}

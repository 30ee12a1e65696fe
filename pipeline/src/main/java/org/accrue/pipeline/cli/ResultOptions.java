package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.output.OutputFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that always write a result folder. */
final class ResultOptions {
  @Mixin final ReportOptions report = new ReportOptions();

  @Option(
      names = "--out",
      order = 3,
      required = true,
      paramLabel = "DIR",
      description = "The result folder.")
  Path out = Path.of("");

  /** Puts the staged run in place, prints its lines, and says where it is. */
  void finish(OutputFolder folder, Console console, List<String> lines) throws IOException {
    String place = report.commit(folder, out, console);
    lines.forEach(console::result);
    console.result(place);
  }
}

package org.accrue.pipeline.cli.option;

import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.job.io.Destination;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that always write a result folder. */
public final class ResultOptions {
  @Mixin final ReportOptions report = new ReportOptions();

  @Option(
      names = "--out",
      order = 3,
      required = true,
      paramLabel = "DIR",
      description = "The result folder.")
  public Path out = Path.of("");

  /** Returns the result folder. */
  public Destination destination(CommonOptions common, Console console) {
    return report.destination(out, common, console);
  }

  /** Prints the lines of a finished run, or of a share of one, and says where it is. */
  public void print(Console console, List<String> lines, boolean share) {
    lines.forEach(console::result);
    console.result(report.place(out, share));
  }
}

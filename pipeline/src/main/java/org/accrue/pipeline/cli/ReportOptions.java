package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.accrue.pipeline.output.OutputFolder;
import picocli.CommandLine.Option;

/** The last step of the commands whose result folder is for reading. */
final class ReportOptions {
  @Option(names = "--no-report", order = 800, description = "Skip report.html and the figures.")
  boolean noReport;

  /** Puts the staged run in place, and returns a line that says where it is. */
  String commit(OutputFolder folder, Path out, Console console) throws IOException {
    folder.commit(console.summary());
    return "Results: " + out;
  }
}

package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.accrue.pipeline.output.FinishedRun;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.output.Summary;
import org.accrue.pipeline.report.Report;
import picocli.CommandLine.Option;

/** The last step of the commands whose result folder is for reading. */
final class ReportOptions {
  @Option(names = "--no-report", order = 800, description = "Skip report.html and the figures.")
  boolean noReport;

  /** Adds the report to the staged run, puts it in place, and returns a line that says where. */
  String commit(OutputFolder folder, Path out, Console console) throws IOException {
    Summary summary = console.summary();
    if (noReport || summary.json().has("share")) {
      folder.commit(summary);
      return "Results: " + out;
    }
    folder.stageSummary(summary);
    Report report;
    try {
      report = Report.of(List.of(FinishedRun.open(folder.staged())), OptionalDouble.empty());
    } catch (RuntimeException | OutOfMemoryError e) {
      // A fit may have taken hours, and is not to be lost for want of a figure.
      console.warn(
          "The report could not be drawn. The tables are complete, and 'accrue report' can try again.");
      folder.commit(summary);
      throw e;
    }
    report.stage(folder);
    folder.commit(summary);
    return describe(out);
  }

  /** Returns the line that says where a folder's report is. */
  static String describe(Path folder) {
    return "Report: " + folder.resolve(Report.PAGE);
  }
}

package org.accrue.pipeline.cli.option;

import java.nio.file.Path;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.report.Report;
import picocli.CommandLine.Option;

/** The option of the commands whose result folder is for reading. */
public final class ReportOptions {
  @Option(names = "--no-report", order = 800, description = "Skip report.html and the figures.")
  boolean noReport;

  /** Returns a result folder, with a report unless that is turned off. */
  public Destination destination(Path out, CommonOptions common, Console console) {
    return console.destination(out, common.overwrite, !noReport);
  }

  /** Returns a line that says where a finished run is. A mere share has no report. */
  public String place(Path out, boolean share) {
    return noReport || share ? "Results: " + out : "Report: " + out.resolve(Report.PAGE);
  }
}

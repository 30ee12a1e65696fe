package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.job.ReportJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue report}. */
@Command(
    customSynopsis = {
      "accrue report DIR [OPTIONS]",
      "   or: accrue report DIR... --out DIR [OPTIONS]"
    },
    description = {
      "Draws report.html and figures/*.svg again from the tables of a result folder, with no new fit. Several folders are set side by side, with their features matched by name.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue report results --flux-threshold 0.05",
      "  accrue report results results-tree --out both"
    })
final class ReportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "A result folder, or up to eight with fits.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      order = 3,
      paramLabel = "DIR",
      description =
          "A folder for the report alone. Default: the one result folder, whose report is replaced.")
  @Nullable Path out;

  @Option(
      names = "--flux-threshold",
      order = 4,
      paramLabel = "X",
      description =
          "The least flux of an edge in the network. Default: one that keeps the figure clear.")
  @Nullable Double fluxThreshold;

  @Override
  public void run(Console console) throws IOException {
    ReportJob job = new ReportJob(folders);
    if (fluxThreshold != null) {
      job.fluxThreshold(fluxThreshold);
    }
    Path page = out == null ? job.run() : job.run(console.destination(out, common.overwrite, true));
    console.result("Report: " + page);
  }
}

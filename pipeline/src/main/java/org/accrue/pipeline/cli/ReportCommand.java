package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.output.FinishedRun;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.output.Summary;
import org.accrue.pipeline.report.Report;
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
  void run(Console console) throws IOException {
    if (fluxThreshold != null && !(fluxThreshold >= 0 && fluxThreshold <= 1)) {
      throw new InputException(
          "--flux-threshold is " + fluxThreshold + ".", "Give a probability, such as 0.05.");
    }
    OptionalDouble threshold =
        fluxThreshold == null ? OptionalDouble.empty() : OptionalDouble.of(fluxThreshold);
    if (out != null && !isAmongFolders(out)) {
      writeApart(out, threshold, console);
      console.result(ReportOptions.describe(out));
    } else if (folders.size() == 1) {
      Report.redraw(folders.get(0), threshold);
      console.result(ReportOptions.describe(folders.get(0)));
    } else {
      throw new InputException(
          "A report of several fits needs a folder of its own.",
          "Give --out a folder that is not one of them.");
    }
  }

  private boolean isAmongFolders(Path path) throws IOException {
    for (Path folder : folders) {
      if (Files.exists(path) && Files.exists(folder) && Files.isSameFile(path, folder)) {
        return true;
      }
    }
    return false;
  }

  private void writeApart(Path target, OptionalDouble threshold, Console console)
      throws IOException {
    List<FinishedRun> runs = folders.stream().map(FinishedRun::open).toList();
    // --overwrite would delete that run's tables, to put a mere report in their place.
    if (Files.exists(target.resolve(Summary.FILE))
        && FinishedRun.open(target).summary().has("features")) {
      throw new InputException(
          target.toString(), "The folder holds another run's results.", "Choose another --out.");
    }
    try (OutputFolder folder = OutputFolder.open(target, common.overwrite, List.of())) {
      Report.of(runs, threshold).stage(folder);
      for (Path run : folders) {
        console.summary().addInput(InputFile.read(run.resolve(Summary.FILE)).provenance("summary"));
      }
      folder.commit(console.summary());
    }
  }
}

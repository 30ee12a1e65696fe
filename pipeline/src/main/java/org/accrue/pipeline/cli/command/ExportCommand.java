package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.job.ExportJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue export}. */
@Command(
    customSynopsis = "accrue export DIR --to itol|microreact|auspice|nexus --out DIR",
    description = {
      "Writes the tree of a result folder for another viewer, with the calls, the imputed cells, the ancestors, and the gains and losses on branches.",
      ""
    },
    footer = {"", "Example:", "  accrue export results --to itol --out for-itol"})
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A result folder that has a tree.")
  Path folder = Path.of("");

  @Option(
      names = "--to",
      order = 1,
      required = true,
      paramLabel = "FORMAT",
      description = "itol, microreact, auspice, or nexus for FigTree and R.")
  ExportJob.Target target = ExportJob.Target.NEXUS;

  @Option(
      names = "--out",
      order = 2,
      required = true,
      paramLabel = "DIR",
      description = "A folder for the files.")
  Path out = Path.of("");

  @Override
  public void run(Console console) throws IOException {
    console.result(
        new ExportJob(folder, target)
            .run(console.destination(out, common.overwrite, false), console));
    console.result("Files: " + out);
  }
}

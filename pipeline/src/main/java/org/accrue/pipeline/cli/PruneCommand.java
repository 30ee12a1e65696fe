package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.accrue.pipeline.output.DatasetFiles;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.phylogeny.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code accrue prune}. */
@Command(
    customSynopsis = "accrue prune --tree FILE --profiles FILE --out DIR [OPTIONS]",
    description = {
      "Matches a table to a tree, reconstructs the ancestors, and keeps the edges that are independent observations. edges.tsv says why each other edge was dropped.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue prune --tree tree.nwk --profiles profiles.csv --out pruned",
      "  accrue fit pruned/observations.txt --out results"
    })
final class PruneCommand extends Subcommand {
  @Mixin final InputOptions input = new InputOptions();

  @Option(
      names = "--out",
      order = 3,
      required = true,
      paramLabel = "DIR",
      description = "The result folder.")
  Path out = Path.of("");

  @Override
  void run(Console console) throws IOException {
    try (OutputFolder folder = OutputFolder.open(out, common.overwrite, input.paths(console))) {
      Dataset dataset = input.read(console, false);
      DatasetFiles.write(dataset, folder, console.summary());
      folder.commit(console.summary());
      console.result(InputOptions.describeKept(dataset));
      console.result("Pairs: " + out.resolve("observations.txt"));
    }
  }
}

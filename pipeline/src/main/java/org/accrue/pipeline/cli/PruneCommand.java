package org.accrue.pipeline.cli;

import java.io.IOException;
import java.util.List;
import org.accrue.pipeline.output.DatasetFiles;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.phylogeny.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
  @Mixin final ResultOptions result = new ResultOptions();

  @Override
  void run(Console console) throws IOException {
    try (OutputFolder folder =
        OutputFolder.open(result.out, common.overwrite, input.paths(console))) {
      Dataset dataset = input.read(console, false);
      DatasetFiles.write(dataset, folder, console.summary());
      String pairs = "Pairs: " + result.out.resolve("observations.txt");
      result.finish(folder, console, List.of(InputOptions.describeKept(dataset), pairs));
    }
  }
}

package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.console.FitLines;
import org.accrue.pipeline.cli.option.InputOptions;
import org.accrue.pipeline.cli.option.ResultOptions;
import org.accrue.pipeline.job.PruneJob;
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
  public void run(Console console) throws IOException {
    Dataset dataset =
        new PruneJob(input.input(console, false)).run(result.destination(common, console), console);
    result.print(
        console,
        List.of(FitLines.kept(dataset), "Pairs: " + result.out.resolve("observations.txt")),
        false);
  }
}

package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.console.FitLines;
import org.accrue.pipeline.cli.console.InferLines;
import org.accrue.pipeline.cli.option.ResultOptions;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.job.MergeJob;
import org.accrue.pipeline.job.NamedOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code accrue merge}. */
@Command(
    customSynopsis = "accrue merge DIR... --out DIR [OPTIONS]",
    description = {
      "Joins runs made with --replicates or --only-chains into the result that one process would have written. It refuses shards that are missing, repeated, or made from other data or options.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue fit pruned/observations.txt --bootstrap 100 --replicates 0-50 --out a",
      "  accrue fit pruned/observations.txt --bootstrap 100 --replicates 51-100 --out b",
      "  accrue merge pruned a b --out results"
    })
final class MergeCommand extends Subcommand {
  @Mixin final ResultOptions result = new ResultOptions();

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description =
          "The shards, in any order. Add the folder from 'accrue prune' to have the tree in the result.")
  List<Path> folders = new ArrayList<>();

  @Override
  public void run(Console console) throws IOException {
    NamedOrder order = new MergeJob(folders).run(result.destination(common, console), console);
    List<String> lines = new ArrayList<>();
    lines.add("Merged " + Wording.count(folders.size(), "folder") + ".");
    lines.addAll(order.inference().isPresent() ? InferLines.of(order) : FitLines.order(order));
    result.print(console, lines, false);
  }
}

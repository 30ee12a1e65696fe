package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.output.FinishedRun;
import org.accrue.pipeline.output.Merge;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.output.PathwayTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code accrue merge}. */
@Command(
    customSynopsis = "accrue merge DIR... --out DIR [OPTIONS]",
    description = {
      "Joins runs made with --replicates into the result that one process would have written. It refuses shards that are missing, repeated, or made from other data or options.",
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
  void run(Console console) throws IOException {
    List<FinishedRun> runs = folders.stream().map(FinishedRun::open).toList();
    List<Path> inputs = new ArrayList<>();
    runs.forEach(run -> run.files().forEach(file -> inputs.add(run.folder().resolve(file))));
    try (OutputFolder folder = OutputFolder.open(result.out, common.overwrite, inputs)) {
      PathwayTables tables = Merge.write(runs, folder, console.summary());
      List<String> lines = new ArrayList<>();
      lines.add("Merged " + Wording.count(runs.size(), "folder") + ".");
      lines.addAll(FitLines.order(tables));
      result.finish(folder, console, lines);
    }
  }
}

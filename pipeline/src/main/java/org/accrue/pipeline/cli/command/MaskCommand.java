package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.option.CellOptions;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.job.MaskJob;
import org.accrue.pipeline.job.io.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue mask}. */
@Command(
    customSynopsis = "accrue mask (PAIRS | --profiles FILE) --fraction X [OPTIONS]",
    description = {
      "Turns known calls into ?, each with the same chance, to see how much a result depends on missing data. A table keeps its other cells, and is written with samples in rows.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue mask pairs.txt --fraction 0.4 --features 1,3 --out masked.txt",
      "  accrue mask --profiles profiles.csv --fraction 0.1 --out masked.csv"
    })
final class MaskCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PAIRS",
      description = "A pairs file, or - for standard input.")
  @Nullable Path pairs;

  @Option(
      names = "--profiles",
      order = 1,
      paramLabel = "FILE",
      description = "A table, in place of pairs.")
  @Nullable Path profiles;

  @Option(
      names = "--fraction",
      order = 2,
      required = true,
      paramLabel = "X",
      description = "The chance that a call is hidden, from 0 to 1.")
  double fraction;

  @Option(
      names = "--features",
      order = 3,
      paramLabel = "LIST",
      description =
          "Hide calls only here: names, numbers from 1 and ranges. Numbers count a pair's positions or a table's columns.")
  List<String> features = new ArrayList<>();

  @Option(
      names = "--seed",
      order = 4,
      paramLabel = "N",
      description = "The random seed. Default: 1.")
  long seed = 1;

  @Option(
      names = "--out",
      order = 5,
      paramLabel = "FILE",
      description =
          "Where to write. Default: standard output. A table is CSV, or tab-separated if the name ends in .tsv.")
  @Nullable Path out;

  @Mixin final CellOptions cells = new CellOptions();

  @Override
  public void run(Console console) throws IOException {
    Path input = pairs != null ? pairs : profiles;
    if (input == null || (pairs != null && profiles != null)) {
      throw new InputException("mask takes one input.", "Give a pairs file or --profiles.");
    }
    if (pairs != null && !cells.tableOptions().describe().isEmpty()) {
      throw new InputException(
          "Options for tables do not apply to pairs.", "Leave them out, or give --profiles.");
    }
    Source source = cells.source(console, input);
    MaskJob job =
        pairs != null
            ? MaskJob.ofPairs(source, features, fraction, seed, console)
            : MaskJob.ofTable(
                source, cells.tableOptions().features(features), fraction, seed, console);
    MaskJob.Result masked =
        out == null || Console.isStandardStream(out)
            ? job.run(console.out())
            : job.run(out, common.overwrite);
    console.out().flush();
    console.notice("Hid " + masked.hidden() + " of " + masked.known() + " known calls.");
  }
}

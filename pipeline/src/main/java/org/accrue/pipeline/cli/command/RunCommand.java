package org.accrue.pipeline.cli.command;

import java.io.IOException;
import org.accrue.fitter.method.FitOptions;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.console.FitLines;
import org.accrue.pipeline.cli.option.InputOptions;
import org.accrue.pipeline.cli.option.ModelOptions;
import org.accrue.pipeline.cli.option.ResultOptions;
import org.accrue.pipeline.job.FitJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code accrue run}. */
@Command(
    customSynopsis = "accrue run [--tree FILE] --profiles FILE --out DIR [OPTIONS]",
    description = {
      "Reads a tree and a table, and infers the order in which the features are acquired. Without a tree, each row is an independent sample.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue run --tree tree.nwk --profiles profiles.csv --bootstrap 100 --out results"
    })
final class RunCommand extends Subcommand {
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final ResultOptions result = new ResultOptions();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    FitOptions options = model.options(console);
    FitJob job = model.job(input.input(console, options.method().usesWholeTree()), options);
    FitJob.Result found = job.run(result.destination(common, console), console);
    result.print(console, FitLines.of(found, model.share(), console), model.share().partial());
  }
}

package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.accrue.fitter.method.FitOptions;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.console.FitLines;
import org.accrue.pipeline.cli.option.ModelOptions;
import org.accrue.pipeline.cli.option.ResultOptions;
import org.accrue.pipeline.job.FitJob;
import org.accrue.pipeline.job.io.PairsInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue fit}. */
@Command(
    modelTransformer = HelpEdits.NoTreeMethod.class,
    customSynopsis = "accrue fit PAIRS --out DIR [OPTIONS]",
    description = {
      "Fits a file of ancestor and descendant pairs, such as 'accrue prune' writes.",
      ""
    },
    footer = {"", "Example:", "  accrue fit pruned/observations.txt --model 2 --out results"})
final class FitCommand extends Subcommand {
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final ResultOptions result = new ResultOptions();

  @Parameters(paramLabel = "PAIRS", description = "The pairs, or - for standard input.")
  Path pairs = Path.of("");

  @Option(
      names = "--feature-names",
      order = 22,
      paramLabel = "NAMES",
      description =
          "A list, or a file with one a line. Default: those in the summary.json beside the pairs.")
  @Nullable String featureNames;

  @Option(
      names = "--alternating",
      order = 23,
      description =
          "Each ancestor has a line, and its descendant the next, as for HyperTraPS. 2 is unknown.")
  boolean alternating;

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    FitOptions options = model.options(console);
    FitJob job =
        model.job(
            new PairsInput(console.source(pairs), console.names(featureNames), alternating),
            options);
    FitJob.Result found = job.run(result.destination(common, console), console);
    result.print(console, FitLines.of(found, model.share(), console), model.share().partial());
  }
}

package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.job.PredictJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue predict}. */
@Command(
    modelTransformer = HelpEdits.NoOverwrite.class,
    customSynopsis = "accrue predict --fit DIR PATTERN...",
    description = {
      "Prints a table with, for each pattern and feature, the probability that the feature is present and that it is the next to be gained.",
      ""
    },
    footer = {"", "Example:", "  accrue predict --fit results 110000 '1?0?00'"})
final class PredictCommand extends Subcommand {
  @Option(
      names = "--fit",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "A result folder.")
  Path fit = Path.of("");

  @Parameters(
      arity = "1..*",
      paramLabel = "PATTERN",
      description =
          "A 0, 1 or ? for each feature, in the order of the fit. Quote it, since a shell expands ?.")
  List<String> patterns = new ArrayList<>();

  @Override
  public void run(Console console) throws IOException {
    new PredictJob(fit).run(patterns, console.out(), console);
  }
}

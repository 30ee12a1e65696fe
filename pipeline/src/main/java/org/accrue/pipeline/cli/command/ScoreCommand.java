package org.accrue.pipeline.cli.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.job.ScoreJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue score}. */
@Command(
    modelTransformer = HelpEdits.NoOverwrite.class,
    customSynopsis = "accrue score PAIRS (--fit DIR | --transitions FILE)",
    description = {"Prints the log-likelihood of pairs under a model, and nothing else.", ""},
    footer = {"", "Example:", "  accrue score held-out.txt --fit results"})
final class ScoreCommand extends Subcommand {
  @Parameters(paramLabel = "PAIRS", description = "The pairs, or - for standard input.")
  Path pairs = Path.of("");

  @Option(
      names = "--fit",
      order = 1,
      paramLabel = "DIR",
      description = "A result folder, whose model and sampling depths are used.")
  @Nullable Path fit;

  @Option(
      names = "--transitions",
      order = 2,
      paramLabel = "FILE",
      description = "A table in HyperLAU's format, used as it is, without normalising.")
  @Nullable Path transitions;

  @Override
  public void run(Console console) {
    if ((fit == null) == (transitions == null)) {
      throw new InputException("One model is needed.", "Give either --fit or --transitions.");
    }
    ScoreJob job = new ScoreJob(console.source(pairs));
    double value =
        fit != null
            ? job.underFit(fit, console)
            : job.underTransitions(console.source(requireNonNull(transitions)), console);
    console.result(String.format(Locale.ROOT, "%.9f", value));
  }
}

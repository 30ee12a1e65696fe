package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.job.PredictJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue predict}. */
@Command(
    modelTransformer = HelpEdits.NoOverwrite.class,
    customSynopsis = "accrue predict --fit DIR [--within T] [--tip NAME] [PATTERN...]",
    description = {
      "Prints a table with, for each pattern and feature, the probability that the feature is present and that it is the next to be gained. From a dated fit it can also forecast gains within a time.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue predict --fit results 110000 '1?0?00'",
      "  accrue predict --fit dated --within 5 --tip t017"
    })
final class PredictCommand extends Subcommand {
  @Option(
      names = "--fit",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "A result folder.")
  Path fit = Path.of("");

  @Option(
      names = "--within",
      order = 2,
      paramLabel = "T",
      description =
          "Add the chance that each feature is absent now and gained within this time. Needs a fit by 'accrue infer --time-unit'.")
  @Nullable Double within;

  @Option(
      names = "--tip",
      order = 3,
      paramLabel = "NAME",
      description = "A tip of the fit's tree, in place of a pattern. Repeat it for several.")
  List<String> tips = new ArrayList<>();

  @Option(
      names = "--group",
      order = 4,
      paramLabel = "NAME",
      description = "The group of the patterns, for a fit with groups. Default: the commonest.")
  @Nullable String group;

  @Parameters(
      arity = "0..*",
      paramLabel = "PATTERN",
      description =
          "A 0, 1 or ? for each feature, in the order of the fit. Quote it, since a shell expands ?.")
  List<String> patterns = new ArrayList<>();

  @Override
  public void run(Console console) throws IOException {
    if (patterns.isEmpty() && tips.isEmpty()) {
      throw new InputException(
          "There is nothing to predict for.", "Give a PATTERN, or --tip NAME.");
    }
    PredictJob job = new PredictJob(fit).tips(tips);
    Optional.ofNullable(within).ifPresent(job::within);
    Optional.ofNullable(group).ifPresent(job::group);
    job.run(patterns, console.out(), console);
  }
}

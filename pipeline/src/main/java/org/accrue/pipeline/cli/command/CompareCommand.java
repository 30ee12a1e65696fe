package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.model.ModelKind;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.option.InputOptions;
import org.accrue.pipeline.cli.option.MethodOptions;
import org.accrue.pipeline.cli.option.ReportOptions;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.job.CompareJob;
import org.accrue.pipeline.job.io.JobInput;
import org.accrue.pipeline.job.io.PairsInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code accrue compare}. */
@Command(
    customSynopsis = {
      "accrue compare PAIRS [--out DIR] [OPTIONS]",
      "   or: accrue compare [--tree FILE] --profiles FILE [--out DIR] [OPTIONS]"
    },
    description = {
      "Ranks models by five-fold held-out likelihood, and recommends the simplest that is within two standard errors, or two log units, of the best. With --out it also writes the fit of that model.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue compare --tree tree.nwk --profiles profiles.csv --out compared"
    })
final class CompareCommand extends Subcommand {
  @Mixin final MethodOptions method = new MethodOptions();
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final ReportOptions report = new ReportOptions();

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "PAIRS",
      description = "The pairs, or - for standard input, in place of a tree and a table.")
  @Nullable Path pairs;

  @Option(names = "--out", order = 3, paramLabel = "DIR", description = "The result folder.")
  @Nullable Path out;

  @Option(
      names = "--models",
      order = 6,
      split = ",",
      paramLabel = "MODEL",
      description = "The models to compare. Default: 1,2,3,4,F.")
  List<String> models = new ArrayList<>();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    FitOptions options = method.options(console);
    List<ModelKind> kinds =
        models.isEmpty()
            ? List.of(ModelKind.values())
            : models.stream().map(MethodOptions::model).toList();
    CompareJob job = new CompareJob(data(options, console), options, kinds);
    CompareJob.Result ranking =
        out == null ? job.run(console) : job.run(report.destination(out, common, console), console);
    if (out != null) {
      console.notice(report.place(out, false));
    }
    console.notice(
        "Model "
            + ranking.recommended().options().model().label()
            + " is recommended: it is the simplest that predicts as well as the best, within two standard errors or two log units.");
    ranking.writeTable(console.out());
  }

  private JobInput data(FitOptions options, Console console) {
    if (pairs == null) {
      return input.input(console, options.method().usesWholeTree());
    }
    if (spec != null
        && spec.commandLine().getParseResult().matchedOptions().stream()
            .anyMatch(CompareCommand::isForTables)) {
      throw new InputException(
          "A pairs file takes none of the options for trees and tables.",
          "Give either PAIRS, or --tree and --profiles.");
    }
    return new PairsInput(console.source(pairs), console.names(input.featureNames));
  }

  private static boolean isForTables(OptionSpec option) {
    return !option.longestName().equals("--feature-names")
        && CommandSpec.forAnnotatedObject(new InputOptions()).findOption(option.longestName())
            != null;
  }
}

package org.accrue.pipeline.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.method.Comparison;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.output.Analysis;
import org.accrue.pipeline.output.FitFiles;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.output.Share;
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
  void run(Console console) throws IOException, InterruptedException {
    FitOptions options = method.options(console);
    List<ModelKind> kinds =
        models.isEmpty()
            ? List.of(ModelKind.values())
            : models.stream().map(MethodOptions::model).distinct().toList();
    if (out == null) {
      Analysis analysis = read(options, console);
      Verdict verdict = compare(analysis, kinds, options, console);
      analysis.warnings(verdict.recommended, 0).forEach(console::warn);
      verdict.print(console);
      return;
    }
    List<Path> inputs =
        pairs == null ? input.paths(console) : PairsInput.paths(pairs, input.featureNames, console);
    try (OutputFolder folder = OutputFolder.open(out, common.overwrite, inputs)) {
      Analysis analysis = read(options, console);
      analysis.writeData(folder, console.summary());
      Verdict verdict = compare(analysis, kinds, options, console);
      analysis.writeFit(
          verdict.recommended, Share.whole(0), folder, console.summary(), console::warn);
      Files.writeString(folder.file("comparison.tsv"), verdict.table);
      console.notice(report.commit(folder, out, console));
      verdict.print(console);
    }
  }

  private record Verdict(Fit recommended, String table) {
    void print(Console console) throws IOException {
      console.notice(
          "Model "
              + recommended.options().model().label()
              + " is recommended: it is the simplest that predicts as well as the best, within two"
              + " standard errors or two log units.");
      console.out().append(table);
    }
  }

  private static Verdict compare(
      Analysis analysis, List<ModelKind> kinds, FitOptions options, Console console)
      throws IOException {
    List<Fit> fits = fit(analysis, kinds, options, console);
    List<Comparison.Row> rows = Comparison.of(fits);
    ModelKind chosen =
        rows.stream().filter(Comparison.Row::recommended).findFirst().orElseThrow().model();
    return new Verdict(
        fits.stream().filter(fit -> fit.options().model() == chosen).findFirst().orElseThrow(),
        table(rows));
  }

  private Analysis read(FitOptions options, Console console) {
    if (pairs == null) {
      return Analysis.of(input.read(console, options.method() == Method.TREE), options.method());
    }
    if (spec != null
        && spec.commandLine().getParseResult().matchedOptions().stream()
            .anyMatch(CompareCommand::isForTables)) {
      throw new InputException(
          "A pairs file takes none of the options for trees and tables.",
          "Give either PAIRS, or --tree and --profiles.");
    }
    return PairsInput.read(pairs, input.featureNames, options, console);
  }

  private static boolean isForTables(OptionSpec option) {
    return !option.longestName().equals("--feature-names")
        && CommandSpec.forAnnotatedObject(new InputOptions()).findOption(option.longestName())
            != null;
  }

  private static List<Fit> fit(
      Analysis analysis, List<ModelKind> kinds, FitOptions options, Console console) {
    if (analysis.samples().size() < 5) {
      throw new InputException(
          "Five folds need five observations, and there are " + analysis.samples().size() + ".",
          "Use 'accrue run' or 'accrue fit' with --model 1.");
    }
    List<Fit> fits = new ArrayList<>();
    for (int at = 0; at < kinds.size(); at++) {
      ModelKind kind = kinds.get(at);
      try {
        Fit fit = analysis.fit(options.withModel(kind));
        if (fit.convergence().filter(convergence -> !convergence.converged()).isPresent()) {
          console.warn("Model " + kind.label() + " did not converge, so its place is doubtful.");
        }
        fits.add(fit);
      } catch (LimitException e) {
        if (fits.isEmpty() && at == kinds.size() - 1) {
          throw e;
        }
        console.warn("Model " + kind.label() + " is left out. " + e.getMessage());
      }
    }
    return fits;
  }

  private static String table(List<Comparison.Row> rows) throws IOException {
    StringWriter text = new StringWriter();
    FitFiles.writeComparison(rows, text);
    return text.toString();
  }
}

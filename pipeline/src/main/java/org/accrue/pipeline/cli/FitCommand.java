package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.output.Analysis;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.output.PathwayTables;
import org.accrue.pipeline.output.Share;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue fit}. */
@Command(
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

  @Override
  void run(Console console) throws IOException, InterruptedException {
    FitOptions options = model.options(console);
    Share share = model.share();
    List<Path> inputs = PairsInput.paths(pairs, featureNames, console);
    try (OutputFolder folder = OutputFolder.open(result.out, common.overwrite, inputs)) {
      Analysis analysis = PairsInput.read(pairs, featureNames, options, console);
      analysis.writeData(folder, console.summary());
      Fit fit = analysis.fit(options);
      PathwayTables tables =
          analysis.writeFit(fit, share, folder, console.summary(), console::warn);
      String data =
          "Read "
              + Wording.count(analysis.samples().size(), "pair")
              + " of "
              + Wording.count(analysis.features().size(), "feature")
              + ".";
      result.finish(folder, console, FitLines.of(data, fit, tables, share, console));
    }
  }
}

package org.accrue.pipeline.cli;

import java.io.IOException;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.output.Analysis;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.output.PathwayTables;
import org.accrue.pipeline.output.Share;
import org.accrue.pipeline.phylogeny.Dataset;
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
  void run(Console console) throws IOException, InterruptedException {
    FitOptions options = model.options(console);
    Share share = model.share();
    boolean wholeTree = options.method() == Method.TREE;
    try (OutputFolder folder =
        OutputFolder.open(result.out, common.overwrite, input.paths(console))) {
      Dataset dataset = input.read(console, wholeTree);
      Analysis analysis = Analysis.of(dataset, options.method());
      analysis.writeData(folder, console.summary());
      Fit fit = analysis.fit(options);
      PathwayTables tables =
          analysis.writeFit(fit, share, folder, console.summary(), console::warn);
      String data =
          wholeTree
              ? "Used "
                  + dataset.matched()
                  + " of "
                  + dataset.tips()
                  + " tips, with "
                  + Wording.count(dataset.features().size(), "feature")
                  + "."
              : InputOptions.describeKept(dataset);
      result.finish(folder, console, FitLines.of(data, fit, tables, share, console));
    }
  }
}

package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.summary.EdgeTable;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.output.HyperLauFiles;
import org.accrue.pipeline.output.Numbers;
import org.accrue.pipeline.output.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue hyperlau}. */
@Command(
    customSynopsis = "accrue hyperlau INPUT LABEL [OPTIONS]",
    description = {
      "Stands in for HyperLAU: the paper's method, with HyperLAU's arguments and files. It writes transitions_LABEL.txt and best_likelihood_LABEL.txt in the working directory, and with a bootstrap also mean_, sd_ and bootstrap_N_LABEL.txt. Like HyperLAU, it replaces files of those names.",
      ""
    },
    footer = {"", "Example:", "  accrue hyperlau pairs.txt toy --bootstrap 10 --model 2"})
final class HyperLauCommand extends Subcommand {
  @Mixin final SearchOptions search = new SearchOptions(true);

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "The pairs, or - for standard input.")
  Path input = Path.of("");

  @Parameters(index = "1", paramLabel = "LABEL", description = "The end of the files' names.")
  String label = "";

  @Option(
      names = "--model",
      order = 6,
      paramLabel = "-1|1|2|3|4",
      description = "The order of interactions, or -1 for model F. Default: -1.")
  String model = "-1";

  @Option(
      names = "--bootstrap",
      order = 7,
      paramLabel = "N",
      description = "The number of bootstrap replicates. Default: 0.")
  int bootstrap;

  @Override
  void run(Console console) throws IOException, InterruptedException {
    if (label.isEmpty() || label.chars().anyMatch(c -> c == '/' || c == '\\' || c < ' ')) {
      throw new InputException(
          Wording.quote(label) + " cannot be part of a file name.", "Give a LABEL with no slash.");
    }
    List<Path> files = new ArrayList<>();
    for (String name : HyperLauFiles.names(label, ModelOptions.checkedBootstrap(bootstrap))) {
      files.add(console.workingDirectory().resolve(name));
      OutputFile.check(files.get(files.size() - 1), true, List.of(input));
    }
    Observations data = Observations.of(PairsReader.read(console.read(input), console));
    checkSize(data.features());
    FitOptions options =
        search.options(Method.PAPER, console).withModel(MethodOptions.model(model));
    Fit fit = Fitter.fit(data, options);
    List<EdgeTable> tables = new ArrayList<>();
    if (bootstrap > 0) {
      tables.addAll(
          fit.workers().map("Bootstrap", bootstrap, at -> EdgeTable.of(fit.replicate(at + 1))));
      tables.addAll(HyperLauFiles.meanAndSd(tables));
    }
    List<OutputFile.Content> contents = new ArrayList<>();
    contents.add(writer -> HyperLauFiles.write(EdgeTable.of(fit.model()), writer));
    contents.add(writer -> HyperLauFiles.write(fit.trace().get(0).objectives(), writer));
    for (EdgeTable table : tables) {
      contents.add(writer -> HyperLauFiles.write(table, writer));
    }
    for (int at = 0; at < files.size(); at++) {
      OutputFile.write(files.get(at), true, List.of(input), contents.get(at));
    }
    console.result("Best log-likelihood: " + Numbers.precise(fit.logLikelihood()));
    console.result("Transitions: " + files.get(0));
  }

  private void checkSize(int features) {
    if (features > EdgeTable.MAX_FEATURES) {
      throw new InputException(
          input.toString(),
          "HyperLAU's files list every edge, which allows "
              + EdgeTable.MAX_FEATURES
              + " features, and these pairs have "
              + features
              + ".",
          "Use 'accrue fit', which lists only the edges that matter.");
    }
    double table = Math.scalb((double) Double.BYTES * features, features);
    Memory.require(
        table * (bootstrap + 5), "Keeping every replicate's table", "a smaller --bootstrap");
  }
}

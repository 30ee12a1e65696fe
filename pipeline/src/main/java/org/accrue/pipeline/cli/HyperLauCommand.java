package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** HyperLAU's own spelling. Building picocli's model would take a fifth of the whole command. */
  @Override
  boolean parseQuickly(List<String> arguments, Path workingDirectory) {
    if (arguments.size() < 2
        || arguments.size() % 2 != 0
        || !isPlain(arguments.get(0))
        || !isPlain(arguments.get(1))) {
      return false;
    }
    Map<String, String> options = new HashMap<>();
    for (int at = 2; at < arguments.size(); at += 2) {
      String value = arguments.get(at + 1);
      if (!(isPlain(value) || value.equals("-1"))
          || options.put(arguments.get(at), value) != null) {
        return false;
      }
    }
    if (!Set.of("--bootstrap", "--seed", "--model", "--rate").containsAll(options.keySet())) {
      return false;
    }
    try {
      bootstrap = Integer.parseInt(options.getOrDefault("--bootstrap", "" + bootstrap));
      search.seed = Long.parseLong(options.getOrDefault("--seed", "" + search.seed));
      search.rate = options.containsKey("--rate") ? Double.valueOf(options.get("--rate")) : null;
      input = workingDirectory.resolve(arguments.get(0));
    } catch (IllegalArgumentException e) {
      // picocli words the refusal.
      return false;
    }
    model = options.getOrDefault("--model", model);
    label = arguments.get(1);
    return true;
  }

  private static boolean isPlain(String word) {
    return !word.isEmpty() && word.charAt(0) != '-';
  }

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

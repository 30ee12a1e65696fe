package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.Method;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.option.MethodOptions;
import org.accrue.pipeline.cli.option.ModelOptions;
import org.accrue.pipeline.cli.option.SearchOptions;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.job.HyperLauJob;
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
      description = "How many features interact at once, or -1 for model F. Default: -1.")
  String model = "-1";

  @Option(
      names = "--bootstrap",
      order = 7,
      paramLabel = "N",
      description = "The number of bootstrap replicates. Default: 0.")
  int bootstrap;

  /** HyperLAU's own spelling. Building picocli's model would take a fifth of the whole command. */
  @Override
  public boolean parseQuickly(List<String> arguments, Path workingDirectory) {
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
  public void run(Console console) throws IOException, InterruptedException {
    HyperLauJob job =
        new HyperLauJob(
            console.source(input),
            console.workingDirectory(),
            label,
            ModelOptions.checkedBootstrap(bootstrap),
            console);
    Fit fit = job.run(search.options(Method.PAPER, console).withModel(MethodOptions.model(model)));
    console.result("Best log-likelihood: " + Numbers.precise(fit.logLikelihood()));
    console.result("Transitions: " + job.files().get(0));
  }
}

package org.accrue.pipeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Observations;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.input.pairs.TransitionRow;
import org.accrue.pipeline.input.pairs.TransitionsReader;
import org.accrue.pipeline.output.HyperLauFiles;
import org.accrue.pipeline.output.SavedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue score}. */
@Command(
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
  void run(Console console) {
    if ((fit == null) == (transitions == null)) {
      throw new InputException("One model is needed.", "Give either --fit or --transitions.");
    }
    InputFile file = console.read(pairs);
    Observations data = Observations.of(PairsReader.read(file, console));
    double value = 0;
    if (fit != null) {
      SavedModel saved = SavedModel.read(fit);
      checkFeatures(file, data.features(), saved.features());
      value = Fitter.score(data, saved.model(), saved.depths());
    } else if (transitions != null) {
      Model table = read(console.read(transitions), data.features(), console);
      value = Fitter.score(data, table, Depths.uniform(data.features()));
    }
    if (value == Double.NEGATIVE_INFINITY) {
      console.warn("The model gives some pair a probability of 0, or one below 1e-450.");
    }
    console.result(String.format(Locale.ROOT, "%.9f", value));
  }

  private void checkFeatures(InputFile file, int features, List<String> fitted) {
    if (features != fitted.size()) {
      throw new InputException(
          file.name(),
          "The pairs have " + features + " features, and the fit has " + fitted.size() + ".",
          "Score pairs with the same features.");
    }
    List<String> numbered = PairsInput.numbered(features);
    List<String> own = FeatureNames.beside(pairs, features).orElse(numbered);
    if (!own.equals(fitted) && !own.equals(numbered) && !fitted.equals(numbered)) {
      throw new InputException(
          file.name(),
          "The pairs are of "
              + Wording.list(own)
              + ", and the fit is of "
              + Wording.list(fitted)
              + ".",
          "Prune again with the fit's --features, in the same order.");
    }
  }

  private static Model read(InputFile file, int features, Console console) {
    List<TransitionRow> rows = TransitionsReader.read(file, features, console);
    if (rows.stream().noneMatch(row -> row.to() >>> (features - 1) != 0)) {
      throw new InputException(
          file.name(),
          "No state has the first of the pairs' "
              + features
              + " features, so the table is for fewer.",
          "Give a table and pairs with the same features.");
    }
    return HyperLauFiles.model(rows, features);
  }
}

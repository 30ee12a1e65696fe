package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.summary.Prediction;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.output.FinishedRun;
import org.accrue.pipeline.output.Numbers;
import org.accrue.pipeline.output.SavedModel;
import org.accrue.pipeline.output.TsvWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue predict}. */
@Command(
    customSynopsis = "accrue predict --fit DIR PATTERN...",
    description = {
      "Prints a table with, for each pattern and feature, the probability that the feature is present and that it is the next to be gained.",
      ""
    },
    footer = {"", "Example:", "  accrue predict --fit results 110000 '1?0?00'"})
final class PredictCommand extends Subcommand {
  @Option(
      names = "--fit",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "A result folder.")
  Path fit = Path.of("");

  @Parameters(
      arity = "1..*",
      paramLabel = "PATTERN",
      description =
          "A 0, 1 or ? for each feature, in the order of the fit. Quote it, since a shell expands ?.")
  List<String> patterns = new ArrayList<>();

  @Override
  void run(Console console) throws IOException {
    SavedModel saved = SavedModel.read(fit);
    List<String> features = saved.features();
    List<Prediction> predictions = new ArrayList<>();
    for (String pattern : patterns) {
      if (pattern.length() != features.size() || !pattern.matches("[01?]+")) {
        throw new InputException(
            Wording.quote(pattern) + " is not a pattern of " + features.size() + " features.",
            "Give a 0, 1 or ? for each of " + Wording.list(features) + ".");
      }
      predictions.add(Prediction.of(saved.model(), saved.depths(), Pattern.of(pattern)));
    }
    if (FinishedRun.open(fit).option("losses").equals("true")) {
      console.warn(FitLines.LOSSES + " That holds for the patterns too.");
    }
    TsvWriter table =
        new TsvWriter(
            console.out(),
            List.of("pattern", "feature", "call", "present", "next", "sampling_error"));
    for (int at = 0; at < patterns.size(); at++) {
      Prediction prediction = predictions.get(at);
      for (int feature = 0; feature < features.size(); feature++) {
        table.row(
            patterns.get(at),
            features.get(feature),
            patterns.get(at).charAt(feature),
            Numbers.rounded(prediction.present(feature)),
            Numbers.rounded(prediction.next(feature)),
            Numbers.format(prediction.samplingError(), 2));
      }
    }
  }
}

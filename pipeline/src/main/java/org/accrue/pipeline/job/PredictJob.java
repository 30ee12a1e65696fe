package org.accrue.pipeline.job;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.resampling.Spread;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.summary.Prediction;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.job.io.SavedFit;

/** {@code accrue predict}: which unknown features a sample has, and which it gains next. */
public final class PredictJob {
  /** What a reader must be told when the features are losses. */
  public static final String LOSSES =
      "The features are losses: 1 and 'present' mean lost, and a gain is a loss.";

  private static final int DRAWS = 200;

  private final Path fit;

  /** Takes a result folder that holds a model. */
  public PredictJob(Path fit) {
    this.fit = fit;
  }

  /**
   * Writes a tab-separated table with a row for each pattern and feature, and leaves the writer
   * open. From a folder of {@link InferJob}, values are means over 200 draws and have intervals.
   * Nothing is written if any pattern is refused.
   *
   * @param patterns each a 0, 1 or ? for every feature, in the order of the fit
   */
  public void run(List<String> patterns, Writer out, Consumer<Notice> notices) throws IOException {
    SavedFit saved = SavedFit.open(fit);
    List<String> features = saved.features();
    List<Model> draws = saved.draws(DRAWS);
    List<Model> models = draws.isEmpty() ? List.of(saved.model()) : draws;
    Workers workers =
        new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE)
            .within(Double.BYTES << 22);
    List<List<Prediction>> predictions = new ArrayList<>();
    for (String pattern : patterns) {
      if (pattern.length() != features.size() || !pattern.matches("[01?]+")) {
        throw new InputException(
            Wording.quote(pattern) + " is not a pattern of " + features.size() + " features.",
            "Give a 0, 1 or ? for each of " + Wording.list(features) + ".");
      }
      predictions.add(
          workers.map(
              "Predicting",
              models.size(),
              at -> Prediction.of(models.get(at), saved.depths(), Pattern.of(pattern))));
    }
    if (saved.isOfLosses()) {
      notices.accept(
          new Notice(
              Notice.Kind.FEATURES_ARE_LOSSES, LOSSES + " That holds for the patterns too."));
    }
    List<String> header =
        new ArrayList<>(List.of("pattern", "feature", "call", "present", "next", "sampling_error"));
    if (!draws.isEmpty()) {
      header.addAll(List.of("present_low", "present_high", "next_low", "next_high"));
    }
    header.add("pattern_text");
    TsvWriter table = new TsvWriter(out, header);
    for (int at = 0; at < patterns.size(); at++) {
      for (int feature = 0; feature < features.size(); feature++) {
        List<String> cells =
            new ArrayList<>(
                List.of(
                    patterns.get(at),
                    features.get(feature),
                    "" + patterns.get(at).charAt(feature)));
        cells.addAll(figures(predictions.get(at), feature));
        cells.add(header.size() - 1, TsvWriter.asText(patterns.get(at)));
        table.row(cells.subList(0, header.size()));
      }
    }
  }

  private static List<String> figures(List<Prediction> draws, int feature) {
    Spread present = Spread.of(draws.stream().mapToDouble(draw -> draw.present(feature)).toArray());
    Spread next = Spread.of(draws.stream().mapToDouble(draw -> draw.next(feature)).toArray());
    double error = draws.stream().mapToDouble(Prediction::samplingError).max().orElseThrow();
    return List.of(
        Numbers.rounded(present.mean()),
        Numbers.rounded(next.mean()),
        Numbers.format(error, 2),
        Numbers.rounded(present.low()),
        Numbers.rounded(present.high()),
        Numbers.rounded(next.low()),
        Numbers.rounded(next.high()));
  }
}

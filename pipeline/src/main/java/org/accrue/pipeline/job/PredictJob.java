package org.accrue.pipeline.job;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Pattern;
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

  private final Path fit;

  /** Takes a result folder that holds a model. */
  public PredictJob(Path fit) {
    this.fit = fit;
  }

  /**
   * Writes a tab-separated table with a row for each pattern and feature, and leaves the writer
   * open. Nothing is written if any pattern is refused.
   *
   * @param patterns each a 0, 1 or ? for every feature, in the order of the fit
   */
  public void run(List<String> patterns, Writer out, Consumer<Notice> notices) throws IOException {
    SavedFit saved = SavedFit.open(fit);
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
    if (saved.isOfLosses()) {
      notices.accept(
          new Notice(
              Notice.Kind.FEATURES_ARE_LOSSES, LOSSES + " That holds for the patterns too."));
    }
    TsvWriter table =
        new TsvWriter(
            out, List.of("pattern", "feature", "call", "present", "next", "sampling_error"));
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

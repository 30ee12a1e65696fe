package org.accrue.pipeline.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Observations;
import org.accrue.pipeline.format.HyperLauFiles;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.input.pairs.TransitionRow;
import org.accrue.pipeline.input.pairs.TransitionsReader;
import org.accrue.pipeline.job.io.NameList;
import org.accrue.pipeline.job.io.Pairs;
import org.accrue.pipeline.job.io.PairsInput;
import org.accrue.pipeline.job.io.SavedFit;
import org.accrue.pipeline.job.io.Source;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.tables.SavedModel;

/** {@code accrue score}: the log-likelihood of pairs, which is −∞ if a model rules one out. */
public final class ScoreJob {
  private static final int DRAWS = 200;

  private final Source pairs;

  /** Takes the pairs. */
  public ScoreJob(Source pairs) {
    this.pairs = pairs;
  }

  /**
   * Scores under the model and sampling depths of a result folder with the same features. From
   * {@link InferJob}, each pair's probability is its mean over 200 draws.
   */
  public double underFit(Path fit, Consumer<Notice> notices) {
    Pairs read = new PairsInput(pairs, NameList.NONE).read(notices);
    SavedFit saved = SavedFit.open(fit);
    checkFeatures(read, saved.features());
    SavedModel.warnOfLeftOut(FinishedRun.open(fit), notices);
    Observations data = Observations.of(read.observations());
    List<Model> draws = saved.draws(DRAWS);
    return checked(
        draws.isEmpty()
            ? Fitter.score(data, saved.model(), saved.depths())
            : Fitter.scoreMixture(data, draws, saved.depths()),
        notices);
  }

  /** Scores under a table in HyperLAU's format, which is used as it is, without normalising. */
  public double underTransitions(Source transitions, Consumer<Notice> notices) {
    Observations data = Observations.of(PairsReader.read(pairs.read(), notices));
    int features = data.features();
    InputFile file = transitions.read();
    List<TransitionRow> rows = TransitionsReader.read(file, features, notices);
    if (rows.stream().noneMatch(row -> row.to() >>> (features - 1) != 0)) {
      throw new InputException(
          file.name(),
          "No state has the first of the pairs' "
              + features
              + " features, so the table is for fewer.",
          "Give a table and pairs with the same features.");
    }
    return checked(
        Fitter.score(data, HyperLauFiles.model(rows, features), Depths.uniform(features)), notices);
  }

  private static double checked(double value, Consumer<Notice> notices) {
    if (value == Double.NEGATIVE_INFINITY) {
      notices.accept(
          new Notice(
              Notice.Kind.IMPOSSIBLE_PAIRS,
              "The model gives some pair a probability of 0, or one below 1e-450."));
    }
    return value;
  }

  private static void checkFeatures(Pairs pairs, List<String> fitted) {
    List<String> own = pairs.features();
    if (own.size() != fitted.size()) {
      throw new InputException(
          pairs.file().name(),
          "The pairs have " + own.size() + " features, and the fit has " + fitted.size() + ".",
          "Score pairs with the same features.");
    }
    List<String> numbered = FeatureNames.allNumbered(own.size());
    if (!own.equals(fitted) && !own.equals(numbered) && !fitted.equals(numbered)) {
      throw new InputException(
          pairs.file().name(),
          "The pairs are of "
              + Wording.list(own)
              + ", and the fit is of "
              + Wording.list(fitted)
              + ".",
          "Prune again with the fit's --features, in the same order.");
    }
  }
}

package org.accrue.pipeline.job.io;

import java.nio.file.Path;
import java.util.List;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.posterior.Forecast;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.tables.DrawsFile;
import org.accrue.pipeline.results.tables.SavedModel;

/** The model of a finished result folder, exact to the last bit. */
public final class SavedFit {
  private final SavedModel saved;
  private final FinishedRun run;
  private final boolean losses;

  private SavedFit(FinishedRun run) {
    this.run = run;
    saved = SavedModel.read(run);
    losses = run.summary().options().losses();
  }

  /**
   * Loads the model of a fit or a simulation, written by this release or an earlier one.
   *
   * @throws org.accrue.pipeline.input.InputException if the folder is unfinished or damaged, or
   *     holds no model
   */
  public static SavedFit open(Path folder) {
    return new SavedFit(FinishedRun.open(folder));
  }

  /** Returns the names of the features. */
  public List<String> features() {
    return saved.features();
  }

  /**
   * Returns at most so many evenly spaced draws from a folder of {@code accrue infer}, and none
   * from any other. Their effects have six significant digits.
   *
   * @throws org.accrue.pipeline.input.InputException if the draws are damaged
   */
  public List<Model> draws(int most) {
    return run.summary().has(Keys.POSTERIOR)
        ? DrawsFile.read(run, most).stream().map(Forecast.Rates::gains).toList()
        : List.of();
  }

  /**
   * Returns the model. From {@code accrue infer} it has the mean of each effect; see {@link
   * #draws}.
   */
  public Model model() {
    return saved.model();
  }

  /** Returns how far along their paths samples are taken. */
  public Depths depths() {
    return saved.depths();
  }

  /** Returns whether the features are losses, so that 1 means lost. */
  public boolean isOfLosses() {
    return losses;
  }
}

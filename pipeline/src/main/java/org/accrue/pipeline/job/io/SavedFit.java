package org.accrue.pipeline.job.io;

import java.nio.file.Path;
import java.util.List;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.tables.SavedModel;

/** The model of a finished result folder, exact to the last bit. */
public final class SavedFit {
  private final SavedModel saved;
  private final boolean losses;

  private SavedFit(FinishedRun run) {
    saved = SavedModel.read(run);
    losses = run.summary().options().losses();
  }

  /**
   * Loads the model of a fit or a simulation, written by this release or an earlier one.
   *
   * @throws InputException if the folder is unfinished or damaged, or holds no model
   */
  public static SavedFit open(Path folder) {
    return new SavedFit(FinishedRun.open(folder));
  }

  /** Returns the names of the features. */
  public List<String> features() {
    return saved.features();
  }

  /** Returns the model. */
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

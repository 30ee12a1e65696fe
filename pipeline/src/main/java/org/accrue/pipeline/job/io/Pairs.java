package org.accrue.pipeline.job.io;

import java.util.List;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.results.summary.OptionsInForce;
import org.jspecify.annotations.Nullable;

/** The content of a pairs file, with what is known of the run that wrote it. */
public final class Pairs {
  private final InputFile file;
  private final List<String> features;
  private final List<Observation> observations;
  private final @Nullable OptionsInForce origin;

  Pairs(
      InputFile file,
      List<String> features,
      List<Observation> observations,
      @Nullable OptionsInForce origin) {
    this.file = file;
    this.features = features;
    this.observations = observations;
    this.origin = origin;
  }

  /** Returns the file that was read. */
  public InputFile file() {
    return file;
  }

  /** Returns the names of the features, in the order of the patterns. */
  public List<String> features() {
    return features;
  }

  /** Returns the pairs in file order. There is at least one. */
  public List<Observation> observations() {
    return observations;
  }

  /** Returns whether they are known to have been pruned from a tree. */
  public boolean arePruned() {
    return origin != null && !origin.independence().isEmpty();
  }

  /** Returns whether they are known to be every edge of a tree, and so not independent. */
  public boolean areEveryEdge() {
    return origin != null
        && (origin.method().equals(Method.TREE.label()) || origin.independence().equals("none"));
  }

  /** Returns whether a 1 is known to mean that a feature was lost. */
  public boolean areOfLosses() {
    return origin != null && origin.losses();
  }
}

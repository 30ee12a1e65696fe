package org.accrue.pipeline.job.io;

import java.util.List;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.results.summary.Counts;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.jspecify.annotations.Nullable;

/** The content of a pairs file, with what is known of the run that wrote it. */
public final class Pairs {
  private final InputFile file;
  private final List<String> features;
  private final List<Observation> observations;
  private final @Nullable RunSummary origin;

  Pairs(
      InputFile file,
      List<String> features,
      List<Observation> observations,
      @Nullable RunSummary origin) {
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
    return origin != null && origin.isPruned();
  }

  /** Returns whether they are known to be every edge of a tree, and so not independent. */
  public boolean areEveryEdge() {
    if (origin == null) {
      return false;
    }
    String rule = origin.options().independence();
    // A run on a tree that names no rule has pruned nothing.
    return rule.equals("none")
        || (rule.isEmpty() && origin.get(Keys.COUNTS).map(Counts::edges).isPresent());
  }

  /** Returns whether a 1 is known to mean that a feature was lost. */
  public boolean areOfLosses() {
    return origin != null && origin.options().losses();
  }
}

package org.accrue.pipeline.results.summary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.method.Shrinkage;
import org.jspecify.annotations.Nullable;

/** The strengths λ and, for model F, κ, with the values that were cross-validated. */
public record ShrinkageRecord(
    double interactions, @Nullable Double full, List<Trial> crossValidation) {
  /** One value of the penalty {@code interactions} or {@code full}. */
  public record Trial(String penalty, double strength, double heldOut) {
    public Trial {
      requireNonNull(penalty);
    }
  }

  public ShrinkageRecord {
    crossValidation = List.copyOf(crossValidation);
  }

  public static ShrinkageRecord of(Shrinkage shrinkage) {
    List<Trial> trials = new ArrayList<>();
    shrinkage
        .interactionTrials()
        .forEach(trial -> trials.add(new Trial("interactions", trial.strength(), trial.heldOut())));
    shrinkage
        .fullTrials()
        .forEach(trial -> trials.add(new Trial("full", trial.strength(), trial.heldOut())));
    return new ShrinkageRecord(
        shrinkage.interactions(), shrinkage.full() > 0 ? shrinkage.full() : null, trials);
  }
}

package org.accrue.fitter.method;

import com.google.common.hash.HashCode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.runtime.Workers;

/** A fitted model, with the record of its search and the means to fit resampled data alike. */
public abstract class Fit {
  final FitOptions options;

  /** A digest of what was fitted. {@link Fitter} sets it. */
  Supplier<HashCode> data = () -> HashCode.fromInt(0);

  Fit(FitOptions options) {
    this.options = options;
  }

  /** Returns the options of the fit. */
  public final FitOptions options() {
    return options;
  }

  /** Returns the model. */
  public abstract Model model();

  /** Returns the sampling depths; for the tree method, those of the tips' posterior states. */
  public abstract Depths depths();

  /** Returns the log-likelihood of the data. */
  public abstract double logLikelihood();

  /** Returns the log-likelihood less any penalty. */
  public abstract double objective();

  /** Returns the course of the search, or of its best start. */
  public abstract List<Trace> trace();

  /** Returns how the search ended. The paper's method has no tolerance and one start. */
  public Optional<Convergence> convergence() {
    return Optional.empty();
  }

  /** Returns the strengths of the penalties, unless there are none. */
  public Optional<Shrinkage> shrinkage() {
    return Optional.empty();
  }

  /** Returns the results that only the tree method has. */
  public Optional<TreeFit> tree() {
    return Optional.empty();
  }

  /**
   * Fits the bootstrap replicate with a number from 1, with the same penalties. The result depends
   * on the number and the seed alone, and threads may call this at once.
   */
  public abstract Model replicate(int number);

  /** Returns threads enough for replicates, but no more than the heap can hold. */
  public final Workers workers() {
    return options.workers().within(bytes());
  }

  /** Returns the bytes that one replicate or fold needs. */
  abstract double bytes();

  /** Fits four folds with the same penalties, and scores each unit of the fifth. */
  abstract double[] heldOut(int fold);

  /** Returns how many parameters the likelihood can depend on, for AIC. */
  abstract double freeParameters();
}

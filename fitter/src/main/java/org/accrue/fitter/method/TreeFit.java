package org.accrue.fitter.method;

import org.accrue.fitter.estimation.CanonicalTree;
import org.accrue.fitter.likelihood.tree.TreePosterior;
import org.accrue.fitter.model.TreeProcess;

/** What the tree method finds besides the model. Nodes are numbered as in the tree it was given. */
public final class TreeFit {
  private final TreeProcess process;
  private final TreePosterior posterior;
  private final CanonicalTree arranged;
  private final boolean errorsFitted;

  TreeFit(
      TreeProcess process, TreePosterior posterior, CanonicalTree arranged, boolean errorsFitted) {
    this.arranged = arranged;
    this.process = process;
    this.posterior = posterior;
    this.errorsFitted = errorsFitted;
  }

  /** Returns the edge durations and the call error rates. */
  public TreeProcess process() {
    return process;
  }

  /** Returns whether the error rates were fitted, and not given or turned off. */
  public boolean errorsFitted() {
    return errorsFitted;
  }

  /** Returns the posterior probability that a node truly has a feature. */
  public double present(int node, int feature) {
    return posterior.present(arranged.numbers[node], arranged.places[feature]);
  }

  /**
   * Returns the expected number of independent gains of a feature, one before the root included.
   */
  public double gains(int feature) {
    return posterior.gains(arranged.places[feature]);
  }
}

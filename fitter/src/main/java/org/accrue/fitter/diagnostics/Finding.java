package org.accrue.fitter.diagnostics;

import java.util.List;

/** A reason to doubt a result, as facts and not words. Features are counted from 0. */
public sealed interface Finding {
  /** The best start stopped with a gradient above the tolerance. */
  record NotConverged(double gradient, double tolerance) implements Finding {}

  /**
   * Some starts ended at another optimum, the nearest of them a gap in log units below the best.
   */
  record StartsDisagree(int others, int starts, double gap, double disagreement)
      implements Finding {}

  /** These features have one value wherever they are known. */
  record Constant(List<Integer> features) implements Finding {}

  /** These features are unknown in nine observations of ten or more. */
  record MostlyUnknown(List<Integer> features) implements Finding {}

  /** These features agree in every observation. */
  record Identical(List<Integer> features) implements Finding {}

  /** No observation has more than a few of the features, so later steps are extrapolated. */
  record Extrapolated(int widest) implements Finding {}

  /** An unpenalised model has more parameters than there are observations with any feature. */
  record Overfitted(long informative, double parameters) implements Finding {}

  /** There are few observations with any feature for each feature. */
  record FewObservations(long informative) implements Finding {}

  /** A fitted rate of wrong calls is too high to be only that. */
  record HighErrorRate(double rate) implements Finding {}

  /** The bootstrap is too small for a 95% interval. */
  record FewReplicates(int replicates) implements Finding {}

  /** Some edges have no length, though others have. */
  record MissingLengths(long edges) implements Finding {}

  /** The chains have not settled on the order of these pairs, or on their links; worst first. */
  record Unsettled(List<List<Integer>> orderings, List<List<Integer>> links) implements Finding {}

  /** The chains have not settled on the loss rates, or the groups' effects, of these features. */
  record UnsettledRates(List<Integer> features) implements Finding {}

  /** These features were taken never to be lost, and the tree says that they are. */
  record Lost(List<Integer> features) implements Finding {}

  /** These features come and go mostly within single edges, where nothing can show how often. */
  record Saturated(List<Integer> features) implements Finding {}

  /** These reversible features hardly follow the tree, so the data cannot bound their rates. */
  record Scattered(List<Integer> features) implements Finding {}

  /** These features are common because of one or two gains, so their rates are low. */
  record Clonal(List<Integer> features) implements Finding {}

  /** The chains differ on which lineages are fast, which more sweeps seldom mend. */
  record RivalFastLineages() implements Finding {}

  /** The tips of each of these groups form one clade. */
  record SingleClades(List<Integer> groups) implements Finding {}

  /** The pairs were pruned from a tree, which biases them. */
  record PruningBias() implements Finding {}
}

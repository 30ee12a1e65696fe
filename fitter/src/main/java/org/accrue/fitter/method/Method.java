package org.accrue.fitter.method;

/** How a model is fitted. */
public enum Method {
  /** The published procedure: annealing on equation 1. */
  PAPER,
  /** Equation 1 with shrinkage and learnt sampling depths, climbed to a tolerance. */
  REFINED,
  /** The exact likelihood of a whole tree, with the same shrinkage and searches. */
  TREE
}

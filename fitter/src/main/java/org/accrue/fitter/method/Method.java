package org.accrue.fitter.method;

import java.util.Locale;

/** How a model is fitted. */
public enum Method {
  /** The published procedure: annealing on equation 1. */
  PAPER(new PaperFit.Definition()),
  /** Equation 1 with shrinkage and learnt sampling depths, climbed to a tolerance. */
  REFINED(new RefinedFit.Definition()),
  /** The exact likelihood of a whole tree, with the same shrinkage and searches. */
  TREE(new WholeTreeFit.Definition());

  final MethodDefinition definition;

  Method(MethodDefinition definition) {
    this.definition = definition;
  }

  /** Returns whether the method takes a whole tree, and not independent pairs. */
  public boolean usesWholeTree() {
    return definition.usesWholeTree;
  }

  /** Returns the name that commands and summaries use, such as {@code refined}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

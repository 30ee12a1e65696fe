package org.accrue.pipeline.phylogeny;

/** The rules for which edges of a tree become observations, as set out in docs/pruning.md. */
public enum Independence {
  /** Edges to tips, no two of whose parents have a common ancestor with a 1. */
  COMPATIBLE,
  /** Edges to tips that change the pattern, whose parents' common ancestors are wholly 0. */
  STRICT,
  /** Every edge. */
  NONE
}

package org.accrue.pipeline.phylogeny;

/** Whether an edge is kept, or why not. */
public enum Verdict {
  /** The edge is an observation. */
  KEPT,
  /** The edge does not end in a tip. */
  INTERNAL,
  /** The tip has its parent's pattern, which {@link Independence#STRICT} leaves out. */
  UNCHANGED,
  /** The edge shares acquired features, through a common ancestor, with one that is kept. */
  DEPENDENT,
  /** {@link Independence#STRICT} keeps another edge from the same parent. */
  SIBLING
}

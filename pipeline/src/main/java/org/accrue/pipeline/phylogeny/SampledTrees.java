package org.accrue.pipeline.phylogeny;

import org.accrue.pipeline.input.tree.TreeSample;

/** The calls of a data set on each tree of a sample. A tree is built when it is asked for. */
public final class SampledTrees {
  private final Dataset first;
  private final TreeSample sample;
  private final DatasetOptions options;

  /** Takes the data set that was read with the sample's first tree, and its options. */
  public SampledTrees(Dataset first, TreeSample sample, DatasetOptions options) {
    this.first = first;
    this.sample = sample;
    this.options = options.copy().wholeTree(true);
  }

  /** Returns a tree, counted from 0, refusing one that is malformed or has other tips. */
  public WholeTree get(int at) {
    return new WholeTree(first.onTree(sample.tree(at), sample.numbers().get(at), options));
  }
}

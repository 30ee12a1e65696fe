package org.accrue.pipeline.phylogeny;

import java.util.function.IntFunction;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.tree.Tree;

/**
 * A tree with a pattern at every node. Features are never lost, so a node is 0 if any child is 0, 1
 * if all are 1, and otherwise unknown.
 */
public final class Reconstruction {
  private final Tree tree;
  private final Pattern[] patterns;

  private Reconstruction(Tree tree, Pattern[] patterns) {
    this.tree = tree;
    this.patterns = patterns;
  }

  /** Reconstructs the inner nodes from the pattern of each tip, which is asked for by node. */
  public static Reconstruction of(Tree tree, IntFunction<Pattern> patternOfTip) {
    Pattern[] patterns = new Pattern[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (tree.isTip(node)) {
        patterns[node] = patternOfTip.apply(node);
      }
      int parent = tree.parent(node);
      if (parent >= 0) {
        Pattern soFar = patterns[parent];
        patterns[parent] = soFar == null ? patterns[node] : soFar.commonAncestor(patterns[node]);
      }
    }
    return new Reconstruction(tree, patterns);
  }

  /** Returns the tree. */
  public Tree tree() {
    return tree;
  }

  /** Returns the calls of a tip, or the reconstruction of an inner node. */
  public Pattern pattern(int node) {
    return patterns[node];
  }

  /** Returns the transition along the edge above a node, which must not be the root. */
  public Observation transition(int node) {
    return new Observation(patterns[tree.parent(node)], patterns[node]);
  }
}

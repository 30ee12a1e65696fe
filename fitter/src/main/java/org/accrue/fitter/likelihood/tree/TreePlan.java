package org.accrue.fitter.likelihood.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.likelihood.cube.CubeTable;
import org.accrue.fitter.likelihood.cube.Cubes;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;

/**
 * The states that each node of a tree can be in: the subsets of the features that are 0 at no tip
 * below it, or all states if calls can be wrong. Threads can share a plan.
 */
public final class TreePlan {
  final TreeData tree;
  final CallErrors errors;
  final Cubes cubes;

  /** The nodes with a visible tip below them, each before its children. */
  final int[] order;

  final int[][] children;
  final int[] cube;

  /** The parent's features, as a mask in the node's own cube. */
  final int[] parentMask;

  final double[] relativeLengths;
  private double states;

  /** Plans for a whole tree. */
  public TreePlan(TreeData tree, CallErrors errors) {
    this(tree, errors, new BitSet());
  }

  /** Plans for a tree as if nothing were known of some tips, which must not be all of them. */
  public TreePlan(TreeData tree, CallErrors errors, BitSet hiddenTips) {
    this.tree = tree;
    this.errors = errors;
    cubes = new Cubes(tree.features());
    relativeLengths = TreeProcess.relativeLengths(tree);
    children = new int[tree.nodes()][];
    cube = new int[tree.nodes()];
    parentMask = new int[tree.nodes()];
    Arrays.fill(cube, -1);
    int[] preorder = tree.preorder();
    for (int at = preorder.length - 1; at >= 0; at--) {
      int node = preorder[at];
      children[node] = Arrays.stream(tree.children(node)).filter(one -> cube[one] >= 0).toArray();
      if (tree.isTip(node) ? !hiddenTips.get(node) : children[node].length > 0) {
        BitSet support = support(node);
        cube[node] = cubes.add(Cube.below(support));
        states += Math.scalb(1.0, support.cardinality());
        for (int child : children[node]) {
          parentMask[child] = cubes.get(cube[child]).mask(support);
        }
      }
    }
    order = Arrays.stream(preorder).filter(node -> cube[node] >= 0).toArray();
  }

  private BitSet support(int node) {
    if (tree.isTip(node)) {
      Pattern possible =
          errors.possible() ? Pattern.of("?".repeat(tree.features())) : tree.calls(node);
      Cube.checkWidth(possible);
      return possible.support();
    }
    BitSet support = cubes.get(cube[children[node][0]]).free();
    for (int child : children[node]) {
      support = Cube.common(support, cubes.get(cube[child]).free());
    }
    return support;
  }

  /** Returns the cubes on which rates are needed. */
  public Cubes cubes() {
    return cubes;
  }

  /** Returns the number of states that one pass visits. */
  public double states() {
    return states;
  }

  /** Returns the bytes that one thread's passes need. */
  public double bytes() {
    double stored = 0;
    for (int node : order) {
      stored += (tree.isTip(node) ? 1 : 2) * (Math.scalb(1.0, cubes.width(cube[node])) + 12);
    }
    return stored * Double.BYTES + 1.2 * CubeTable.bytes(cubes.maxWidth());
  }
}

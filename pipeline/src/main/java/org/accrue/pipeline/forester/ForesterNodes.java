package org.accrue.pipeline.forester;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import org.forester.phylogeny.Phylogeny;
import org.forester.phylogeny.PhylogenyNode;
import org.forester.phylogeny.data.PhylogenyDataUtil;

/** The nodes of one of forester's trees as arrays, parents first. A missing length is NaN. */
public final class ForesterNodes {
  public final int[] parents;
  public final String[] names;
  public final double[] lengths;

  /** Takes nodes whose parents come before them; the root's is -1. */
  public ForesterNodes(int[] parents, String[] names, double[] lengths) {
    this.parents = parents;
    this.names = names;
    this.lengths = lengths;
  }

  /** Lists a tree level by level, so that no depth needs recursion. */
  public static ForesterNodes of(Phylogeny phylogeny) {
    List<PhylogenyNode> nodes = new ArrayList<>(List.of(phylogeny.getRoot()));
    List<Integer> parents = new ArrayList<>(List.of(-1));
    for (int at = 0; at < nodes.size(); at++) {
      for (int child = 0; child < nodes.get(at).getNumberOfDescendants(); child++) {
        nodes.add(nodes.get(at).getChildNode(child));
        parents.add(at);
      }
    }
    return new ForesterNodes(
        Ints.toArray(parents),
        nodes.stream().map(PhylogenyNode::getName).toArray(String[]::new),
        nodes.stream()
            .mapToDouble(PhylogenyNode::getDistanceToParent)
            .map(length -> length == PhylogenyDataUtil.BRANCH_LENGTH_DEFAULT ? Double.NaN : length)
            .toArray());
  }

  /** Builds the rooted tree. */
  public Phylogeny phylogeny() {
    PhylogenyNode[] nodes = new PhylogenyNode[parents.length];

    for (int at = 0; at < nodes.length; at++) {
      nodes[at] = Shapes.node(names[at]);
      if (!Double.isNaN(lengths[at])) {
        nodes[at].setDistanceToParent(lengths[at]);
      }
      if (at > 0) {
        nodes[parents[at]].addAsChild(nodes[at]);
      }
    }
    Phylogeny phylogeny = new Phylogeny();
    phylogeny.setRoot(nodes[0]);
    phylogeny.setRooted(true);
    return phylogeny;
  }
}

package org.accrue.pipeline.forester;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.forester.io.parsers.nhx.NHXParser;
import org.forester.phylogeny.PhylogenyNode;

/**
 * Has forester parse the shape of a tree: valid Newick with no names and no lengths.
 *
 * <p>Those are held back because forester changes them. It drops letters and blanks from names, and
 * takes equal lengths for support values. Without lengths it also skips its search through all
 * tips, which is quadratic on a polytomy. It numbers nodes from a static counter, so one tree is
 * parsed at a time.
 */
public final class Shapes {
  private Shapes() {}

  /** Returns the parent of each node of {@code ((,),);}, in postorder, and -1 for the root. */
  public static synchronized int[] parseNewick(StringBuilder shape, int nodes) {
    try {
      NHXParser parser = new NHXParser();
      parser.setSource(shape);
      return parents(parser.next().getRoot(), nodes);
    } catch (IOException e) {
      throw new IllegalStateException("forester refused a valid Newick shape", e);
    }
  }

  /** Makes a node, under the lock that guards forester's counter. */
  static synchronized PhylogenyNode node(String name) {
    return new PhylogenyNode(name);
  }

  /** Visits each node before its children, last child first, which is postorder backwards. */
  private static int[] parents(PhylogenyNode root, int nodes) {
    int[] parents = new int[nodes];
    int[] waitingParents = new int[nodes];
    Arrays.fill(waitingParents, -1);
    Deque<PhylogenyNode> waiting = new ArrayDeque<>();
    waiting.push(root);
    for (int number = nodes - 1; number >= 0; number--) {
      PhylogenyNode node = waiting.pop();
      parents[number] = waitingParents[waiting.size()];
      for (int child = 0; child < node.getNumberOfDescendants(); child++) {
        waitingParents[waiting.size()] = number;
        waiting.push(node.getChildNode(child));
      }
    }
    if (!waiting.isEmpty()) {
      throw new IllegalStateException("forester found more than " + nodes + " nodes");
    }
    return parents;
  }
}

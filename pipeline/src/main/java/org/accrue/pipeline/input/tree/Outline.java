package org.accrue.pipeline.input.tree;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.forester.Shapes;
import org.accrue.pipeline.input.Limits;

/** A tree taken apart: its bare shape for forester, and the names and lengths kept from it. */
final class Outline {
  /** Measured over the whole of pruning, not reading alone. */
  private static final int BYTES_PER_NODE = 200;

  /** What a tip takes beyond that: its row, and its place in the indexes of names. */
  private static final int BYTES_PER_TIP = 400;

  private final String file;
  private final StringBuilder shape = new StringBuilder();
  private final List<String> names = new ArrayList<>();
  private final ImmutableDoubleArray.Builder lengths = ImmutableDoubleArray.builder();

  private long nodes;
  private long tips;

  Outline(String file) {
    this.file = file;
  }

  void addShape(String markup) {
    shape.append(markup);
  }

  /** Counts a node as it starts, and refuses the tree as soon as it is too large. */
  void countNode() {
    if (++nodes % 4096 == 0) {
      Limits.checkHeap(
          nodes * BYTES_PER_NODE + tips * BYTES_PER_TIP,
          file,
          "A tree of over " + nodes + " nodes");
    }
  }

  /** Adds the node that ends here, so that nodes arrive in postorder. */
  void addNode(String name, double length, boolean tip) {
    tips += tip ? 1 : 0;
    names.add(name);
    lengths.add(length);
  }

  boolean isEmpty() {
    return nodes == 0;
  }

  Tree asNewick() {
    return tree(Shapes.parseNewick(shape, names.size()));
  }

  /**
   * Takes a shape with a pair of brackets for every clade. forester's own XML parser cannot be
   * freed of the JDK's limit on depth.
   */
  Tree asPhyloXml() {
    int[] parents = new int[names.size()];
    // The nodes that still wait for a parent, and how many of them came before each open clade.
    int[] waiting = new int[parents.length];
    int[] before = new int[parents.length];
    for (int at = 0, node = 0, count = 0, depth = 0; at < shape.length(); at++) {
      if (shape.charAt(at) == '(') {
        before[depth++] = count;
      } else {
        for (depth--; count > before[depth]; count--) {
          parents[waiting[count - 1]] = node;
        }
        parents[node] = -1;
        waiting[count++] = node++;
      }
    }
    return tree(parents);
  }

  private Tree tree(int[] parents) {
    return Tree.of(parents, names.toArray(new String[0]), lengths.build().toArray());
  }
}

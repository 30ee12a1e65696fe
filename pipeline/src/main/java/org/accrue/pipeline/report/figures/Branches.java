package org.accrue.pipeline.report.figures;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.report.data.TipRows;
import org.accrue.pipeline.report.draw.Svg;

/**
 * A tree as rectangular branches. Lines are snapped to a grid finer than a pixel and merged, so the
 * size of the drawing depends on its area and not on the number of tips.
 */
public final class Branches {
  private static final int GRID = 4;

  private final Tree tree;
  private final double[] depths;
  private final double[] rows;
  private final boolean toScale;
  private double deepest;

  /** Lays out the tree, to its branch lengths if that is wanted and it has them. */
  public Branches(TipRows tips, boolean lengths) {
    tree = tips.tree;
    int size = tree.size();
    depths = new double[size];
    rows = new double[size];
    for (int node = 1; node < size; node++) {
      depths[node] = depths[tree.parent(node)] + Math.max(0, tree.length(node));
      deepest = Math.max(deepest, depths[node]);
    }
    // A missing length makes it NaN.
    toScale = lengths && deepest > 0 && Double.isFinite(deepest);
    double[] lastChild = new double[size];
    int[] cladeSizes = new int[size];
    for (int node = size - 1; node >= 0; node--) {
      rows[node] =
          tree.isTip(node) ? tips.rowOf(node) + 0.5 : (rows[node + 1] + lastChild[node]) / 2;
      cladeSizes[node] += tree.isTip(node) ? 1 : 0;
      int parent = tree.parent(node);
      if (parent >= 0) {
        lastChild[parent] = Math.max(lastChild[parent], rows[node]);
        cladeSizes[parent] += cladeSizes[node];
      }
    }
    if (!toScale) {
      // Heights grow with the log of a clade's size, which spreads nodes over the whole width.
      deepest = StrictMath.log(Math.max(2, cladeSizes[0]));
      for (int node = 0; node < size; node++) {
        depths[node] = node == 0 ? 0 : deepest - StrictMath.log(cladeSizes[node]);
      }
    }
  }

  /** Returns whether the branches are drawn to their lengths. */
  boolean isToScale() {
    return toScale;
  }

  /** Returns the length that spans the width. */
  double deepest() {
    return deepest;
  }

  /** Returns how far across the width a node is, from 0 to 1. */
  public double across(int node) {
    return depths[node] / deepest;
  }

  /** Adds a path of the branches above the chosen nodes, for the caller to stroke. */
  Svg draw(Svg svg, double x, double y, double width, double rowHeight, IntPredicate chosen) {
    // The last node in preorder is the lowest tip.
    double height = (rows[tree.size() - 1] + 0.5) * rowHeight;
    BitSet[] level = new BitSet[(int) (GRID * height) + 2];
    BitSet[] upright = new BitSet[(int) (GRID * width) + 2];
    for (int node = 1; node < tree.size(); node++) {
      if (chosen.test(node)) {
        int parent = tree.parent(node);
        int from = snap(width * across(parent));
        int row = snap(rowHeight * rows[node]);
        mark(level, row, from, snap(width * across(node)));
        mark(upright, from, row, snap(rowHeight * rows[parent]));
      }
    }
    StringBuilder path = new StringBuilder();
    trace(level, true, x, y, path);
    trace(upright, false, x, y, path);
    return svg.include(x, y)
        .include(x + width, y + height)
        .path(path, "none")
        .set("stroke-linecap", "square");
  }

  private static int snap(double pixels) {
    return (int) Math.round(GRID * pixels);
  }

  private static void mark(BitSet[] lines, int line, int one, int other) {
    if (lines[line] == null) {
      lines[line] = new BitSet();
    }
    lines[line].set(Math.min(one, other), Math.max(one, other));
  }

  private static void trace(BitSet[] lines, boolean level, double x, double y, StringBuilder path) {
    for (int line = 0; line < lines.length; line++) {
      int from = lines[line] == null ? -1 : lines[line].nextSetBit(0);
      while (from >= 0) {
        int to = lines[line].nextClearBit(from);
        Svg.append(path.append('M'), x + (double) (level ? from : line) / GRID);
        Svg.append(path.append(' '), y + (double) (level ? line : from) / GRID);
        Svg.append(path.append(level ? 'h' : 'v'), (double) (to - from) / GRID);
        from = lines[line].nextSetBit(to);
      }
    }
  }
}

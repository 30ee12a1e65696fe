package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.input.Wording.count;

import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.jspecify.annotations.Nullable;

/** Counts the trees of a file and keeps the one asked for. It never picks among several. */
final class Choice<T> {
  private final String file;
  private final int index;
  private int trees;
  private @Nullable T chosen;

  /** Takes the number of the tree that is wanted, from 1, or 0 for the only one. */
  Choice(String file, int index) {
    this.file = file;
    this.index = index;
  }

  int nextNumber() {
    return trees + 1;
  }

  boolean wantsNext() {
    return nextNumber() == Math.max(1, index);
  }

  /** Returns where notices on the next tree go: nowhere, unless it is the one wanted. */
  Consumer<Notice> noticesOfNext(Consumer<Notice> notices) {
    return wantsNext() ? notices : notice -> {};
  }

  void offer(T tree) {
    chosen = wantsNext() ? tree : chosen;
    trees++;
  }

  T chosen() {
    if (trees == 0) {
      throw new InputException(
          file, "There is no tree in the file.", "Give a tree in Newick, Nexus or phyloXML.");
    }
    if (chosen == null || (index == 0 && trees > 1)) {
      throw new InputException(
          file,
          "The file holds " + count(trees, "tree") + ".",
          "Choose with --tree-index, from 1 to "
              + trees
              + ". 'accrue infer' can also pool them, with --trees.");
    }
    return chosen;
  }
}

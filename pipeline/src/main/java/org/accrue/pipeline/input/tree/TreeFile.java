package org.accrue.pipeline.input.tree;

import java.util.List;
import java.util.Map;
import org.accrue.fitter.pattern.Pattern;

/**
 * A tree as its file has it. Tips have names, and no two the same.
 *
 * @param tree the tree, with any nodes that have one child
 * @param root what the file says of the root
 * @param features the names of the file's own binary characters, if there are any
 * @param characters the pattern of those features by tip name, for the tips that have one
 */
public record TreeFile(
    Tree tree, Root root, List<String> features, Map<String, Pattern> characters) {
  /** What a file says of its root. */
  public enum Root {
    ROOTED,
    UNROOTED,
    UNSTATED
  }
}

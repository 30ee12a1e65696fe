package org.accrue.pipeline.format;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import org.accrue.pipeline.input.tree.Tree;

/** Writes Newick that reads back with the same names, which forester's does not. */
public final class NewickWriter {
  private static final int BATCH_CHARS = 1 << 15;

  private NewickWriter() {}

  /** Writes a tree on one line, and leaves the writer open. */
  public static void write(Tree tree, Writer writer) throws IOException {
    write(tree, node -> quoted(tree.name(node)), writer);
  }

  /** As above, with each node's label given just as it is to be written. */
  public static void write(Tree tree, IntFunction<String> labels, Writer writer)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < tree.size(); node++) {
      if (!tree.isTip(node)) {
        text.append('(');
        continue;
      }
      appendNode(tree, node, text.append(labels.apply(node)));
      int stillOpen = node + 1 < tree.size() ? tree.parent(node + 1) : -1;
      for (int above = tree.parent(node); above != stillOpen; above = tree.parent(above)) {
        appendNode(tree, above, text.append(')').append(labels.apply(above)));
      }
      text.append(stillOpen < 0 ? ";\n" : ",");
      if (stillOpen < 0 || text.length() > BATCH_CHARS) {
        writer.append(text);
        text.setLength(0);
      }
    }
  }

  /** Returns a name as Newick needs it. */
  public static String quoted(String name) {
    return isPlain(name) ? name : "'" + name.replace("'", "''") + "'";
  }

  private static void appendNode(Tree tree, int node, StringBuilder text) {
    if (!Double.isNaN(tree.length(node))) {
      text.append(':').append(tree.length(node));
    }
  }

  /** Underscores go unquoted, as in the files they came from: R would keep the quotes. */
  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (!Character.isLetterOrDigit(c) && "_.-/|#".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }
}

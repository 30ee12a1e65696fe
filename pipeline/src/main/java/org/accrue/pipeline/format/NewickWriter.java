package org.accrue.pipeline.format;

import java.io.IOException;
import java.io.Writer;
import org.accrue.pipeline.input.tree.Tree;

/** Writes Newick that reads back with the same names, which forester's does not. */
public final class NewickWriter {
  private static final int BATCH_CHARS = 1 << 15;

  private NewickWriter() {}

  /** Writes a tree on one line, and leaves the writer open. */
  public static void write(Tree tree, Writer writer) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < tree.size(); node++) {
      if (!tree.isTip(node)) {
        text.append('(');
        continue;
      }
      appendNode(tree, node, text);
      int stillOpen = node + 1 < tree.size() ? tree.parent(node + 1) : -1;
      for (int above = tree.parent(node); above != stillOpen; above = tree.parent(above)) {
        appendNode(tree, above, text.append(')'));
      }
      text.append(stillOpen < 0 ? ";\n" : ",");
      if (stillOpen < 0 || text.length() > BATCH_CHARS) {
        writer.append(text);
        text.setLength(0);
      }
    }
  }

  private static void appendNode(Tree tree, int node, StringBuilder text) {
    String name = tree.name(node);
    text.append(isPlain(name) ? name : "'" + name.replace("'", "''") + "'");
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

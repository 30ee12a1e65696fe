package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.input.Wording.quote;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.pipeline.input.Notice;

/** Reads a file of Newick trees. */
final class NewickReader implements TreeFormat {

  /** A tree that has been checked, and is built only if it is chosen. */
  record Scanned(Outline outline, TreeFile.Root root) {
    TreeFile build() {
      return new TreeFile(outline.asNewick(), root, List.of(), Map.of());
    }
  }

  /** Newick has no signature. It is tried last, and words the refusal of what is no tree at all. */
  @Override
  public boolean recognises(Cursor start) {
    return true;
  }

  @Override
  public TreeFile read(String file, String text, int index, Consumer<Notice> notices) {
    Cursor cursor = new Cursor(file, text);
    Choice<Scanned> choice = new Choice<>(cursor.file(), index);
    while (cursor.peek() != Cursor.END) {
      if (cursor.take(';')) {
        continue;
      }
      if (cursor.peek() != '(') {
        throw choice.nextNumber() == 1
            ? cursor.refusal(
                "This is not a tree: it starts with " + quote(cursor.ahead()) + ".",
                "Give --tree a file in Newick, Nexus or phyloXML.")
            : cursor.refusal(
                "There is text after the tree: " + quote(cursor.ahead()) + ".",
                "Remove it, or put it in [brackets].");
      }
      TreeFile.Root root = cursor.takeRoot();
      Outline outline =
          NewickScanner.scan(cursor, choice.nextNumber(), null, choice.noticesOfNext(notices));
      choice.offer(new Scanned(outline, root));
      cursor.takeRoot();
    }
    return choice.chosen().build();
  }
}

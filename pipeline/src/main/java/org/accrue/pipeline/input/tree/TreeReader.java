package org.accrue.pipeline.input.tree;

import static com.google.common.base.Preconditions.checkArgument;
import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;

/**
 * Reads a tree in Newick, Nexus, phyloXML or Auspice JSON, known by its content. Names are kept
 * verbatim.
 */
public final class TreeReader {
  /** The first format that recognises a file reads it. */
  private static final List<TreeFormat> FORMATS =
      List.of(
          new PhyloXmlReader.Format(),
          new NexusReader.Format(),
          new AuspiceReader(),
          new NewickReader());

  private TreeReader() {}

  /**
   * Reads one tree of a file.
   *
   * @param index which tree, from 1; or 0, to refuse a file that holds several
   */
  public static TreeFile read(InputFile file, int index, Consumer<Notice> notices) {
    checkArgument(index >= 0, "the tree index is %s", index);
    String text = file.text(notices);
    TreeFile read = formatOf(file.name(), text).read(file.name(), text, index, notices);
    checkTips(file.name(), read.tree());
    warnOfNegativeLengths(file.name(), read.tree(), notices);
    return read;
  }

  private static TreeFormat formatOf(String file, String text) {
    return FORMATS.stream()
        .filter(format -> format.recognises(new Cursor(file, text)))
        .findFirst()
        .orElseThrow();
  }

  private static void checkTips(String file, Tree tree) {
    Set<String> seen = new HashSet<>(tree.size());
    for (String name : tree.tipNames()) {
      if (!seen.add(name)) {
        throw new InputException(
            file, "Two tips are called " + quote(name) + ".", "Rename or remove one of them.");
      }
      if (!Names.isWritable(name)) {
        throw new InputException(
            file, "The tip name " + quote(name) + " holds a control code.", "Remove the code.");
      }
    }
  }

  private static void warnOfNegativeLengths(String file, Tree tree, Consumer<Notice> notices) {
    int negative = 0;
    for (int node = 0; node < tree.size(); node++) {
      negative += tree.length(node) < 0 ? 1 : 0;
    }
    if (negative > 0) {
      notices.accept(
          new Notice(
              Notice.Kind.NEGATIVE_LENGTHS,
              file
                  + " has "
                  + count(negative, "negative branch length")
                  + ". Pruning does not use lengths; --midpoint, infer and --method tree do."));
    }
  }
}

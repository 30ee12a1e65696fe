package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.input.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;

/**
 * Reads the envelope of a Nexus file (Maddison, Swofford and Maddison 1997) around its trees.
 * forester's reader goes line by line, and so can put names on the wrong tips.
 */
final class NexusReader {
  private static final String PUNCTUATION = ";,=()";
  private static final int BYTES_PER_TAXON = 400;

  private final Cursor cursor;
  private final Consumer<Notice> notices;
  private final Choice<NewickReader.Scanned> choice;
  private final Map<String, List<String>> taxaByTitle = new HashMap<>();
  private final Map<String, String> translations = new HashMap<>();
  private final NexusMatrix matrix;
  private int taxaBlocks;
  private String block = "";
  private String title = "";
  private List<String> taxa = List.of();

  private NexusReader(Cursor cursor, int index, Consumer<Notice> notices) {
    this.cursor = cursor;
    this.notices = notices;
    this.choice = new Choice<>(cursor.file(), index);
    matrix = new NexusMatrix(cursor, this::word);
  }

  static TreeFile read(Cursor cursor, int index, Consumer<Notice> notices) {
    return new NexusReader(cursor, index, notices).read();
  }

  /** Reads a file for its matrix, passing over any trees. */
  static NexusMatrix matrixOf(Cursor cursor) {
    NexusReader reader = new NexusReader(cursor, Integer.MAX_VALUE, notice -> {});
    reader.readCommands();
    return reader.matrix;
  }

  private void readCommands() {
    word(); // #NEXUS
    while (cursor.peek() != Cursor.END) {
      if (!cursor.take(';')) {
        command(keyword());
      }
    }
  }

  private TreeFile read() {
    readCommands();
    NewickReader.Scanned chosen = choice.chosen();
    if (!block.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_SYNTAX,
              cursor.file() + ": The last block has no END, so the file may be unfinished."));
    }
    return matrix.addTo(chosen.build());
  }

  private void command(String keyword) {
    boolean inTrees = block.equals("trees");
    if (keyword.equals("begin")) {
      block = keyword();
      title = "";
      translations.clear();
      // With several blocks of taxa, only LINK says which one numbers refer to.
      taxa = taxaBlocks > 1 ? List.of() : taxa;
      endCommand("BEGIN");
    } else if (keyword.equals("end") || keyword.equals("endblock")) {
      block = "";
    } else if (keyword.equals("#nexus")) {
      throw cursor.refusal("A second Nexus file starts here.", "Give one file at a time.");
    } else if (keyword.equals("taxlabels")) {
      taxonLabels();
    } else if ((block.equals("data") || block.equals("characters")) && matrix.take(keyword)) {
      taxa = taxaBlocks == 0 ? matrix.taxa() : taxa;
      otherCommand("");
    } else if (inTrees && keyword.equals("translate")) {
      translate();
    } else if (inTrees && (keyword.equals("tree") || keyword.equals("utree"))) {
      tree(keyword.equals("utree"));
    } else if (inTrees
        && !List.of("title", "link", "properties", "id", "blockid").contains(keyword)) {
      // It may be a mistyped TRANSLATE or TREE, which must not be passed over.
      throw cursor.refusal(
          quote(keyword) + " is not a command of a TREES block.", "Correct it or remove it.");
    } else {
      otherCommand(keyword);
    }
  }

  private void otherCommand(String keyword) {
    if (keyword.equals("title") && cursor.peek() != ';') {
      title = Names.looseKey(keyword());
    } else if (keyword.equals("link") && keyword().equals("taxa") && cursor.take('=')) {
      taxa = taxaByTitle.getOrDefault(Names.looseKey(keyword()), taxa);
    }
    while (cursor.peek() != Cursor.END && !cursor.take(';')) {
      word();
    }
  }

  private void taxonLabels() {
    taxa = new ArrayList<>();
    while (cursor.peek() != Cursor.END && cursor.peek() != ';') {
      if (!cursor.take(',')) {
        taxa.add(word());
        checkRoom(taxa.size());
      }
    }
    endCommand("TAXLABELS");
    taxaByTitle.put(title, taxa);
    taxaBlocks++;
  }

  private void translate() {
    while (cursor.peek() != ';' && cursor.peek() != Cursor.END) {
      int start = cursor.position();
      String key = word();
      String name = cursor.atQuote() ? cursor.quoted() : cursor.bare(",;\n", false);
      if (Names.trim(name).isEmpty()) {
        throw cursor.refusalAt(start, "TRANSLATE has no name for " + quote(key) + ".", "Add one.");
      }
      if (translations.put(key, name) != null) {
        throw cursor.refusalAt(
            start,
            "TRANSLATE has the duplicate key " + quote(key) + ".",
            "Give each name its own.");
      }
      checkRoom(translations.size());
      if (!cursor.take(',')) {
        break;
      }
    }
    endCommand("TRANSLATE");
  }

  private void checkRoom(int names) {
    if (names % 4096 == 0) {
      Limits.checkHeap((long) names * BYTES_PER_TAXON, cursor.file(), "The list of taxa");
    }
  }

  private void tree(boolean unrooted) {
    cursor.takeRoot();
    while (cursor.peek() != Cursor.END && !cursor.take('=')) {
      if (cursor.peek() == ';') {
        throw cursor.refusal("TREE has no = before its tree.", "Put = after the name of the tree.");
      }
      word();
    }
    cursor.peek();
    TreeFile.Root root = cursor.takeRoot();
    NewickScanner.Translation names =
        choice.wantsNext() ? new Taxa(cursor, taxa, translations) : null;
    Outline outline =
        NewickScanner.scan(cursor, choice.nextNumber(), names, choice.noticesOfNext(notices));
    choice.offer(new NewickReader.Scanned(outline, unrooted ? TreeFile.Root.UNROOTED : root));
  }

  private void endCommand(String command) {
    if (cursor.peek() == Cursor.END) {
      throw cursor.refusal(
          "The file ends inside " + command + ".", "It may have been cut short; export it again.");
    }
    if (!cursor.take(';')) {
      throw cursor.refusal(
          command + " is followed by " + quote(cursor.ahead()) + ".",
          "Add the missing comma or semicolon.");
    }
  }

  private String keyword() {
    return word().toLowerCase(Locale.ROOT);
  }

  /** Takes a quoted text, a punctuation mark or a word. It is empty only at the end. */
  private String word() {
    int next = cursor.peek();
    if (next != Cursor.END && PUNCTUATION.indexOf(next) >= 0) {
      cursor.take((char) next);
      return Character.toString(next);
    }
    return cursor.atQuote() ? cursor.quoted() : cursor.bare(PUNCTUATION, true);
  }

  static final class Format implements TreeFormat {
    @Override
    public boolean recognises(Cursor start) {
      return start.peek() == '#' && start.ahead().toUpperCase(Locale.ROOT).startsWith("#NEXUS");
    }

    @Override
    public TreeFile read(String file, String text, int index, Consumer<Notice> notices) {
      return NexusReader.read(new Cursor(file, text), index, notices);
    }
  }
}

package org.accrue.pipeline.input.tree;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;

/**
 * Evenly spaced trees from a Newick or Nexus file of many, as BEAST, MrBayes and bootstraps write.
 * The file is read twice as a stream, to count and then to pick, and only the picked trees are
 * kept.
 */
public final class TreeSample {
  /** BEAST and MrBayes name the tree that a chain starts from for its step, 0 or 1. */
  private static final java.util.regex.Pattern CHAIN_START =
      java.util.regex.Pattern.compile("(?i)tree\\s+(STATE_0|gen\\.[01]|rep\\.1)\\b");

  /** A tree with all before it but other trees, for which there are as many empty lines. */
  private record Picked(String before, int skippedLines, String tree) {}

  private final InputFile file;
  private final List<Integer> numbers = new ArrayList<>();
  private final List<Picked> picked = new ArrayList<>();
  private final int inFile;
  private boolean nexus;

  /**
   * Picks trees.
   *
   * @param burnIn the trees to pass over first: a share below 1, or a number
   */
  public TreeSample(InputFile file, int wanted, double burnIn, Consumer<Notice> notices) {
    this.file = file;
    inFile = scan(notices);
    int skipped = (int) (burnIn < 1 ? burnIn * inFile + 1e-9 : burnIn);
    int left = Math.max(0, inFile - skipped);
    if (left < wanted) {
      throw new InputException(
          file.name(),
          "--trees is "
              + wanted
              + ", and the file holds "
              + Wording.count(inFile, "tree")
              + (skipped == 0 ? "." : ", of which " + left + " are after the burn-in."),
          left == 0
              ? "Give a Newick or Nexus file of trees, and a --burn-in that leaves some."
              : "Ask for at most " + left + ".");
    }
    for (long at = 0; at < wanted; at++) {
      numbers.add(1 + skipped + (int) (at * left / wanted));
    }
    scan(notice -> {});
    notices.accept(
        new Notice(
            Notice.Kind.UNDERSTOOD,
            file.name()
                + ": Using "
                + wanted
                + " of "
                + Wording.count(inFile, "tree")
                + ". Tables about single nodes are for the first of those, number "
                + numbers.get(0)
                + " in the file."));
    if (skipped == 0 && CHAIN_START.matcher(picked.get(0).tree).find()) {
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_TREES,
              file.name()
                  + " starts with the first step of a chain, whose tree is arbitrary. Pass over the early trees with --burn-in, such as 0.1."));
    }
  }

  /** Keeps the trees whose numbers are known, and returns how many the file has. */
  private int scan(Consumer<Notice> notices) {
    try (Reader reader = file.isLarge() ? file.reader() : new StringReader(file.text(notices))) {
      Statements statements = new Statements(file.name(), reader);
      String before = "";
      int skippedLines = 0;
      int trees = 0;
      long kept = 0;
      for (boolean first = true; statements.next(); first = false) {
        String start = statements.start();
        nexus |= first && start.startsWith("#nexus");
        if (nexus ? !start.matches("u?tree[ *].*") : start.isEmpty()) {
          before += "\n".repeat(skippedLines) + statements.text;
          skippedLines = 0;
          continue;
        }
        if (!nexus && !start.startsWith("(")) {
          throw new InputException(
              file.name(),
              "Item "
                  + (trees + 1)
                  + " is not a Newick tree, and --trees reads only Newick and Nexus.",
              "Convert the file, or choose one tree with --tree-index.");
        }
        trees++;
        if (picked.size() < numbers.size() && numbers.get(picked.size()) == trees) {
          kept += statements.text.length();
          Limits.checkHeap(2 * kept, file.name(), "The sample of trees");
          picked.add(new Picked(before, skippedLines, statements.text.toString()));
        }
        skippedLines += statements.lineEnds;
      }
      return trees;
    } catch (IOException e) {
      throw new InputException(
          file.name(), "The file is damaged, cut short, or not UTF-8.", "Copy or export it again.");
    }
  }

  public int inFile() {
    return inFile;
  }

  /** Returns the places in the file of the picked trees, from 1. */
  public List<Integer> numbers() {
    return List.copyOf(numbers);
  }

  /** Returns a picked tree, counted from 0, as a file that has it alone and on its own line. */
  public InputFile tree(int at) {
    Picked one = picked.get(at);
    return file.part(
        one.before + "\n".repeat(one.skippedLines) + one.tree + (nexus ? "\nEND;" : ""));
  }
}

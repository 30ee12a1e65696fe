package org.accrue.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.input.tree.TreeReader;

/** Inputs for tests. */
public final class Fixtures {
  /** Small inputs in the spellings that people use, with their right results. */
  public static final Path CASES = Path.of("src/test/resources/cases").toAbsolutePath();

  private Fixtures() {}

  public static InputFile file(String text) {
    return file(text.getBytes(UTF_8));
  }

  public static InputFile file(byte[] bytes) {
    return InputFile.read("input", new ByteArrayInputStream(bytes));
  }

  public static Tree tree(String text) {
    return TreeReader.read(file(text), 0, notice -> {}).tree();
  }

  /** Returns the rows of the list of {@code trees} or {@code tables}, less its header. */
  public static List<List<String>> cases(String kind) {
    try {
      return Files.readAllLines(CASES.resolve(kind).resolve("cases.tsv")).stream()
          .skip(1)
          .map(Splitter.on('\t')::splitToList)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Describes a tree's tips, clades and lengths, whatever the order of its children. */
  public static String canonical(Tree tree) {
    return canonical(tree, 0, 0);
  }

  private static String canonical(Tree tree, int node, double above) {
    List<Integer> children = new ArrayList<>();
    for (int child = node + 1; child < tree.size(); child++) {
      if (tree.parent(child) == node) {
        children.add(child);
      }
    }
    double length = above + tree.length(node);
    if (children.size() == 1) {
      return canonical(tree, children.get(0), length);
    }
    List<String> parts =
        children.stream().map(child -> canonical(tree, child, 0)).sorted().toList();
    return (parts.isEmpty() ? tree.name(node) : "(" + String.join(",", parts) + ")")
        + (Double.isNaN(length) ? "" : ":" + Math.round(length * 1e9) / 1e9);
  }
}

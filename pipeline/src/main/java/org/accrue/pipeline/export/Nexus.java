package org.accrue.pipeline.export;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.pipeline.format.NewickWriter;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.results.folder.StagedFolder;

/**
 * A Nexus file with the calls as a matrix, and the tree annotated as BEAST does it, which FigTree
 * and treeio read. Those readers split annotations at any comma or bracket, so no user's text goes
 * in one.
 */
public final class Nexus implements Exporter {
  @Override
  public String write(Annotated data, StagedFolder folder) throws IOException {
    Tree tree = data.tree;
    try (Writer out = folder.writer("tree.nex")) {
      out.write("#NEXUS\nBegin taxa;\n\tDimensions ntax=" + data.tips.size() + ";\n\tTaxlabels\n");
      for (int tip : data.tips) {
        out.write("\t\t" + word(tree.name(tip)) + "\n");
      }
      out.write("\t;\nEnd;\nBegin characters;\n\tDimensions nchar=" + data.features.size() + ";\n");
      out.write(
          "\tFormat datatype=standard symbols=\"01\" missing=?;\n\tCharlabels "
              + data.features.stream().map(Nexus::word).collect(joining(" "))
              + ";\n\tMatrix\n");
      for (int tip : data.tips) {
        out.write(
            "\t\t"
                + word(tree.name(tip))
                + " "
                + IntStream.range(0, data.features.size())
                    .mapToObj(at -> "" + data.states.tips.call(tip, at))
                    .collect(joining())
                + "\n");
      }
      out.write("\t;\nEnd;\nBegin trees;\n\tTranslate\n");
      for (int at = 0; at < data.tips.size(); at++) {
        out.write(
            "\t\t"
                + (at + 1)
                + " "
                + word(tree.name(data.tips.get(at)))
                + (at + 1 < data.tips.size() ? ",\n" : "\n"));
      }
      out.write("\t;\ntree accrue = [&R] ");
      NewickWriter.write(
          tree,
          node ->
              (tree.isTip(node) ? "" + (Collections.binarySearch(data.tips, node) + 1) : "")
                  + annotation(data, node),
          out);
      out.write("End;\n");
    }
    return "Open tree.nex in FigTree, or in R with ape's read.nexus or treeio's read.beast.";
  }

  /** Nexus, unlike Newick, also ends a word at a hyphen or a slash. */
  private static String word(String name) {
    return name.matches("[A-Za-z][A-Za-z0-9_.]*") ? name : "'" + name.replace("'", "''") + "'";
  }

  private static String annotation(Annotated data, int node) {
    List<String> parts = new ArrayList<>();
    for (int feature = 0; feature < data.features.size(); feature++) {
      if (!data.probability(node, feature).isEmpty()) {
        parts.add(data.key(feature) + "=" + data.probability(node, feature));
      }
      if (data.tree.isTip(node)) {
        parts.add(data.key(feature) + "_call=\"" + data.call(node, feature) + "\"");
      }
    }
    for (boolean gained : List.of(true, false)) {
      List<Integer> changed = data.gained(node, gained);
      if (!changed.isEmpty()) {
        parts.add(
            (gained ? "gains" : "losses")
                + "=\""
                + changed.stream().map(data::key).collect(joining("+"))
                + "\"");
      }
    }
    return parts.isEmpty() ? "" : "[&" + String.join(",", parts) + "]";
  }
}

package org.accrue.pipeline.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.pipeline.format.NewickWriter;
import org.accrue.pipeline.input.FormulaGuard;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * A tree and a table for Microreact. It has data for tips only, so changes are in the labels of
 * inner nodes, and ancestors in a table beside them.
 */
public final class Microreact implements Exporter {
  @Override
  public String write(Annotated data, StagedFolder folder) throws IOException {
    Tree tree = data.tree;
    try (Writer out = folder.writer("tree.nwk")) {
      // The ids of the table are guarded from spreadsheets, and these must match them.
      NewickWriter.write(
          tree,
          node ->
              NewickWriter.quoted(
                  tree.isTip(node)
                      ? FormulaGuard.guarded(tree.name(node))
                      : (tree.name(node) + " " + data.changeLabel(node)).strip()),
          out);
    }
    List<String> header = new ArrayList<>(List.of("id"));
    data.features.forEach(
        name -> header.addAll(List.of(name, name + "__colour", name + " probability")));
    header.add("changes on its branch");
    if (header.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
        < header.size()) {
      throw new InputException(
          "Two columns for Microreact would have one name, since a feature is called 'id' or differs from another only in case.",
          "Rename it with --feature-names, or choose another --to.");
    }
    try (CSVPrinter table = new CSVPrinter(folder.writer("metadata.csv"), CSVFormat.DEFAULT)) {
      print(table, header);
      for (int tip : data.tips) {
        List<String> cells = new ArrayList<>(List.of(tree.name(tip)));
        for (int feature = 0; feature < data.features.size(); feature++) {
          char call = data.states.tips.call(tip, feature);
          cells.addAll(
              List.of(
                  data.call(tip, feature),
                  call == '?' ? Palette.UNKNOWN : call == '1' ? Palette.PRESENT : Palette.ABSENT,
                  data.probability(tip, feature)));
        }
        // In words, since a spreadsheet takes a cell that starts with a sign for a formula.
        cells.add(data.changeLabel(tip, "gained ", "lost ", "; "));
        print(table, cells);
      }
    }
    try (CSVPrinter table = new CSVPrinter(folder.writer("ancestors.csv"), CSVFormat.DEFAULT)) {
      print(table, Stream.concat(Stream.of("node"), data.features.stream()).toList());
      for (int node : IntStream.range(0, tree.size()).filter(at -> !tree.isTip(at)).toArray()) {
        print(
            table,
            Stream.concat(
                    Stream.of(tree.name(node)),
                    IntStream.range(0, data.features.size())
                        .mapToObj(at -> data.probability(node, at)))
                .toList());
      }
    }
    return "Drop tree.nwk and metadata.csv on Microreact's upload page.";
  }

  private static void print(CSVPrinter table, List<String> cells) throws IOException {
    table.printRecord(cells.stream().map(FormulaGuard::guarded).toList());
  }
}

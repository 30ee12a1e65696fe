package org.accrue.pipeline.export;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.pipeline.format.NewickWriter;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.results.folder.StagedFolder;

/**
 * A tree and data sets for the Interactive Tree Of Life, which takes tab-separated text with no
 * quoting.
 */
public final class Itol implements Exporter {
  @Override
  public String write(Annotated data, StagedFolder folder) throws IOException {
    Stream.concat(data.features.stream(), data.tree.tipNames().stream())
        .forEach(name -> check(name, name.contains("\t"), "holds a tab"));
    data.tree.tipNames().forEach(name -> check(name, name.startsWith("#"), "starts with #"));
    try (Writer out = folder.writer("tree.nwk")) {
      NewickWriter.write(data.tree, out);
    }
    writeCells(data, folder);
    try (Writer out = open(folder, "gains.txt", "DATASET_SYMBOL", "Changes on branches")) {
      writeChanges(data, out);
    }
    for (int feature = 0; feature < data.features.size(); feature++) {
      try (Writer out =
          open(
              folder,
              "ancestors/" + data.key(feature) + ".txt",
              "DATASET_STYLE",
              data.features.get(feature))) {
        line(out, "DATA");
        for (int node = 0; node < data.tree.size(); node++) {
          double present = data.states.present(node, feature);
          line(
              out,
              data.tree.name(node),
              "branch",
              "node",
              present < 0.2 ? Palette.FAINT : present >= 0.8 ? Palette.PRESENT : Palette.ORANGE,
              "1",
              "normal");
        }
      }
    }
    return "Upload tree.nwk to iTOL, and drag the .txt files onto it.";
  }

  private static void check(String name, boolean faulty, String fault) {
    if (faulty) {
      throw new InputException(
          "The name " + Wording.quote(name) + " " + fault + ", which iTOL's files cannot hold.",
          "Rename it, or choose another --to.");
    }
  }

  private static void writeCells(Annotated data, StagedFolder folder) throws IOException {
    try (Writer calls =
            open(folder, "calls.txt", "DATASET_BINARY", "Calls (filled: " + data.one + ")");
        Writer imputed =
            open(folder, "imputed.txt", "DATASET_HEATMAP", "Probability of " + data.one)) {
      row(calls, data, "FIELD_SHAPES", feature -> "1");
      row(calls, data, "FIELD_COLORS", feature -> Palette.PRESENT);
      line(imputed, "COLOR_MIN", Palette.ABSENT);
      line(imputed, "COLOR_MAX", Palette.PRESENT);
      line(imputed, "USER_MIN_VALUE", "0");
      line(imputed, "USER_MAX_VALUE", "1");
      for (Writer out : List.of(calls, imputed)) {
        row(out, data, "FIELD_LABELS", data.features::get);
        line(out, "DATA");
      }
      for (int tip : data.tips) {
        row(
            calls,
            data,
            data.tree.name(tip),
            feature -> String.valueOf(data.states.tips.call(tip, feature)).replace("?", "-1"));
        row(
            imputed,
            data,
            data.tree.name(tip),
            feature ->
                data.probability(tip, feature).isEmpty() ? "X" : data.probability(tip, feature));
      }
    }
  }

  /** A gain is a circle and a loss a square, in the colour of its feature. */
  private static void writeChanges(Annotated data, Writer out) throws IOException {
    IntFunction<String> colour = feature -> Palette.SERIES.get(feature % Palette.SERIES.size());
    line(out, "MAXIMUM_SIZE", "8");
    line(out, "LEGEND_TITLE", "Gained (circle) or lost (square)");
    row(out, data, "LEGEND_SHAPES", feature -> "2");
    row(out, data, "LEGEND_COLORS", colour);
    row(out, data, "LEGEND_LABELS", data.features::get);
    line(out, "DATA");
    for (int node = 1; node < data.tree.size(); node++) {
      List<Integer> gained = data.gained(node, true);
      List<Integer> all =
          Stream.concat(gained.stream(), data.gained(node, false).stream()).toList();
      for (int at = 0; at < all.size(); at++) {
        line(
            out,
            data.tree.name(node),
            at < gained.size() ? "2" : "1",
            "1",
            colour.apply(all.get(at)),
            "1",
            Numbers.format((at + 1.0) / (all.size() + 1), 2),
            data.features.get(all.get(at)));
      }
    }
  }

  private static Writer open(StagedFolder folder, String file, String kind, String label)
      throws IOException {
    Writer out = folder.writer(file);
    out.write(
        kind + "\nSEPARATOR TAB\nDATASET_LABEL\t" + label + "\nCOLOR\t" + Palette.PRESENT + "\n");
    return out;
  }

  private static void row(Writer out, Annotated data, String first, IntFunction<String> cells)
      throws IOException {
    line(
        out,
        first,
        IntStream.range(0, data.features.size()).mapToObj(cells).collect(joining("\t")));
  }

  private static void line(Writer out, String... cells) throws IOException {
    out.write(String.join("\t", cells) + "\n");
  }
}

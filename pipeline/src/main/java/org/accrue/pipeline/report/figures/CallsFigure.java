package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.report.data.Calls;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.data.TipRows;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.tables.DatasetFiles;

/** The calls of each feature: in all tips, and at both ends of the pairs that were kept. */
public final class CallsFigure {
  record Panel(String title, Calls calls) {}

  private CallsFigure() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    List<Panel> panels = new ArrayList<>();
    if (results.hasTree()) {
      panels.add(new Panel("All tips", results.tips().allTips));
    }
    if (results.hasAncestors()) {
      page.figure(draw(results, panels, "The calls of every tip."));
    } else if (results.has(DatasetFiles.PAIRS)) {
      addPairs(page, results, panels);
    }
  }

  private static void addPairs(Sheet page, ResultFolder results, List<Panel> panels) {
    List<Observation> pairs =
        PairsReader.read(InputFile.read(results.path(DatasetFiles.PAIRS)), notice -> {});
    results.expectRows(DatasetFiles.PAIRS, pairs.size(), results.observations());
    Calls before = new Calls(results.features());
    Calls after = new Calls(results.features());
    for (Observation pair : pairs) {
      String ancestor = pair.ancestor().toString();
      if (ancestor.length() != results.features()) {
        throw results.damaged(
            DatasetFiles.PAIRS, "Its patterns do not have the features of summary.json.");
      }
      before.add(ancestor);
      after.add(pair.descendant().toString());
    }
    String caption;
    if (panels.isEmpty() && before.isAllZeros()) {
      panels.add(new Panel("Samples", after));
      caption =
          "The calls of the samples. Each is an independent lineage that began with no features "
              + results.gained()
              + ".";
    } else {
      caption =
          (panels.isEmpty() ? "The calls" : "The calls of all tips before pruning, and those")
              + " at both ends of the pairs that are observations: the ancestor before each transition,"
              + " and the descendant after it.";
      panels.add(new Panel("Before: ancestors", before));
      panels.add(new Panel("After: descendants", after));
    }
    page.figure(draw(results, panels, caption));
  }

  static Figure draw(ResultFolder results, List<Panel> panels, String caption) {
    List<Integer> features = TipRows.commonest(panels.get(0).calls, results.features());
    double height = features.size() > 40 ? 12 : 20;
    double font = features.size() > 40 ? 9 : 11;
    double width = panels.size() == 1 ? 400 : 170;
    double bottom = height * features.size();
    Svg svg = new Svg();
    for (int row = 0; row < features.size(); row++) {
      svg.text(-8, (row + 0.5) * height, results.label(features.get(row)), Anchor.END, font + 1);
    }
    double x = 0;
    for (Panel panel : panels) {
      Calls calls = panel.calls;
      svg.heading(x, -26, panel.title, Anchor.START);
      svg.text(x, -10, "n = " + Words.whole(calls.patterns()), Anchor.START, Svg.SMALL);
      for (int row = 0; row < features.size(); row++) {
        int feature = features.get(row);
        int[] counts = {calls.ones(feature), calls.unknowns(feature), calls.zeros(feature)};
        String[] colours = {Palette.PRESENT, Palette.UNKNOWN, Palette.ABSENT};
        double from = x;
        for (int part = 0; part < counts.length; part++) {
          double length = width * counts[part] / calls.patterns();
          if (counts[part] > 0) {
            svg.rect(from, row * height + 1.5, length, height - 3, colours[part]);
            svg.tip(
                results.name(feature)
                    + "\n"
                    + results.meaning(true)
                    + ": "
                    + Words.whole(counts[0])
                    + "\nUnknown: "
                    + Words.whole(counts[1])
                    + "\n"
                    + results.meaning(false)
                    + ": "
                    + Words.whole(counts[2]));
          }
          from += length;
        }
        svg.text(
            x + width + 4, (row + 0.5) * height, Words.whole(counts[0]), Anchor.START, font - 1);
      }
      svg.text(x, bottom + 9, "0", Anchor.START, Svg.SMALL).set("fill", Palette.GREY);
      svg.text(x + width, bottom + 9, "100%", Anchor.END, Svg.SMALL).set("fill", Palette.GREY);
      x += width + 24 + Labels.width(Words.whole(calls.patterns()), font);
    }
    Calls.key(new Legend(svg, 0), results);
    return svg.figure(
        "calls",
        "Calls by feature",
        caption
            + " Beside each bar is its number of ones."
            + TipRows.onLeftOut(features, results.features()));
  }
}

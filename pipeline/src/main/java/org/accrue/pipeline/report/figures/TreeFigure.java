package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.report.data.Calls;
import org.accrue.pipeline.report.data.Posteriors;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.data.TipRows;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Stripes;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Svg.Anchor;
import org.accrue.pipeline.report.draw.Words;

/** The tree beside the matrix of its tips' calls, as they were read or with unknowns imputed. */
public final class TreeFigure {
  private static final int MOST_NAMED = 160;
  private static final double TREE_WIDTH = 260;
  private static final double NAME_WIDTH = 200;
  private static final int SHADES = 5;
  private static final int LISTED = 16;
  private static final String KNOWN_ONE = "#b4bcc6";

  private final ResultFolder results;
  private final TipRows tips;
  private final Branches branches;
  private final List<TipRows.Row> rows;
  private final Svg svg = new Svg();
  private final boolean named;
  private final double rowHeight;
  private final double height;
  private final double column;
  private double left = TREE_WIDTH + 8;

  private TreeFigure(ResultFolder results, TipRows tips) {
    this.results = results;
    this.tips = tips;
    branches = new Branches(tips, true);
    rows = tips.rows;
    named = rows.size() <= MOST_NAMED;
    rowHeight = Math.max(named ? 9 : 0.75, Math.min(16, Math.floor(4 * 760.0 / rows.size()) / 4));
    height = rowHeight * rows.size();
    column = Math.max(9, Math.min(named ? 22 : 36, Math.floor(440.0 / tips.columns.size())));
  }

  public static void addCalls(Sheet page, ResultFolder results) throws IOException {
    if (results.hasTree()) {
      page.figure(new TreeFigure(results, results.tips()).drawCalls());
    }
  }

  public static void addImputed(Sheet page, ResultFolder results) throws IOException {
    if (results.hasAncestors() && results.posteriors().hasUnknowns()) {
      page.figure(new TreeFigure(results, results.tips()).drawImputed(results.posteriors()));
    }
  }

  private Figure drawCalls() {
    drawTree();
    boolean pruned = !results.hasAncestors();
    if (pruned) {
      svg.upright(left + 7, -6, "kept", Anchor.START, Svg.FONT).set("font-weight", "bold");
      svg.rect(left, 0, 14, height, Palette.WHITE).stroke(Palette.FAINT, 0.5);
      stripes().add(left, 14, row -> share(row, rows.get(row).kept)).draw(svg, Palette.INK);
      left += 24;
    }
    Stripes notZero = stripes();
    Stripes ones = stripes();
    for (int at = 0; at < tips.columns.size(); at++) {
      int feature = tips.columns.get(at);
      double x = drawColumn(at);
      ones.add(x, column - 1, row -> share(row, rows.get(row).calls.ones(feature)));
      notZero.add(
          x,
          column - 1,
          row -> {
            Calls calls = rows.get(row).calls;
            return calls.unknowns(feature) == 0 ? 0 : 1 - share(row, calls.zeros(feature));
          });
    }
    notZero.draw(svg, Palette.UNKNOWN);
    ones.draw(svg, Palette.PRESENT);
    for (int row = 0; row < rows.size(); row++) {
      hover(row, describe(rows.get(row), pruned));
    }
    Legend legend = Calls.key(new Legend(svg, 0).title("Call"), results);
    if (pruned) {
      legend.title("Tip").swatch(Palette.INK, "kept").swatch(Palette.WHITE, "pruned");
    }
    return svg.figure(
        "tree",
        "The tree and its calls",
        "The "
            + Words.count(tips.allTips.patterns(), "tip")
            + " that have a row in the table, on the tree as it was used"
            + (branches.isToScale() ? "." : ", drawn without branch lengths.")
            + (pruned ? " A tip is kept when the edge that leads to it is an observation." : "")
            + onPooling("a cell is divided in proportion to them"));
  }

  private Figure drawImputed(Posteriors posteriors) {
    drawTree();
    Stripes known = stripes();
    List<Stripes> shades = new ArrayList<>();
    for (int shade = 0; shade < SHADES; shade++) {
      shades.add(stripes());
    }
    for (int at = 0; at < tips.columns.size(); at++) {
      int feature = tips.columns.get(at);
      double x = drawColumn(at);
      int[] shadeOf = new int[rows.size()];
      for (int row = 0; row < rows.size(); row++) {
        double mean = posteriors.imputed(row, feature);
        shadeOf[row] = Double.isNaN(mean) ? -1 : Math.min(SHADES - 1, (int) (SHADES * mean));
      }
      known.add(
          x,
          column - 1,
          row -> shadeOf[row] < 0 ? share(row, rows.get(row).calls.ones(feature)) : 0);
      for (int shade = 0; shade < SHADES; shade++) {
        int own = shade;
        shades.get(shade).add(x, column - 1, row -> shadeOf[row] == own ? 1 : 0);
      }
    }
    known.draw(svg, KNOWN_ONE);
    for (int shade = 0; shade < SHADES; shade++) {
      shades.get(shade).draw(svg, Palette.DARK_TO_LIGHT.get(SHADES - 1 - shade));
    }
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (int feature : tips.columns) {
        if (!Double.isNaN(posteriors.imputed(row, feature))) {
          cells.add(
              results.name(feature) + " " + Words.posterior(posteriors.imputed(row, feature)));
        }
      }
      hover(row, title(rows.get(row)) + "\nImputed: " + list(cells));
    }
    Legend legend = new Legend(svg, 0).title("Unknown: probability of 1");
    for (int shade = 0; shade < SHADES; shade++) {
      legend.swatch(
          Palette.DARK_TO_LIGHT.get(SHADES - 1 - shade),
          Words.number((double) shade / SHADES, 2) + "–" + Words.number((shade + 1.0) / SHADES, 2));
    }
    legend
        .title("Known")
        .swatch(KNOWN_ONE, results.meaning(true))
        .swatch(Palette.ABSENT, results.meaning(false));
    return svg.figure(
        "imputed",
        "Imputed cells",
        "Each unknown cell is coloured by the probability that the tip has "
            + results.gained()
            + " the feature, given the model, the tree and all known calls."
            + onPooling("a cell has the mean of those that are unknown"));
  }

  private String onPooling(String rule) {
    return (tips.pool == 1
            ? ""
            : " Each row pools up to "
                + Words.whole(tips.pool)
                + " neighbouring tips, and "
                + rule
                + ".")
        + TipRows.onLeftOut(tips.columns, results.features());
  }

  private Stripes stripes() {
    return new Stripes(rows.size(), rowHeight);
  }

  private double share(int row, int count) {
    return (double) count / rows.get(row).calls.patterns();
  }

  private void drawTree() {
    double font = Math.min(11, rowHeight - 1);
    double widest = 0;
    for (int node = 0; named && node < tips.tree.size(); node++) {
      if (tips.tree.isTip(node)) {
        String name = Labels.shorten(Labels.isolate(tips.tree.name(node)), NAME_WIDTH, font);
        double y = (tips.rowOf(node) + 0.5) * rowHeight;
        svg.line(TREE_WIDTH * branches.across(node), y, left - 3, y, Palette.GRID, 0.6);
        svg.text(left, y, name, Anchor.START, font);
        widest = Math.max(widest, Labels.width(name, font) + 6);
      }
    }
    left += widest;
    branches
        .draw(svg, 0, 0, TREE_WIDTH, rowHeight, node -> true)
        .stroke(Palette.INK, named ? 0.9 : 0.45);
    if (branches.isToScale()) {
      double bar = StrictMath.pow(10, Math.floor(StrictMath.log10(branches.deepest() / 2)));
      double end = TREE_WIDTH * bar / branches.deepest();
      svg.line(0, height + 12, end, height + 12, Palette.INK, 1.2);
      svg.text(
          end + 5, height + 12, Words.number(bar, 1) + " (branch length)", Anchor.START, Svg.SMALL);
    }
  }

  /** Draws a column's name and background, and returns where it starts. */
  private double drawColumn(int at) {
    double x = left + at * column;
    int feature = tips.columns.get(at);
    svg.upright(
        x + column / 2 - 0.5,
        -6,
        results.label(feature),
        Anchor.START,
        Math.min(Svg.FONT, column - 1));
    svg.tip(results.name(feature));
    svg.rect(x, 0, column - 1, height, Palette.ABSENT);
    return x;
  }

  private void hover(int row, String tip) {
    double width = left + column * tips.columns.size() - TREE_WIDTH;
    svg.rect(TREE_WIDTH, row * rowHeight, width, rowHeight, "none")
        .set("pointer-events", "all")
        .tip(tip);
  }

  private static String title(TipRows.Row row) {
    return row.calls.patterns() == 1
        ? row.first
        : Words.count(row.calls.patterns(), "tip")
            + ", from "
            + Labels.isolate(row.first)
            + " to "
            + Labels.isolate(row.last);
  }

  private String describe(TipRows.Row row, boolean pruned) {
    if (row.calls.patterns() > 1) {
      return title(row) + (pruned ? "\n" + Words.whole(row.kept) + " kept" : "");
    }
    List<String> ones = new ArrayList<>();
    List<String> unknowns = new ArrayList<>();
    for (int feature = 0; feature < results.features(); feature++) {
      if (row.calls.zeros(feature) == 0) {
        (row.calls.ones(feature) > 0 ? ones : unknowns).add(results.name(feature));
      }
    }
    return title(row)
        + (!pruned ? "" : row.kept > 0 ? "\nKept" : "\nPruned (" + row.reason + ")")
        + "\n"
        + results.meaning(true)
        + ": "
        + list(ones)
        + (unknowns.isEmpty() ? "" : "\nUnknown: " + list(unknowns));
  }

  private static String list(List<String> names) {
    return names.isEmpty() ? "none" : Words.list(names, LISTED);
  }
}

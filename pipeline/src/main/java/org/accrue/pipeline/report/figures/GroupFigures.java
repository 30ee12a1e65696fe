package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.pipeline.report.data.Groups;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.IntervalPlot;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Legend;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;

/** How the groups differ from the commonest, in rates and in order. */
public final class GroupFigures {
  private static final int SHOWN = 20;

  private record Difference(String label, Estimate own, Estimate difference) {}

  private GroupFigures() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    Groups groups = new Groups(results);
    if (groups.effects.isEmpty()) {
      return;
    }
    IntervalPlot plot = IntervalPlot.logarithmic();
    List<Groups.Effect> shown = groups.effects.subList(0, Math.min(SHOWN, groups.effects.size()));
    for (Groups.Effect effect : shown) {
      String note =
          effect.factor().asFold() + ", probability " + Words.posterior(effect.probability());
      plot.row(
              results.label(effect.feature())
                  + " in "
                  + Labels.shorten(effect.group(), 140, Svg.FONT),
              note)
          .point(
              effect.factor(),
              effect.firm() ? Palette.BLUE : Palette.GREY,
              results.name(effect.feature()) + " in " + effect.group() + "\n" + note);
    }
    Svg svg =
        plot.draw(
            0.5, 2, 1, "Times as fast as in " + Labels.shorten(groups.reference, 200, Svg.FONT));
    new Legend(svg, 0)
        .dot(Palette.BLUE, 3.8, "firm")
        .dot(Palette.GREY, 3.8, "not firm")
        .line(Palette.GREY, 1.6, results.interval());
    page.figure(
        svg.figure(
            "groups",
            "How the groups differ",
            "How many times as fast each feature is "
                + results.gained()
                + " in a group as in the commonest, "
                + groups.reference
                + ". A difference is firm at a probability of "
                + Firmness.LIKELY_LINK
                + "."
                + (shown.size() < groups.effects.size()
                    ? " These are the " + SHOWN + " likeliest; groups.tsv has all."
                    : "")));
    addOrders(page, results, groups.reference);
  }

  private static void addOrders(Sheet page, ResultFolder results, String reference)
      throws IOException {
    List<Difference> clear = new ArrayList<>();
    results.read(
        "group_precedence.tsv",
        row -> {
          if (row.range("difference").low() > 0) {
            clear.add(
                new Difference(
                    results.name(row.feature("first"))
                        + " before "
                        + results.name(row.feature("second"))
                        + ", in "
                        + Labels.isolate(row.text("group")),
                    row.estimate(row.probability("probability"), ""),
                    row.range("difference")));
          }
        });
    clear.sort(Comparator.comparingDouble(row -> -row.difference.value()));
    if (clear.isEmpty()) {
      page.paragraph(
          "No ordering clearly differs between the groups. group_precedence.tsv has each group's own.");
      return;
    }
    page.table(
        "The orderings that are clearly more likely in a group than in "
            + reference
            + ", largest difference first. They follow from the rates, also for a feature that a group has not yet "
            + results.gained()
            + ". group_precedence.tsv has all.",
        List.of("Ordering", "Probability", "More than in " + reference + " by"),
        clear.stream()
            .limit(SHOWN)
            .map(row -> List.of(row.label, row.own.asProbability(), row.difference.asProbability()))
            .toList());
  }
}

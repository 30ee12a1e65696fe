package org.accrue.pipeline.report;

import static java.lang.Double.parseDouble;
import static org.accrue.pipeline.Results.EXAMPLE;
import static org.accrue.pipeline.report.Reports.elements;
import static org.accrue.pipeline.report.Reports.prose;
import static org.accrue.pipeline.report.Reports.rows;
import static org.accrue.pipeline.report.Reports.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Words;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** The figures and the words, against the tables that they come from. */
class FiguresTest {
  @TempDir static Path run;
  @TempDir Path directory;

  @BeforeAll
  static void fit() {
    Reports.ofExample(run, "run", "--model 2 --shrinkage 1 --bootstrap 40");
  }

  @Test
  void theNetworkHasTheEdgesAboveItsThresholdAndSaysWhatItHides() throws Exception {
    Run.in(directory, "report", run, "--flux-threshold", 0.06, "--out", directory).succeeds();
    List<Double> fluxes =
        rows(run.resolve("transitions.tsv")).stream().map(row -> parseDouble(row.get(4))).toList();
    long drawn = fluxes.stream().filter(flux -> flux >= 0.06).count();
    double hidden = fluxes.stream().mapToDouble(flux -> flux < 0.06 ? flux : 0).sum() / 6;
    assertThat(elements(directory, "network", "line"))
        .filteredOn(line -> line.hasAttribute("class"))
        .hasSize((int) drawn);
    assertThat(texts(directory, "network", "desc").get(0))
        .contains(drawn + " edges and hides " + Math.round(100 * hidden) + "% of the flux");
  }

  @ParameterizedTest
  @CsvSource({"0.00004,false", "0.05,true"})
  void startsAreDrawnOnlyIfOneEndsElsewhere(double disagreement, boolean drawn) throws Exception {
    Path fit = directory.resolve("fit");
    Run.in(directory, "fit", run.resolve("observations.txt"), "--model", 1, "--out", fit)
        .succeeds();
    Path file = fit.resolve("summary.json");
    JsonObject summary = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    JsonArray starts = summary.getAsJsonObject("convergence").getAsJsonArray("starts");
    starts.get(1).getAsJsonObject().addProperty("disagreement", disagreement);
    Files.writeString(file, summary.toString());
    Run.in(directory, "report", fit, "--out", directory.resolve("again")).succeeds();
    assertThat(Files.exists(directory.resolve("again/figures/starts.svg"))).isEqualTo(drawn);
  }

  @Test
  void bubblesHaveAreasInProportionToTheirProbabilities() throws Exception {
    Map<String, Double> radii =
        elements(run, "steps", "circle").stream()
            .filter(circle -> circle.hasChildNodes() && !circle.getAttribute("fill").equals("none"))
            .collect(
                Collectors.toMap(
                    circle -> circle.getTextContent().lines().findFirst().orElseThrow(),
                    circle -> parseDouble(circle.getAttribute("r"))));
    List<List<String>> steps = rows(run.resolve("steps.tsv"));
    double scale = radii.get("DrugA at step 1") / Math.sqrt(parseDouble(steps.get(0).get(2)));
    for (List<String> row : steps) {
      assertThat(radii.getOrDefault(row.get(0) + " at step " + row.get(1), 0.0))
          .isCloseTo(scale * Math.sqrt(parseDouble(row.get(2))), within(0.3));
    }
  }

  @Test
  void eachCellOfAMatrixIsInTheRowAndColumnOfItsFeatures() throws Exception {
    for (List<String> row : rows(run.resolve("precedence.tsv"))) {
      assertThat(cell("precedence", row.get(0), row.get(1)))
          .startsWith(
              row.get(0)
                  + " before "
                  + row.get(1)
                  + "\nProbability "
                  + Words.probability(parseDouble(row.get(2))));
    }
    for (List<String> row : rows(run.resolve("interactions.tsv")).subList(6, 36)) {
      assertThat(cell("interactions", row.get(1), row.get(0)))
          .startsWith(
              "Effect of "
                  + row.get(1)
                  + " on "
                  + row.get(0)
                  + "\n"
                  + Words.fold(Math.exp(parseDouble(row.get(3)))));
    }
  }

  /** Returns the tip of the cell that is level with one name and below another. */
  private static String cell(String figure, String row, String column) throws Exception {
    List<Element> labels = elements(run, figure, "text");
    Function<String, List<Element>> named =
        name ->
            labels.stream()
                .filter(label -> label.getFirstChild().getTextContent().equals(name))
                .toList();
    double y = parseDouble(named.apply(row).get(0).getAttribute("y"));
    double x = parseDouble(named.apply(column).get(1).getAttribute("x"));
    return elements(run, figure, "rect").stream()
        .filter(
            rect ->
                rect.hasChildNodes()
                    && spans(rect, "x", "width", x)
                    && spans(rect, "y", "height", y))
        .findFirst()
        .orElseThrow()
        .getTextContent();
  }

  private static boolean spans(Element rect, String start, String size, double at) {
    double offset = at - parseDouble(rect.getAttribute(start));
    return offset > 0 && offset < parseDouble(rect.getAttribute(size));
  }

  @Test
  void theTreeMarksEveryTipAsKeptOrPrunedAndTheCallsAreThoseOfTheTable() throws Exception {
    List<String> tips = texts(run, "tree", "title");
    for (List<String> edge : rows(run.resolve("edges.tsv"))) {
      if (!edge.get(5).equals("internal")) {
        String start =
            edge.get(1)
                + (edge.get(4).equals("yes") ? "\nKept" : "\nPruned (dependent; " + edge.get(6));
        assertThat(tips).anyMatch(tip -> tip.startsWith(start));
      }
    }
    Map<String, Long> calls =
        rows(EXAMPLE.resolve("profiles.tsv")).stream()
            .collect(Collectors.groupingBy(row -> row.get(4), Collectors.counting()));
    assertThat(texts(run, "calls", "title"))
        .contains(
            "DrugD\n1 (present): "
                + calls.get("1")
                + "\nUnknown: "
                + calls.get("?")
                + "\n0 (absent): "
                + calls.get("0"));
  }

  @Test
  void anOrderingIsFirmOnlyIfItIsStrongAndItsIntervalIsAboveAHalf() throws IOException {
    // Without its tree, since nothing is firm in a fit of pruned pairs.
    Path copy = directory.resolve("fit");
    Run.in(
            directory,
            "run",
            "--profiles",
            Results.EXAMPLE.resolve("profiles.tsv"),
            "--model",
            1,
            "--bootstrap",
            40,
            "--out",
            copy)
        .succeeds();
    Map<String, String> edits =
        Map.of(
            "DrugA DrugB",
            "0.9\t0.6\t0.95",
            "DrugA DrugC",
            "0.9\t0.4\t0.95",
            "DrugA DrugD",
            "0.55\t0.54\t0.56");
    StringBuilder table = new StringBuilder("first\tsecond\tprobability\tlow\thigh\n");
    for (List<String> row : rows(run.resolve("precedence.tsv"))) {
      String values = edits.getOrDefault(row.get(0) + " " + row.get(1), "0.5\t0.4\t0.6");
      table.append(String.join("\t", row.get(0), row.get(1), values)).append('\n');
    }
    Files.writeString(copy.resolve("precedence.tsv"), table);
    Run.in(directory, "report", copy).succeeds();
    assertThat(prose(copy))
        .contains("Of 15 pairs of features, the order is firm for 1 and not for 14.");
  }

  @Test
  void nothingIsFirmWithoutABootstrapOrWithTooLittleToResample() throws IOException {
    Files.writeString(directory.resolve("pairs.txt"), "000 100\n000 110\n100 110\n");
    Map<Integer, String> reasons =
        Map.of(
            0,
            "there was no bootstrap",
            5,
            "the bootstrap is too small",
            40,
            "there are too few observations for a bootstrap");
    for (Map.Entry<Integer, String> reason : reasons.entrySet()) {
      Run.in(
              directory,
              "fit",
              "pairs.txt",
              "--model",
              1,
              "--bootstrap",
              reason.getKey(),
              "--out",
              "fit",
              "--overwrite")
          .succeeds();
      assertThat(prose(directory.resolve("fit")))
          .contains(
              "No ordering can be called firm, because " + reason.getValue(),
              "cannot order features that are constant")
          .doesNotContain("Firmly");
    }
  }

  @Test
  void theTreeMethodShowsWhatItImputedAndNamesStayText() throws Exception {
    Path data = Reports.awkwardData(directory.resolve("data"));
    Path out =
        Reports.of(data, directory.resolve("out"), "run", "--method tree --shrinkage 1 --losses");
    List<String> tips = texts(out, "imputed", "title");
    for (List<String> row : rows(out.resolve("imputed.tsv"))) {
      String cell = Labels.isolate(row.get(1)) + " " + Words.posterior(parseDouble(row.get(2)));
      assertThat(tips).anyMatch(tip -> tip.startsWith(row.get(0) + "\n") && tip.contains(cell));
    }
    for (List<String> row : rows(out.resolve("gains.tsv"))) {
      double losses = parseDouble(row.get(1));
      assertThat(texts(out, "ancestors", "text").contains(Words.fixed(losses, 1) + " losses"))
          .isEqualTo(losses >= 0.05);
    }
    assertThat(texts(out, "tree", "title")).contains(Reports.MARKUP);
    assertThat(Files.readString(out.resolve("report.html"))).doesNotContain(Reports.MARKUP);
    assertThat(prose(out))
        .contains("Order of loss", "whole tree of 60 tips", "{{title}}")
        .doesNotContain("gained");
  }

  @Test
  void aLadderOfManyTipsIsPooledIntoASmallFigure() throws Exception {
    int tips = 30_000;
    StringBuilder tree = new StringBuilder("(".repeat(tips - 1)).append("t0:1");
    StringBuilder table = new StringBuilder("tip\ta\tb\nt0\t0\t1\n");
    for (int tip = 1; tip < tips; tip++) {
      tree.append(",t").append(tip).append(":1):1");
      table.append('t').append(tip).append(tip % 3 == 0 ? "\t1\t?\n" : "\t0\t0\n");
    }
    Files.writeString(directory.resolve("tree.nwk"), tree + ";");
    Files.writeString(directory.resolve("profiles.tsv"), table);
    Path out = Reports.of(directory, directory.resolve("out"), "prune", "");
    assertThat(Files.size(out.resolve("figures/tree.svg"))).isLessThan(300_000);
    assertThat(texts(out, "tree", "title"))
        .contains(
            "120 tips, from t0 to t119\n120 kept", "120 tips, from t29880 to t29999\n120 kept");
  }

  @Test
  void aComparisonIsDrawnAndASimulationIsNotCalledAFit() throws Exception {
    Path compared =
        Reports.ofExample(directory.resolve("compared"), "compare", "--models 1,2 --shrinkage 1");
    assertThat(texts(compared, "comparison", "text")).contains("Model 1", "Model 2");
    assertThat(prose(compared))
        .contains("or two log units, of the best.", "or two log units, of the best five-fold");
    Run.in(directory, "simulate", "--tips", 20, "--features", 30, "--out", "truth").succeeds();
    Run.in(directory, "report", "truth").succeeds();
    assertThat(prose(directory.resolve("truth")))
        .contains("Truth of a simulation", "random paths")
        .doesNotContain("Diagnostics", "bootstrap");
    Run.in(directory, "report", "truth", "--flux-threshold", 1e-5).isRefused("are not listed");
  }

  @Test
  void fitsSideBySideAreComparedOnTheFeaturesThatTheyShare() throws Exception {
    Path fewer =
        Reports.ofExample(directory.resolve("fewer"), "run", "--model 1 --features DrugF,DrugA");
    Run.in(directory, "report", run, fewer, "--out", "both").succeeds();
    Path both = directory.resolve("both");
    assertThat(prose(both))
        .contains("2 features in common", "All lean the same way on 1 of 1 pair.");
    double first =
        rows(fewer.resolve("precedence.tsv")).stream()
            .filter(row -> row.get(0).equals("DrugA"))
            .mapToDouble(row -> parseDouble(row.get(2)))
            .sum();
    assertThat(texts(both, "places", "title"))
        .contains("DrugF in fewer\nMean place " + Words.number(1 + first, 3));
    Path other =
        Reports.ofExample(directory.resolve("other"), "run", "--model 1 --features DrugB,DrugC");
    Run.in(directory, "report", other, fewer, "--out", both, "--overwrite").succeeds();
    assertThat(prose(both)).contains("no ordering can be compared");
    assertThat(both.resolve("figures/places.svg")).doesNotExist();
  }

  @Test
  void thePageCitesThePaperAndGivesTheHashOfEachInput() throws IOException {
    Map<String, String> inputs = Reports.hashes(EXAMPLE);
    assertThat(prose(run))
        .contains(
            "arXiv:2502.05872",
            "λ = 1 (fixed)",
            "--bootstrap 40",
            inputs.get("tree.nwk"),
            inputs.get("profiles.tsv"));
  }
}

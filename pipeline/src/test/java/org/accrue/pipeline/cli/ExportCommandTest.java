package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.job.ExportJob;
import org.accrue.pipeline.report.Reports;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
  @TempDir static Path dir;

  @BeforeAll
  static void infer() throws IOException {
    Reports.awkwardClinic(dir);
    run("infer --tree tree.nwk --profiles profiles.tsv --reversible all --chains 1 --sweeps 100 --no-report --out fit")
        .succeeds();
    for (ExportJob.Target target : ExportJob.Target.values()) {
      String name = target.name().toLowerCase(Locale.ROOT);
      run("export fit --to " + name + " --out " + name).succeeds();
    }
  }

  private static Run run(String line) {
    return Run.in(dir, Results.words(line));
  }

  private static Map<String, Double> table(String name, String column, String key)
      throws IOException {
    return Results.column(dir.resolve("fit/" + name), column, key, "feature");
  }

  @ParameterizedTest
  @CsvSource({
    "--tree itol/tree.nwk --profiles itol/calls.txt",
    "--tree nexus/tree.nex",
    "--tree auspice/auspice.json --profiles profiles.tsv",
    "'--tree microreact/tree.nwk --profiles microreact/metadata.csv --features 2,5,8,11,14,17'"
  })
  void theTreeAndTheCallsReadBack(String input) {
    run("prune --independence none --no-report --overwrite --out back " + input).succeeds();
    run("prune --independence none --no-report --overwrite --out first --tree tree.nwk --profiles profiles.tsv")
        .succeeds();
    assertThat(contentOf(dir.resolve("back/observations.txt").toFile()).lines().sorted())
        .containsExactlyElementsOf(
            contentOf(dir.resolve("first/observations.txt").toFile()).lines().sorted().toList());
    assertThat(Results.summary(dir.resolve("back")).get("features"))
        .isEqualTo(Results.summary(dir.resolve("fit")).get("features"));
  }

  @Test
  void auspiceHasEachAncestorsProbabilityAndTheLikelyChanges() throws IOException {
    JsonObject data =
        JsonParser.parseString(Files.readString(dir.resolve("auspice/auspice.json")))
            .getAsJsonObject();
    JsonObject colouring =
        data.getAsJsonObject("meta").getAsJsonArray("colorings").get(0).getAsJsonObject();
    String feature = colouring.get("title").getAsString();
    Map<String, Double> present = table("ancestors.tsv", "present", "node");
    present.putAll(table("imputed.tsv", "present", "tip"));
    Map<String, Double> calls = table("doubted.tsv", "call", "tip");
    table("doubted.tsv", "probability_wrong", "tip")
        .forEach((cell, wrong) -> present.put(cell, Math.abs(calls.get(cell) - wrong)));
    assertThat(calls.keySet()).anyMatch(cell -> cell.endsWith(" " + feature));
    Map<String, Double> changes = table("changes.tsv", "change", "node");
    Deque<JsonObject> waiting = new ArrayDeque<>(List.of(data.getAsJsonObject("tree")));
    int compared = 0;
    while (!waiting.isEmpty()) {
      JsonObject node = waiting.pop();
      String cell = node.get("name").getAsString() + " " + feature;
      if (present.containsKey(cell)) {
        compared++;
        JsonObject own =
            node.getAsJsonObject("node_attrs").getAsJsonObject(colouring.get("key").getAsString());
        assertThat(own.getAsJsonObject("confidence").get("present").getAsDouble())
            .isCloseTo(present.get(cell), within(0.001));
      }
      assertThat(String.valueOf(node.get("branch_attrs")).contains("+" + feature))
          .isEqualTo(changes.getOrDefault(cell, 0.0) >= 0.5);
      if (node.has("children")) {
        node.getAsJsonArray("children").forEach(child -> waiting.push(child.getAsJsonObject()));
      }
    }
    assertThat(compared).isGreaterThan(799);
  }

  @Test
  void itolMarksEachLikelyChangeAndShadesEachUnknownCell() throws IOException {
    List<String> likely =
        table("changes.tsv", "change", "node").entrySet().stream()
            .filter(change -> Math.abs(change.getValue()) >= 0.5)
            .map(change -> (change.getValue() > 0 ? "2 " : "1 ") + change.getKey())
            .toList();
    assertThat(
            dataOf("gains.txt").stream()
                .map(cells -> cells.get(1) + " " + cells.get(0) + " " + cells.get(6)))
        .containsExactlyInAnyOrderElementsOf(likely)
        .anyMatch(mark -> mark.startsWith("1 "));
    Map<String, Double> imputed = table("imputed.tsv", "present", "tip");
    assertThat(dataOf("imputed.txt"))
        .hasSize(800)
        .filteredOn(cells -> imputed.containsKey(cells.get(0) + " " + Reports.AWKWARD_NAMES.get(0)))
        .isNotEmpty()
        .allSatisfy(
            cells ->
                assertThat(Double.parseDouble(cells.get(1)))
                    .isCloseTo(
                        imputed.get(cells.get(0) + " " + Reports.AWKWARD_NAMES.get(0)),
                        within(0.001)));
  }

  private static List<List<String>> dataOf(String file) throws IOException {
    return Files.readAllLines(dir.resolve("itol/" + file)).stream()
        .dropWhile(line -> !line.equals("DATA"))
        .skip(1)
        .map(Splitter.on('\t')::splitToList)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"pruned, rule of pruning", "tree, ''", "infer, ''"})
  void foldersOfTheFirstFormatExport(String name, String notice) {
    assertThat(
            Run.in(
                    dir,
                    "export",
                    Fixtures.CASES.resolveSibling("formats/1/" + name),
                    "--to",
                    "itol",
                    "--out",
                    "old-" + name)
                .succeeds()
                .err())
        .contains(notice);
    assertThat(dir.resolve("old-" + name + "/gains.txt"))
        .content()
        .containsPattern("DATA\n.+\t2\t");
  }

  @Test
  void lossesThatAccumulateAreCalledLosses() throws IOException {
    Files.writeString(dir.resolve("four.nwk"), "((A:1,B:1):1,(C:1,D:1):1);");
    Files.writeString(dir.resolve("four.csv"), "id,x,y\nA,0,1\nB,1,1\nC,1,1\nD,1,0\n");
    run("infer --tree four.nwk --profiles four.csv --losses --tip-error none --time-unit year --sweeps 100 --out shed")
        .succeeds();
    for (String target : List.of("nexus", "auspice", "microreact", "itol")) {
      run("export shed --to " + target + " --out shed-" + target).succeeds();
    }
    assertThat(dir.resolve("shed-nexus/tree.nex"))
        .content()
        .contains("losses=\"f1_x\"")
        .doesNotContain("gains=");
    assertThat(dir.resolve("shed-auspice/auspice.json"))
        .content()
        .contains("\"-x\"")
        .doesNotContain("+x");
    assertThat(dir.resolve("shed-microreact/metadata.csv")).content().contains(",lost x");
    assertThat(dir.resolve("shed-itol/gains.txt"))
        .content()
        .contains("\nA\t1\t")
        .doesNotContain("\nA\t2\t");
    assertThat(dir.resolve("shed/report.html"))
        .content()
        .contains(
            "base rate of loss",
            "never to be regained",
            "ancestor with every feature",
            "Until it is lost")
        .doesNotContain("rate of gain");
  }

  @Test
  void aFolderWithNoTableOfChangesShowsTheSameGains() throws IOException {
    Files.writeString(dir.resolve("doubt.nwk"), "((A:1,B:1):1,(C:1,(D:1,E:0.001):1):1);");
    Files.writeString(dir.resolve("doubt.csv"), "id,x,y\nA,0,1\nB,0,1\nC,0,0\nD,0,0\nE,1,0\n");
    run("infer --tree doubt.nwk --profiles doubt.csv --tip-error 0.1 --time-unit year --sweeps 400 --no-report --out doubt")
        .succeeds();
    assertThat(
            Results.column(dir.resolve("doubt/doubted.tsv"), "probability_wrong", "tip", "feature")
                .get("E x"))
        .isGreaterThan(0.5);
    run("export doubt --to itol --out with").succeeds();
    Path summary = dir.resolve("doubt/summary.json");
    Files.writeString(summary, Files.readString(summary).replace("\"changes.tsv\",", ""));
    assertThat(summary).content().doesNotContain("changes.tsv");
    run("export doubt --to itol --out without").succeeds();
    assertThat(dir.resolve("without/gains.txt"))
        .hasSameTextualContentAs(dir.resolve("with/gains.txt"));
  }

  @Test
  void aRunIsNeverReplacedAndOneWithNoTreeIsRefused() {
    run("export fit --to itol --overwrite --out fit").isRefused("another run's results");
    run("export fit --to itol --out itol").isRefused("--overwrite");
    run("export fit --to figtree --out no").isRefused("--to");
    Run.in(
            dir,
            "export",
            Fixtures.CASES.resolveSibling("formats/1/compared"),
            "--to",
            "nexus",
            "--out",
            "no")
        .isRefused("no tree");
  }
}

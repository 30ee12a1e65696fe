package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fits on published data, against HyperLAU's figures and those of an independent prototype. */
class PublishedFitsTest {
  @TempDir Path dir;

  private Path fit(Path pairs, String options) {
    List<Object> words = new ArrayList<>(List.of("fit", pairs));
    Path out = dir.resolve("fit" + dir.toFile().list().length);
    words.addAll(List.of(Results.words("--no-report " + options)));
    words.addAll(List.of("--out", out));
    Run.in(dir, words.toArray()).succeeds();
    return out;
  }

  private double score(Object... arguments) {
    return Double.parseDouble(Run.in(dir, arguments).succeeds().out());
  }

  @Test
  void everyReferenceLogLikelihoodIsMatched() throws IOException {
    Map<String, Double> expected =
        Results.column(
            SharedData.path("expected/log-likelihoods.tsv"),
            "equation 1, dense",
            "pairs",
            "transitions");
    assertThat(expected).hasSize(10);
    for (Map.Entry<String, Double> row : expected.entrySet()) {
      Object[] names = Results.words(row.getKey());
      Path pairs = SharedData.path("data/" + names[0]);
      Path table =
          names[1].equals("uniform")
              ? ReferenceLikelihoodTest.table(
                  dir, Files.readString(pairs).indexOf(' '), (from, bit) -> 1)
              : SharedData.path("expected/" + names[1]);
      assertThat(score("score", pairs, "--transitions", table))
          .as(row.getKey())
          .isCloseTo(row.getValue(), within(1e-6));
    }
  }

  /** HyperLAU's seeds 1 to 3 give -107.5 to -108.9, -125.256, and -105.83 to -105.86. */
  @ParameterizedTest
  @CsvSource({"F, -109.6, -106.8", "1, -125.257, -125.255", "2, -105.92, -105.78"})
  void annealingReachesWhatHyperLauReachesOnTheSecondToy(String model, double low, double high) {
    for (int seed = 1; seed <= 3; seed++) {
      Path fit =
          fit(
              SharedData.path("data/toy/full.txt"),
              "--method paper --model " + model + " --seed " + seed);
      assertThat(Results.logLikelihood(fit)).isBetween(low, high);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "toy/full.txt, -105.55",
    "tb/tb_data_10.txt, -2846.0",
    "tb/independent-transitions.txt, -771.9",
    "c4/c4-first10-pairs.txt, -146.2"
  })
  void unpenalisedModelFReachesTheMaximum(String pairs, double least) {
    Path fit = fit(SharedData.path("data/" + pairs), "--shrinkage none --sampling uniform");
    assertThat(Results.logLikelihood(fit)).isBetween(least, least + 2);
  }

  @ParameterizedTest
  @CsvSource({
    "tb/independent-transitions.txt, -700",
    "tb/tb_data_10.txt, -2710",
    "c4/c4-first10-pairs.txt, -107"
  })
  void theDefaultPredictsHeldOutPairs(String pairs, double least) throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("data/" + pairs));
    double heldOut = 0;
    for (int fold = 0; fold < 5; fold++) {
      List<String> training = new ArrayList<>();
      List<String> test = new ArrayList<>();
      for (int line = 0; line < lines.size(); line++) {
        (line % 5 == fold ? test : training).add(lines.get(line));
      }
      Path fit = fit(Files.write(dir.resolve("training.txt"), training), "");
      heldOut += score("score", Files.write(dir.resolve("test.txt"), test), "--fit", fit);
    }
    assertThat(heldOut).isBetween(least, 0.97 * least);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "expected/casali-compatible-pairs.txt", "data/tb/independent-transitions.txt",
        "data/tb/tb_data_10.txt", "data/tb/tb_data_10_qm50.txt"
      })
  void fiveSeedsAgreeOnEveryPrecedence(String pairs) throws IOException {
    Path first = fit(SharedData.path(pairs), "--seed 1");
    for (int seed = 2; seed <= 5; seed++) {
      double[] differences =
          Results.differences(first, fit(SharedData.path(pairs), "--seed " + seed));
      assertThat(Arrays.stream(differences).max().orElseThrow()).isLessThan(0.01);
    }
  }

  @Test
  void maskingHalfTheCellsMovesPrecedenceLittle() throws IOException {
    Path whole = fit(SharedData.path("data/tb/tb_data_10.txt"), "");
    Path masked = fit(SharedData.path("data/tb/tb_data_10_qm50.txt"), "");
    assertThat(Arrays.stream(Results.differences(whole, masked)).average().orElseThrow())
        .isLessThan(0.05);
  }

  @Test
  void theTreeMethodPredictsHiddenCasaliCalls() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("data/tb/casali-phenotypes.csv"));
    String[] drugs = lines.get(0).split(",", -1);
    Map<String, Boolean> hidden = new HashMap<>();
    Random random = new Random(1);
    for (int line = 1; line < lines.size(); line++) {
      String[] cells = lines.get(line).split(",", -1);
      for (int drug = 1; drug < cells.length; drug++) {
        if (cells[drug].matches("[RS]") && random.nextInt(10) == 0) {
          hidden.put(cells[0] + " " + drugs[drug], cells[drug].equals("R"));
          cells[drug] = "?";
        }
      }
      lines.set(line, String.join(",", cells));
    }
    Path table = Files.write(dir.resolve("hidden.csv"), lines);
    Path tree = SharedData.path("data/tb/casali-tree.txt");
    Run.in(
            dir,
            "run",
            "--tree",
            tree,
            "--profiles",
            table,
            "--method",
            "tree",
            "--no-report",
            "--out",
            "fit")
        .succeeds();
    Map<String, Double> called =
        Results.column(dir.resolve("fit/imputed.tsv"), "called_present", "tip", "feature");
    hidden.keySet().retainAll(called.keySet());
    double logLoss = 0;
    for (Map.Entry<String, Boolean> cell : hidden.entrySet()) {
      double present = called.get(cell.getKey());
      logLoss -= Math.log(cell.getValue() ? present : 1 - present) / hidden.size();
    }
    assertThat(hidden).hasSizeGreaterThan(600);
    assertThat(logLoss).isBetween(0.25, 0.39);
  }
}

package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result must be no surer than its data, and must say what could mislead. */
class DoubtTest {
  @TempDir Path dir;

  private Run run(String line) {
    return Run.in(dir, Results.words(line));
  }

  private double interval(String folder, String pair) throws IOException {
    Path table = dir.resolve(folder).resolve("precedence.tsv");
    return Results.column(table, "high", "first", "second").get(pair)
        - Results.column(table, "low", "first", "second").get(pair);
  }

  @ParameterizedTest
  @ValueSource(strings = {"F", "2"})
  void identicalFeaturesGetAWideIntervalWithoutShrinkageToo(String model) throws IOException {
    Files.writeString(dir.resolve("p.txt"), "1000\n1100\n1111\n0100\n0000\n".repeat(30));
    run("fit p.txt --shrinkage none --bootstrap 60 --no-report --out fit --model " + model)
        .succeeds();
    assertThat(interval("fit", "feature3 feature4")).isGreaterThan(0.8);
  }

  @Test
  void aTinyButConsistentGainDoesNotRecommendALargerModel() throws IOException {
    Files.writeString(dir.resolve("p.txt"), "0000\n1000\n1000\n0100\n1100\n".repeat(30));
    Run run = run("compare p.txt").succeeds();
    assertThat(run.out().lines().filter(line -> line.endsWith("yes")))
        .singleElement()
        .asString()
        .contains("\t1\t");
    assertThat(run.err()).contains("early or late: feature3, feature4.");
  }

  @Test
  void nearlyCertainProbabilitiesBehaveAsCallsDo() throws IOException {
    run("simulate --tips 200 --features 3 --gains 1.2 --out data").succeeds();
    String table = Files.readString(dir.resolve("data/profiles.tsv"));
    Files.writeString(
        dir.resolve("soft.tsv"), table.replace("\t0", "\t0.001").replace("\t1", "\t0.999"));
    String options =
        " --tree data/tree.nwk --features 2-4 --method tree --bootstrap 40 --no-report";
    run("run --profiles data/profiles.tsv --tip-error 0.001 --out hard" + options).succeeds();
    Run soft = run("run --profiles soft.tsv --out soft" + options).succeeds();
    assertThat(soft.out() + soft.err())
        .doesNotContain("false positive", "nine observations of ten");
    assertThat(Results.differences(dir.resolve("hard"), dir.resolve("soft")))
        .containsOnly(new double[] {0}, within(0.001));
    assertThat(interval("soft", "feature1 feature2"))
        .isCloseTo(interval("hard", "feature1 feature2"), within(0.1));
  }

  @Test
  void rowsThatSayNothingSilenceNoWarning() throws IOException {
    Files.writeString(dir.resolve("p.txt"), "100000\n010000\n??????\n" + "000000\n".repeat(50));
    assertThat(run("fit p.txt --no-report --out fit").succeeds().err())
        .contains("more than 1 of the 6", "2 with any feature");
  }

  @Test
  void lossesAndDependenceAreRememberedFromPruning() {
    Run.in(dir, Results.onExample("prune", "--losses --independence none --no-report --out pruned"))
        .succeeds();
    Run fit =
        run("fit pruned/observations.txt --model 1 --bootstrap 2 --no-report --out fit").succeeds();
    assertThat(fit.err()).contains("not independent", "bias of reconstruction and pruning");
    assertThat(fit.out()).contains("mean lost");
    assertThat(run("predict --fit fit 100000").succeeds().err()).contains("mean lost");
  }

  @Test
  void theBiasOfPruningIsNamedWithOrWithoutABootstrap() {
    String options = "--model 1 --no-report --overwrite --out fit";
    assertThat(Run.in(dir, Results.onExample("run", options)).succeeds().err()).contains("bias");
    assertThat(Run.in(dir, Results.onExample("run", options + " --method tree")).succeeds().err())
        .doesNotContain("bias");
  }

  @Test
  void aSimulatedTreePredictsTheNumberOfFeaturesThatItsTipsHave() throws IOException {
    run("simulate --tips 300 --features 6 --gains 1 --out truth").succeeds();
    double mean =
        Files.readAllLines(dir.resolve("truth/profiles.tsv")).stream()
            .skip(1)
            .mapToLong(
                row -> row.substring(row.indexOf('\t')).chars().filter(c -> c == '1').count())
            .average()
            .orElseThrow();
    double predicted =
        run("predict --fit truth ??????")
            .succeeds()
            .out()
            .lines()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split("\t", -1)[3]))
            .sum();
    assertThat(predicted).isCloseTo(mean, within(0.01));
  }

  @Test
  void aTipThatIsTooWideIsNamed() throws IOException {
    Files.writeString(dir.resolve("t.nwk"), "((A,B),C);");
    Files.writeString(
        dir.resolve("t.csv"),
        "id,state\nA,"
            + "0".repeat(24)
            + "\nB,1"
            + "?".repeat(23)
            + "\nC,"
            + "01".repeat(12)
            + "\n");
    run("run --tree t.nwk --profiles t.csv --method tree --out fit").isRefused("have more: B.");
  }

  @Test
  void theEffectsFittedToPairsAreOnTheScaleOfTheirTruth() throws IOException {
    run("simulate --pairs 20000 --features 4 --spread 1 --unknown 1e-2 --out data").succeeds();
    run("fit data/observations.txt --model 2 --no-report --out fit").succeeds();
    Map<String, Double> truth =
        Results.column(dir.resolve("data/interactions.tsv"), "effect", "feature", "given");
    assertThat(Results.column(dir.resolve("fit/interactions.tsv"), "effect", "feature", "given"))
        .allSatisfy((term, effect) -> assertThat(effect).isCloseTo(truth.get(term), within(0.2)));
  }
}

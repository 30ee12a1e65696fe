package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.job.InferJob;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.TableInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferCommandTest {
  private static final String SHORT = "--features 2-5 --sweeps 200 ";

  @TempDir Path dir;

  private Run infer(String options) {
    return Run.in(dir, Results.onExample("infer", options));
  }

  private Run run(String line) {
    return Run.in(dir, Results.words(line));
  }

  private Map<String, Double> precedence(String folder, String column) throws IOException {
    return Results.column(dir.resolve(folder + "/precedence.tsv"), column, "first", "second");
  }

  @Test
  void theExampleSettlesAndItsIntervalsHoldTheTruthAndItsUntestedFeaturesAreNotPutFirst()
      throws IOException {
    List<String> rows =
        new ArrayList<>(Files.readAllLines(Results.EXAMPLE.resolve("profiles.tsv")));
    for (int row = 0; row < rows.size(); row++) {
      rows.set(row, rows.get(row) + (row == 0 ? "\tNever" : "\t?"));
    }
    Files.write(dir.resolve("more.tsv"), rows);

    Run run =
        Run.in(
                dir,
                "infer",
                "--tree",
                Results.EXAMPLE.resolve("tree.nwk"),
                "--profiles",
                "more.tsv",
                "--features",
                "2-8",
                "--out",
                "fit")
            .succeeds();

    assertThat(run.out())
        .contains("Order, from early to late: DrugA ~ ", "of 21 pairs", "The 4 chains settled");
    assertThat(
            precedence("fit", "high").get("Never DrugB")
                - precedence("fit", "low").get("Never DrugB"))
        .isGreaterThan(0.7);
    assertThat(
            Results.column(dir.resolve("fit/steps.tsv"), "probability", "feature", "step")
                .get("Never 1"))
        .isLessThan(0.25);
    run("simulate --tips 400 --feature-names DrugA,DrugB,DrugC,DrugD,DrugE,DrugF --gains 1.6 --unknown 0.15 --out truth")
        .succeeds();
    Map<String, Double> low = precedence("fit", "low");
    Map<String, Double> high = precedence("fit", "high");
    assertThat(precedence("truth", "probability").entrySet())
        .filteredOn(
            pair ->
                low.get(pair.getKey()) <= pair.getValue()
                    && pair.getValue() <= high.get(pair.getKey()))
        .hasSizeGreaterThanOrEqualTo(24);
    Matcher firm = java.util.regex.Pattern.compile("firm for (\\d+) of").matcher(run.out());
    assertThat(firm.find()).isTrue();
    assertThat(dir.resolve("fit/report.html"))
        .content()
        .contains(
            "the order is firm for " + firm.group(1) + " and",
            "chains settled",
            "credible interval")
        .doesNotContain("bootstrap");
  }

  @Test
  void threadsAndSharesChangeNoByte() throws IOException {
    infer(SHORT + "--threads 1 --out one").succeeds();
    infer(SHORT + "--threads 3 --out three").succeeds();
    assertThat(infer(SHORT + "--only-chains 1 --out a").succeeds().out()).contains("accrue merge");
    infer(SHORT + "--only-chains 2-4 --out b").succeeds();
    infer(SHORT + "--only-chains 2-4 --seed 2 --out other").succeeds();
    run("merge b a --out merged").succeeds();

    assertThat(Results.contents(dir.resolve("three")))
        .isEqualTo(Results.contents(dir.resolve("one")));
    assertThat(Results.contents(dir.resolve("merged")))
        .isEqualTo(Results.contents(dir.resolve("one")));
    assertThat(Results.summary(dir.resolve("merged")).get("posterior"))
        .isEqualTo(Results.summary(dir.resolve("one")).get("posterior"));
    run("merge b --out no").isRefused("No shard has chain 1");
    run("merge a b a --out no").isRefused("both have chain 1");
    run("merge a other --out no").isRefused("other options (seed)");
    run("merge a one --out no").isRefused("not made with --only-chains");
    run("report a").isRefused("accrue merge");
    run("predict --fit a 0000").isRefused("accrue merge");
    damage(dir.resolve("a/chains.bin"));
    run("merge a b --out no").isRefused("chains.bin", "damaged");
  }

  private static void damage(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
  }

  /** Stops a job, as Ctrl-C does, once it has made some blocks of sweeps. */
  private void interrupt(String folder, int blocks) {
    TableInput example =
        TableInput.of(Results.EXAMPLE.resolve("tree.nwk"), Results.EXAMPLE.resolve("profiles.tsv"));
    example.options().table().features(List.of("2-3"));
    AtomicInteger done = new AtomicInteger();
    InferJob job =
        new InferJob(example)
            .progress(
                (stage, sweeps, total) -> {
                  if (stage.contains("Sampling") && done.incrementAndGet() == blocks) {
                    throw new CancellationException();
                  }
                });
    assertThatThrownBy(() -> job.run(Destination.of(dir.resolve(folder)), notice -> {}))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aStoppedRunKeepsOnlyItsCheckpointAndResumesToTheSameBytes() throws IOException {
    interrupt("stopped", 3);
    try (Stream<Path> files = Files.list(dir.resolve("stopped"))) {
      assertThat(files).containsExactly(dir.resolve("stopped/checkpoint.bin"));
    }
    infer("--features 2-3 --out stopped").isRefused("--resume", "--overwrite");
    infer("--features 2-3 --resume --seed 2 --out stopped").isRefused("other data or options");

    assertThat(infer("--features 2-3 --resume --threads 1 --out stopped").succeeds().err())
        .contains("Going on from sweep");
    assertThat(infer("--features 2-3 --resume --out unbroken").succeeds().err())
        .contains("no checkpoint");

    assertThat(Results.contents(dir.resolve("stopped")))
        .isEqualTo(Results.contents(dir.resolve("unbroken")));
    assertThat(dir.resolve("stopped/checkpoint.bin")).doesNotExist();
  }

  @Test
  void aDamagedCheckpointIsRefusedAndTheRemedyWorks() throws IOException {
    interrupt("stopped", 2);
    damage(dir.resolve("stopped/checkpoint.bin"));

    infer("--features 2-3 --resume --out stopped").isRefused("damaged", "--overwrite");
    infer(SHORT + "--overwrite --out stopped").succeeds();
  }

  @Test
  void chainsThatDisagreeAreNamedAndNothingThatTheyDisputeIsFirm() throws IOException {
    Run run = infer("--sweeps 24 --out fit").succeeds();

    Map<String, Double> rhat = precedence("fit", "rhat");
    Map<String, Double> low = precedence("fit", "low");
    List<String> strong =
        precedence("fit", "probability").entrySet().stream()
            .filter(pair -> pair.getValue() >= 0.75 && low.get(pair.getKey()) > 0.5)
            .map(Map.Entry::getKey)
            .toList();
    long agreed = strong.stream().filter(pair -> rhat.get(pair) <= 1.05).count();
    assertThat(agreed).isLessThan(strong.size());
    assertThat(run.out()).contains("firm for " + agreed + " of", "did not settle");
    assertThat(run.err())
        .containsPattern("not settled on the order of 15 pairs \\(Drug. and Drug.");
    assertThat(dir.resolve("fit/report.html")).content().contains("firm for " + agreed + " and");
  }

  @Test
  void predictGivesTheIntervalsOfTheTablesAndScoreAveragesOverDraws() throws IOException {
    infer("--features 2-5 --sweeps 64 --no-report --out fit").succeeds();
    Path next =
        Files.writeString(dir.resolve("next.tsv"), run("predict --fit fit 0000").succeeds().out());
    Files.writeString(dir.resolve("a.txt"), "0000 1000\n");
    Files.writeString(dir.resolve("b.txt"), "0000 0100\n");

    for (List<String> columns :
        List.of(
            List.of("next", "probability"),
            List.of("next_low", "low"),
            List.of("next_high", "high"))) {
      assertThat(Results.column(next, columns.get(0), "feature").get("DrugB"))
          .isCloseTo(
              Results.column(dir.resolve("fit/steps.tsv"), columns.get(1), "feature", "step")
                  .get("DrugB 1"),
              within(1e-4));
    }
    Map<String, Double> first = Results.column(next, "next", "feature");
    double gap =
        Double.parseDouble(run("score a.txt --fit fit").succeeds().out())
            - Double.parseDouble(run("score b.txt --fit fit").succeeds().out());
    assertThat(gap).isCloseTo(Math.log(first.get("DrugA") / first.get("DrugB")), within(1e-4));
    run("report fit").succeeds();
    assertThat(run("fit fit/observations.txt --model 1 --no-report --out pairs").succeeds().err())
        .contains("every edge");
    damage(dir.resolve("fit/draws.tsv.gz"));
    run("predict --fit fit 0000").isRefused("draws.tsv.gz");
  }

  @Test
  void samplesWithoutATreeAreImputedAndTheirProbabilitiesCount() throws IOException {
    Files.writeString(
        dir.resolve("t.csv"),
        "a,b\n" + "1,1\n1,0\n1,0\n0,0\n".repeat(20) + "?,1\n1,0.99\n1,0.01\n");

    run("infer --profiles t.csv --sweeps 400 --out fit").succeeds();

    Map<String, Double> imputed =
        Results.column(dir.resolve("fit/imputed.tsv"), "present", "tip", "feature");
    assertThat(imputed).containsOnlyKeys("row81 a", "row82 b", "row83 b");
    assertThat(imputed.get("row81 a")).isGreaterThan(0.9);
    assertThat(imputed.get("row82 b")).isGreaterThan(0.95);
    assertThat(imputed.get("row83 b")).isLessThan(0.05);
    assertThat(precedence("fit", "probability").get("a b")).isGreaterThan(0.8);
    assertThat(dir.resolve("fit/ancestors.tsv")).doesNotExist();
  }

  @Test
  void whatRunRefusesAsTooWideIsNamedAndInferTakesIt() throws IOException {
    run("simulate --tips 30 --features 30 --gains 22 --effect-size 0 --unknown 0.1 --out wide")
        .succeeds();

    run("run --profiles wide/profiles.tsv --out no").isRefused("t0", "accrue infer");
    run("run --tree wide/tree.xml --method tree --out no").isRefused("t0", "accrue infer");
    run("infer --tree wide/tree.xml --sweeps 40 --out fit").succeeds();

    Map<String, Double> steps =
        Results.column(dir.resolve("fit/steps.tsv"), "probability", "feature", "step");
    Map<String, Double> flux =
        Results.column(dir.resolve("fit/transitions.tsv"), "flux", "from", "feature");
    assertThat(steps.values().stream().mapToDouble(Double::doubleValue).sum())
        .isCloseTo(30, within(1e-3));
    assertThat(flux.get("0".repeat(30) + " feature1"))
        .isCloseTo(steps.get("feature1 1"), within(1e-5));
  }

  @Test
  void oneFeatureAndEveryPartTurnedOffStillRun() throws IOException {
    assertThat(infer("--features 2 --sweeps 40 --out one").succeeds().out())
        .contains("0 of 0 pairs");
    infer(SHORT + "--interactions none --fast-lineages none --tip-error 0.01 --out plain")
        .succeeds();

    assertThat(
            Results.column(dir.resolve("plain/links.tsv"), "probability", "first", "second")
                .values())
        .containsOnly(0.0);
    assertThat(
            Results.column(dir.resolve("plain/errors.tsv"), "false_negative", "feature").values())
        .containsOnly(0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "--chains 0, --chains",
    "--sweeps 3, --sweeps",
    "--sweeps many, --sweeps",
    "--only-chains 1-2, --sweeps",
    "--only-chains 3-9 --sweeps 50, --chains",
    "--only-chains 2-1 --sweeps 50, --only-chains",
    "--tip-error 0.5, below 0.5",
    "--tip-error often, each",
    "--independence strict, prune nothing",
    "--threads 0, --threads"
  })
  void badOptionsAreRefusedBeforeAnyWork(String options, String remedy) {
    infer(options + " --out no").isRefused(remedy);

    assertThat(dir.resolve("no")).doesNotExist();
  }

  @Test
  void aJobTooLargeForTheHeapIsRefusedWithWhatWouldFit() throws IOException {
    Files.writeString(
        dir.resolve("t.csv"), "0,1,".repeat(1500) + "0\n" + "1,0,".repeat(1500) + "1\n");

    run("infer --profiles t.csv --out no")
        .isRefused("needs a heap of", "fewer --features or --chains");
  }

  @Test
  void aPairFitOfATreePointsToInferAndCallsNothingFirm() throws IOException {
    Run.in(dir, Results.onExample("prune", "--no-report --out pruned")).succeeds();
    Run direct =
        Run.in(dir, Results.onExample("run", "--model 1 --bootstrap 40 --out direct")).succeeds();
    run("fit pruned/observations.txt --model 1 --bootstrap 40 --out later").succeeds();

    assertThat(direct.err()).contains("accrue infer");
    for (String folder : List.of("direct", "later")) {
      assertThat(dir.resolve(folder + "/report.html"))
          .content()
          .contains("No ordering can be called firm", "because pruning")
          .doesNotContain("Firmly");
    }
  }
}

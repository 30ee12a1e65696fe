package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.job.InferJob;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Losses, dates, groups and samples of trees, from {@code simulate} through {@code infer} to {@code
 * predict}.
 */
class HistoryOptionsTest {
  private static final String ALL =
      "infer --tree data/trees.nwk --trees 2 --profiles data/profiles.tsv --reversible a --time-unit years --group group ";
  private static final String PLAIN =
      "infer --tree data/tree.nwk --profiles data/profiles.tsv --sweeps 40 ";

  @TempDir static Path dir;
  private static Run everything;

  @BeforeAll
  static void simulateAndInfer() {
    run("simulate --tips 400 --feature-names a,b,c,d --gains 1.6 --effect-size 0 --unknown 0.1 --reversible a --loss-rate 0.08"
            + " --time-unit year --groups 2 --group-factor 12 --trees 5 --seed 2 --out data")
        .succeeds();
    everything = run(ALL + "--chains 2 --sweeps 800 --out fit").succeeds();
  }

  private static Run run(String line) {
    return Run.in(dir, Results.words(line));
  }

  private static double cell(String table, String column, String feature) throws IOException {
    return Results.column(dir.resolve(table), column, "feature").get(feature);
  }

  @ParameterizedTest
  @CsvSource({
    "rates.tsv, loss, loss_, a",
    "rates.tsv, gain, gain_, c",
    "gains.tsv, losses, losses_, a",
    "gains.tsv, gains, '', b",
    "times.tsv, wait, wait_, b",
    "times.tsv, kept, kept_, a",
    "times.tsv, first_gain, first_gain_, d",
    "groups.tsv, effect, '', c"
  })
  void estimatesAreNearTheTruth(String table, String column, String prefix, String feature)
      throws IOException {
    double low = cell("fit/" + table, prefix + "low", feature);
    double high = cell("fit/" + table, prefix + "high", feature);
    // One 95% interval in twenty misses, so each is widened by half. The studies measure coverage.
    assertThat(cell("data/" + table, column, feature))
        .isPositive()
        .isBetween(low - (high - low) / 4, high + (high - low) / 4);
    assertThat(low).as("an interval that says something").isGreaterThan(high / 12);
  }

  @Test
  void eachOptionHasItsLinesItsFigureAndItsPartOfTheMethods() throws IOException {
    assertThat(everything.out())
        .contains("losses: a ", "c in B: ", "times as fast", "Not knowing the tree");
    assertThat(everything.err()).doesNotContain("seem to be lost").contains("number 1 in the file");
    assertThat(cell("fit/rates.tsv", "loss_high", "b")).isZero();
    assertThat(
            Results.column(
                    dir.resolve("fit/group_precedence.tsv"),
                    "difference_low",
                    "group",
                    "first",
                    "second")
                .get("B c b"))
        .isPositive();
    assertThat(Results.column(dir.resolve("fit/ancestors.tsv"), "tree", "node").values())
        .containsOnly(1.0);
    assertThat(FinishedRun.open(dir.resolve("fit")).files())
        .contains(
            "figures/rates.svg",
            "figures/events.svg",
            "figures/first-gains.svg",
            "figures/groups.svg",
            "figures/trees.svg");
    assertThat(dir.resolve("fit/report.html"))
        .content()
        .contains(
            "a could be lost again",
            "(unit: year)",
            "1 other group",
            "2 of 5 trees, evenly spaced and");
  }

  @Test
  void aLostFeatureIsNamedWithTheOptionToType() {
    assertThat(run(PLAIN + "--no-report --out plain").succeeds().err())
        .contains("their order may be wrong: a. Run again with --reversible a\n");
  }

  @ParameterizedTest
  @CsvSource({"trees, tree", "chains, chain"})
  void sharesAndThreadsChangeNoByte(String option, String noun) throws IOException {
    String options = ALL + "--chains 2 --sweeps 60 --overwrite ";
    run(options + "--threads 1 --out whole").succeeds();
    assertThat(run(options + "--only-" + option + " 1 --out first").succeeds().out())
        .contains(option + " 1 of 2");
    run(options + "--only-" + option + " 2 --out second").succeeds();
    run("merge second first --overwrite --out merged").succeeds();
    assertThat(Results.contents(dir.resolve("merged")))
        .isEqualTo(Results.contents(dir.resolve("whole")));
    run("merge second --out no").isRefused("No shard has " + noun + " 1");
  }

  @Test
  void aRunStoppedOnItsSecondTreeGoesOnToTheSameBytes() throws IOException {
    InferJob job =
        new InferJob(TableInput.of(dir.resolve("data/trees.nwk"), dir.resolve("data/profiles.tsv")))
            .trees(2)
            .reversible(List.of("a"))
            .timeUnit("year")
            .group("group")
            .chains(2)
            .sweeps(800)
            .checkpoints(dir.resolve("kept"));
    job.progress(
        (stage, done, total) -> {
          if (stage.startsWith("Tree 2")) {
            throw new CancellationException();
          }
        });
    assertThatThrownBy(() -> job.run(Destination.of(dir.resolve("resumed")), notice -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(
            run(ALL + "--chains 2 --sweeps 800 --checkpoints kept --out resumed").succeeds().err())
        .contains("Going on from sweep");
    assertThat(Results.contents(dir.resolve("resumed")))
        .isEqualTo(Results.contents(dir.resolve("fit")));
    assertThat(dir.resolve("kept")).isEmptyDirectory();
  }

  private static Map<String, Double> forecast(String options) throws IOException {
    Files.writeString(
        dir.resolve("forecast.tsv"), run("predict --fit fit " + options).succeeds().out());
    return Results.column(dir.resolve("forecast.tsv"), "within", "feature");
  }

  @Test
  void forecastsFollowTheRatesTheTimeAndTheGroup() throws IOException {
    Map<String, Double> soon = forecast("--within 0.5 1000");
    assertThat(soon.get("a")).isZero();
    assertThat(soon.get("b"))
        .isCloseTo(0.5 * cell("data/rates.tsv", "gain", "b"), withinPercentage(40));
    assertThat(forecast("--within 20 1000").get("b"))
        .isBetween(15 * soon.get("b"), 40 * soon.get("b"));
    assertThat(forecast("--within 0.5 --group B 1000").get("c")).isGreaterThan(4 * soon.get("c"));
  }

  @Test
  void aTipIsForecastFromWhatWasInferredOfIt() throws IOException {
    Map.Entry<String, Double> unsure =
        Results.column(dir.resolve("fit/imputed.tsv"), "present", "tip", "feature")
            .entrySet()
            .stream()
            .min(Comparator.comparingDouble(cell -> Math.abs(cell.getValue() - 0.5)))
            .orElseThrow();
    Object[] cell = Results.words(unsure.getKey());
    assertThat(forecast("--within 5 --tip " + cell[0]))
        .isEqualTo(forecast("--within 5 " + cell[0]));
    assertThat(cell("forecast.tsv", "present", (String) cell[1]))
        .isCloseTo(unsure.getValue(), within(0.08));
  }

  @Test
  void aTipCanBeForecastInAnotherGroup() throws IOException {
    String tip =
        Files.readAllLines(dir.resolve("data/profiles.tsv")).stream()
            .filter(line -> line.matches("[^\t]+(\tA)?(\t0){4}(\tA)?"))
            .findFirst()
            .orElseThrow()
            .replaceFirst("\t.*", "");
    Map<String, Double> own = forecast("--within 0.5 --tip " + tip);
    assertThat(forecast("--within 0.5 --group A --tip " + tip)).isEqualTo(own);
    assertThat(forecast("--within 0.5 --group B --tip " + tip).get("c"))
        .isGreaterThan(4 * own.get("c"));
  }

  @Test
  void pathsOfGainsAloneDoNotStandForAFitWithLosses() throws IOException {
    run("predict --fit fit ?000").isRefused("lost again", "--tip");
    assertThat(run("simulate --fit fit --tips 20 --out again").succeeds().err())
        .contains("rates of loss are not", "group 'A'");
    Files.writeString(dir.resolve("pairs.txt"), "0000 1000\n");
    assertThat(run("score pairs.txt --fit fit").succeeds().err()).contains("rates of loss are not");
  }

  @Test
  void aTipOfAnUndatedFitWithLossesKeepsWhatWasInferredOfIt() throws IOException {
    run("infer --tree data/tree.nwk --profiles data/profiles.tsv --reversible a --chains 1 --sweeps 600 --no-report --out undated")
        .succeeds();
    Map.Entry<String, Double> likely =
        Results.column(dir.resolve("undated/imputed.tsv"), "present", "tip", "feature")
            .entrySet()
            .stream()
            .filter(cell -> cell.getKey().endsWith(" a"))
            .max(Map.Entry.comparingByValue())
            .orElseThrow();
    Files.writeString(
        dir.resolve("tip.tsv"),
        run("predict --fit undated --tip " + Results.words(likely.getKey())[0]).succeeds().out());
    assertThat(cell("tip.tsv", "present", "a")).isCloseTo(likely.getValue(), within(0.05));
  }

  @Test
  void groupsMayBeInATableOfTheirOwnAndACladeIsNamed() throws IOException {
    Files.writeString(
        dir.resolve("small.nwk"), "(((A:1,B:1):1,C:2):1,((D:1,E:1):1,(F:1,G:1):1):1);");
    Files.writeString(
        dir.resolve("small.csv"), "id,x,y\nA,1,0\nB,1,1\nC,0,0\nD,0,1\nE,1,1\nF,0,0\nG,0,0\n");
    Files.writeString(
        dir.resolve("where.csv"),
        "id,year,site\nA,2001,1\nB,2002,1\nC,2003,0\nD,2001,0\nE,2005,NA\nF,2001,0\nG,2004,0\n");
    Run run =
        run("infer --tree small.nwk --profiles small.csv --profiles where.csv --group site --sweeps 40 --out small")
            .succeeds();
    assertThat(run.err())
        .contains(
            "Groups: 0 (4), 1 (2). The group of 1 sample",
            "anything else that the clade shares: 1.")
        .doesNotContain("lacks features");
    assertThat(run.out()).contains("of 1 pair");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--reversible a,z | 'z', which is not a feature | Choose from: a, b",
        "--group nation | no column 'nation' for --group | group",
        "--group tip | a value for every sample | Choose a column",
        "--group group --where group=A | only one value, 'A' | two or more",
        "--group b --features a,b | also in --features | no feature",
        "--time-unit 5 | --time-unit is '5' | such as year",
        "--time-unit year --midpoint | move the root of a dated tree | Leave it out",
        "--trees 2 | the file holds 1 tree | at most 1",
        "--trees 1 --tree-index 1 | both given | choose one",
        "--burn-in 0.1 | for a sample of trees | --trees",
        "--trees 1 --burn-in 1.5 | --burn-in is 1.5 | whole number",
        "--trees 1 --only-trees 2 | goes up to 2 | --trees"
      })
  void badOptionsAreRefusedWithCauseAndRemedy(String options, String cause, String remedy) {
    run(PLAIN + "--out no " + options).isRefused(cause, remedy);
    assertThat(dir.resolve("no")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "((A,B),C); | --time-unit year | no branch lengths",
        "((A:1,B):1,C:2); | --time-unit year | 1 edge with no length",
        "((A:1,B:1):1,C:2);((A,C),B); | --time-unit year --trees 2 | Tree 2 has no branch lengths",
        "((A,B),C);((A,D),B); | --trees 2 | Tree 2 has other tips than the first tree used. Only one of them has C, D",
        "((A,B),C); | --group name | another value for every sample"
      })
  void dataThatDoNotSuitAnOptionAreRefused(String trees, String options, String cause)
      throws IOException {
    Files.writeString(dir.resolve("bad.nwk"), trees);
    Files.writeString(dir.resolve("bad.csv"), "id,name,x\nA,p,1\nB,q,0\nC,r,1\n");
    run("infer --tree bad.nwk --profiles bad.csv --out no " + options).isRefused(cause);
  }

  @Test
  void whatNeedsATreeOrDatesIsRefusedWithout() {
    run("infer --profiles data/profiles.tsv --reversible all --out no").isRefused("need a tree");
    run("predict --fit data --within 1 0000").isRefused("--time-unit");
    run("predict --fit fit --within 0 0000").isRefused("above 0");
    run("predict --fit fit --tip nobody").isRefused("no tip 'nobody'");
    run("predict --fit fit --group Z 0000").isRefused("Choose from: A, B");
    run("simulate --loss-rate 1 --out no").isRefused("--reversible");
  }

  @Test
  void aFeatureThatIsScatteredOverTheTreeIsNamed() {
    run("simulate --tips 300 --feature-names a,b --gains 1.9 --spread 6 --effect-size 0 --reversible a --loss-rate 400 --out wild")
        .succeeds();
    assertThat(
            run("infer --tree wild/tree.nwk --profiles wild/profiles.tsv --reversible all --sweeps 20 --no-report --out churn")
                .succeeds()
                .err())
        .contains("hardly follow the tree", "reported: a.");
    assertThat(everything.err()).doesNotContain("hardly follow");
  }

  @Test
  void groupsThatLookTheSameAreOne() throws IOException {
    Files.writeString(
        dir.resolve("spelt.csv"),
        "id,x,y,site\nA,1,0,São Paulo\nB,1,1,São\u00a0Paulo\nC,0,0,Sa\u0303o  Paulo\nD,0,1,Lima\nE,1,1,Lima\n");
    assertThat(
            run("infer --profiles spelt.csv --group site --sweeps 20 --no-report --out spelt")
                .succeeds()
                .err())
        .contains("Groups: São Paulo (3), Lima (2).");
  }

  @Test
  void aFeatureThatIsCommonThroughOneGainIsNamed() throws IOException {
    StringBuilder table = new StringBuilder("tip,clone,often\n");
    List<String> cherries = new ArrayList<>();
    for (int at = 0; at < 40; at++) {
      cherries.add("(a" + at + ":1,b" + at + ":1):1");
      int clone = at < 25 ? 1 : 0;
      table.append("a" + at + "," + clone + ",1\nb" + at + "," + clone + ",0\n");
    }
    Files.writeString(dir.resolve("clone.csv"), table);
    Files.writeString(
        dir.resolve("clone.nwk"),
        "(("
            + String.join(",", cherries.subList(0, 25))
            + "):1,("
            + String.join(",", cherries.subList(25, 40))
            + "):1);");
    assertThat(
            run("infer --tree clone.nwk --profiles clone.csv --sweeps 400 --no-report --out clonal")
                .succeeds()
                .err())
        .contains("arose only once or twice", "that alone: clone.");
    assertThat(everything.err()).doesNotContain("once or twice");
  }

  @Test
  void ratesThatRunAwayAreNamed() throws IOException {
    run("simulate --tips 600 --feature-names a,b --gains 1.5 --effect-size 0 --reversible a --out once")
        .succeeds();
    // No loss can bring on another, so twins are kept together by gains that undo losses at once.
    Files.writeString(
        dir.resolve("twins.tsv"),
        Files.readString(dir.resolve("once/profiles.tsv"))
            .replaceAll("(?m)\\t([01])\\t[01]$", "\t$1\t$1"));
    assertThat(
            run("infer --tree once/tree.nwk --profiles twins.tsv --reversible all --sweeps 1000 --no-report --out flicker")
                .succeeds()
                .err())
        .contains("have run away");
    assertThat(everything.err()).doesNotContain("run away");
  }
}

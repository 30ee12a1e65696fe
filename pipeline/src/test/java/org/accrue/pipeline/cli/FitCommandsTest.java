package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandsTest {
  private static final String TOY = "0?0 ?00\n10? 1?0\n11? ?11\n";

  @TempDir Path dir;

  private Run run(String line) {
    return Run.in(dir, Results.words(line));
  }

  @BeforeEach
  void writeToy() throws IOException {
    Files.writeString(dir.resolve("toy.txt"), TOY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined"})
  void pruneThenFitGivesTheBytesOfRun(String method) throws IOException {
    String options = " --bootstrap 3 --no-report --method " + method;
    Run.in(dir, Results.onExample("run", "--out whole" + options)).succeeds();
    Run.in(dir, Results.onExample("prune", "--out pruned")).succeeds();
    run("fit pruned/observations.txt --threads 1 --out fitted" + options).succeeds();
    assertThat(Results.contents(dir.resolve("whole")))
        .containsAllEntriesOf(Results.contents(dir.resolve("fitted")));
    assertThat(
            Double.parseDouble(run("score pruned/observations.txt --fit fitted").succeeds().out()))
        .isCloseTo(Results.logLikelihood(dir.resolve("whole")), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"refined, 0.15", "tree, 0.10"})
  void theExampleGivesNearlyItsTrueOrder(String method, double error) throws IOException {
    run("simulate --tips 400 --feature-names DrugA,DrugB,DrugC,DrugD,DrugE,DrugF --gains 1.6 --unknown 0.15 --out truth")
        .succeeds();
    for (String file : List.of("tree.nwk", "profiles.tsv")) {
      assertThat(dir.resolve("truth").resolve(file))
          .hasSameTextualContentAs(Results.EXAMPLE.resolve(file));
    }
    Run run =
        Run.in(dir, Results.onExample("run", "--no-report --out fit --method " + method))
            .succeeds();
    assertThat(run.out()).contains("start converged", "Likeliest order: DrugA > DrugC");
    assertThat(
            Arrays.stream(Results.differences(dir.resolve("truth"), dir.resolve("fit")))
                .average()
                .orElseThrow())
        .isLessThan(error);
  }

  @Test
  void phyloXmlWithCharactersGivesWhatNewickAndATableGive() throws IOException {
    Run.in(dir, Results.onExample("run", "--method tree --no-report --out newick")).succeeds();
    Run.in(
            dir,
            "run",
            "--tree",
            Results.EXAMPLE.resolve("tree.xml"),
            "--method",
            "tree",
            "--no-report",
            "--out",
            "xml")
        .succeeds();
    assertThat(Results.precedence(dir.resolve("xml")))
        .isEqualTo(Results.precedence(dir.resolve("newick")));
  }

  @Test
  void theTreeMethodIgnoresTheOrderOfChildrenAndUsesPriors() throws IOException {
    Files.writeString(dir.resolve("a.nwk"), "((A:1,B:2):1,((C:1,D:1,G:3):2,(E:1,F:2):1):1);");
    Files.writeString(dir.resolve("b.nwk"), "(((F:2,E:1):1,(G:3,C:1,D:1):2):1,(B:2,A:1):1);");
    String table = "tip,x,y\nA,1,1\nB,1,0\nC,0,0\nD,1,0\nE,1,1\nF,0,0\nG,1,";
    Files.writeString(dir.resolve("high.csv"), table + "0.99\n");
    Files.writeString(dir.resolve("low.csv"), table + "0.01\n");
    String options = " --method tree --no-report --tip-error none --bootstrap 2";
    run("run --tree a.nwk --profiles high.csv --out a" + options).succeeds();
    run("run --tree b.nwk --profiles high.csv --out b" + options).succeeds();
    run("run --tree a.nwk --profiles low.csv --out low" + options).succeeds();
    assertThat(dir.resolve("b/transitions.tsv"))
        .hasSameBinaryContentAs(dir.resolve("a/transitions.tsv"));
    assertThat(Results.column(dir.resolve("a/imputed.tsv"), "present", "tip", "feature").get("G y"))
        .isGreaterThan(0.9);
    assertThat(
            Results.column(dir.resolve("low/imputed.tsv"), "present", "tip", "feature").get("G y"))
        .isLessThan(0.1);
    // C and F lack x, so D, E, G and the clade of A and B each gained it on their own.
    assertThat(Results.column(dir.resolve("a/gains.tsv"), "gains", "feature").get("x"))
        .isBetween(4.0, 5.0);
    run("run --tree a.nwk --profiles high.csv --out pairs").isRefused("--method tree");
  }

  @Test
  void aLoneWrongCallInAUniformCladeIsTheMostDoubted() throws IOException {
    StringBuilder table = new StringBuilder("tip,x,y\n");
    List<String> clades = new ArrayList<>();
    for (int clade = 0; clade < 8; clade++) {
      List<String> tips = new ArrayList<>();
      for (int tip = 0; tip < 12; tip++) {
        String name = "c" + clade + "t" + tip;
        tips.add(name + ":0.1");
        table.append(
            name + "," + (name.equals("c3t5") ? 0 : clade % 2) + "," + (clade > 5 ? 1 : 0) + "\n");
      }
      clades.add("(" + String.join(",", tips) + "):5");
    }
    Files.writeString(dir.resolve("t.nwk"), "(" + String.join(",", clades) + ");");
    Files.writeString(dir.resolve("t.csv"), table);
    run("run --tree t.nwk --profiles t.csv --method tree --no-report --out fit").succeeds();
    Map.Entry<String, Double> first =
        Results.column(
                dir.resolve("fit/doubted.tsv"), "probability_wrong", "tip", "feature", "call")
            .entrySet()
            .iterator()
            .next();
    assertThat(first.getKey()).isEqualTo("c3t5 x 0");
    assertThat(first.getValue()).isGreaterThan(0.95);
  }

  @Test
  void withoutATreeRowsAreCrossSectionalSamples() throws IOException {
    Files.writeString(dir.resolve("t.csv"), "id,=a,b\ns1,1,0\ns2,1,0\ns3,1,0\ns4,0,1\ns5,1,1\n");
    run("run --profiles t.csv --model 1 --shrinkage none --sampling uniform --no-report --out fit")
        .succeeds();
    assertThat(Results.precedence(dir.resolve("fit")).get("=a b")).isCloseTo(0.75, within(1e-4));
    assertThat(Files.readString(dir.resolve("fit/paths.tsv"))).contains("\t'=a > b\t");
  }

  @Test
  void theToyExampleHoldsOnlyPairsAsHyperLauRequires() throws IOException {
    assertThat(Files.readAllLines(Path.of("../examples/toy/pairs.txt")))
        .isNotEmpty()
        .allMatch(line -> line.matches("[01?]{3} [01?]{3}"));
  }

  @Test
  void hyperLauFilesHaveItsLayoutAndTheFitsNumbers() throws IOException {
    run("hyperlau toy.txt x --bootstrap 3 --model -1 --seed 2").succeeds();
    Run.withInput(
            TOY,
            dir,
            Results.words("fit - --method paper --bootstrap 3 --seed 2 --no-report --out fit"))
        .succeeds();
    List<String> transitions = Files.readAllLines(dir.resolve("transitions_x.txt"));
    assertThat(transitions).hasSize(13).first().isEqualTo("From To Probability Flux");
    assertThat(transitions.subList(1, 6))
        .extracting(line -> line.substring(0, 3))
        .containsExactly("0 1", "0 2", "0 4", "1 3", "1 5");
    Path table = dir.resolve("fit/transitions.tsv");
    for (Map.Entry<String, String> file :
        Map.of("transitions", "flux", "mean", "flux_mean", "sd", "flux_sd").entrySet()) {
      String line = Files.readAllLines(dir.resolve(file.getKey() + "_x.txt")).get(3);
      assertThat(Double.parseDouble((String) Results.words(line)[3]))
          .isCloseTo(
              Results.column(table, file.getValue(), "from", "to").get("000 100"), within(1e-6));
    }
    List<String> trace = Files.readAllLines(dir.resolve("best_likelihood_x.txt"));
    assertThat(trace).hasSize(13_823);
    assertThat(
            Double.parseDouble(
                run("score toy.txt --transitions transitions_x.txt").succeeds().out()))
        .isCloseTo(Double.parseDouble(trace.get(13_822)), within(1e-7));
    assertThat(dir.resolve("bootstrap_3_x.txt")).exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "toy.txt x", "toy.txt x --rate 1.5 --seed -1 --model -1",
            "toy.txt x --model 2 --bootstrap 2",
        "toy.txt x --rate 1", "toy.txt x --seed one", "toy.txt x --seed 1 --seed 2",
        "toy.txt x --model --seed", "toy.txt x --sead 2", "absent.txt x"
      })
  void hyperLausQuickParsingAgreesWithPicocli(String arguments) {
    // An option that only picocli knows, and that changes nothing here.
    Run parsed = run("hyperlau --overwrite " + arguments);
    Run quick = run("hyperlau " + arguments);
    assertThat(quick.exitCode()).isEqualTo(parsed.exitCode());
    assertThat(quick.out()).isEqualTo(parsed.out());
  }

  @Test
  void aTableIsScoredAsItIs() throws IOException {
    Files.writeString(dir.resolve("half.txt"), "From To Probability Flux\n0 2 0.25 0\n2 3 0.5 0\n");
    assertThat(
            Run.withInput("00 11\n", dir, "score", "-", "--transitions", "half.txt")
                .succeeds()
                .out())
        .isEqualTo(String.format(Locale.ROOT, "%.9f\n", Math.log(0.25 * 0.5 / 6)));
    assertThat(
            Run.withInput("00 01\n", dir, "score", "-", "--transitions", "half.txt")
                .succeeds()
                .out())
        .isEqualTo("-Infinity\n");
    run("score toy.txt --transitions half.txt").isRefused("half.txt", "fewer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined", "tree"})
  void compareAndPredictWorkForEveryMethod(String method) throws IOException {
    Run compared =
        Run.in(
                dir,
                Results.onExample(
                    "compare", "--models 1,2,F --no-report --out fit --method " + method))
            .succeeds();
    assertThat(dir.resolve("fit/comparison.tsv")).hasContent(compared.out());
    assertThat(compared.out().lines().filter(line -> line.endsWith("yes")))
        .singleElement()
        .asString()
        .contains("\t" + Results.summary(dir.resolve("fit")).get("model").getAsString() + "\t");
    assertThat(Results.column(dir.resolve("fit/comparison.tsv"), "aic", "model").get("1").isNaN())
        .isEqualTo(!method.equals("paper"));
    Path table =
        Files.writeString(
            dir.resolve("next.tsv"), run("predict --fit fit 100000 ?01000").succeeds().out());
    Map<String, Double> next = Results.column(table, "next", "pattern", "feature");
    assertThat(next.get("100000 DrugC"))
        .isCloseTo(
            Results.column(dir.resolve("fit/transitions.tsv"), "probability", "from", "to")
                .get("100000 101000"),
            within(1e-6));
    assertThat(next.get("?01000 DrugC")).isZero();
    assertThat(Results.column(table, "present", "pattern", "feature").get("?01000 DrugA"))
        .isStrictlyBetween(0.3, 1.0);
    run("predict --fit fit 10").isRefused("'10'", "DrugA");
  }

  @Test
  void featuresThatTheDataCannotOrderAreNamed() throws IOException {
    Files.writeString(dir.resolve("p.txt"), "1110?\n0010?\n1110?\n0010?\n");
    Run run =
        run("fit p.txt --feature-names a,b,c,d,e --bootstrap 2 --no-report --out fit").succeeds();
    assertThat(run.err())
        .contains(
            "identical in every observation: a, b.",
            "early or late: c, d.",
            "or more: e.",
            "too few observations",
            "just their range");
    assertThat(Results.summary(dir.resolve("fit")).get("warnings").toString())
        .contains("identical in every observation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rate 1|above 1",
        "--rate 1.00000001|twenty million",
        "--threads 0|--threads",
        "--model 5|not a model",
        "--method tree|needs a tree",
        "--method paper --shrinkage 1|no shrinkage",
        "--method paper --sampling learnt|--sampling",
        "--tip-error 0.1|only the tree method",
        "--shrinkage -1|a number from 0",
        "--model 1 --shrinkage 3|no interactions",
        "--bootstrap -1|--bootstrap",
        "--bootstrap 5 --replicates 3-9|within 0-5",
        "--feature-names a,b|3 features"
      })
  void aBadOptionIsRefusedAndLeavesNothing(String options, String cause) {
    run("fit toy.txt --out fit " + options).isRefused(cause);
    assertThat(dir.resolve("fit")).doesNotExist();
  }

  @Test
  void tooManyFeaturesAreRefusedWithWhatWouldFit() throws IOException {
    Files.writeString(dir.resolve("wide.txt"), "1".repeat(30) + "\n");
    run("fit wide.txt --out fit").isRefused("the limit is 22", "--features");
    run("fit wide.txt --method paper --out fit").isRefused("at most 20 features");
    run("hyperlau wide.txt x --model 1").isRefused("accrue fit");
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("toy.txt", "wide.txt");
  }

  @Test
  void aDamagedModelIsRefused() throws IOException {
    run("fit toy.txt --no-report --out fit").succeeds();
    String whole = Files.readString(dir.resolve("fit/model.json"));
    for (String damaged :
        List.of(
            "",
            "[]",
            whole.substring(0, whole.length() / 2),
            whole.replace("\"order\":2", "\"order\":3"),
            whole.replace("effects", "other"),
            whole.replace("\"110\"", "\"11\""))) {
      Files.writeString(dir.resolve("fit/model.json"), damaged);
      run("score toy.txt --fit fit").isRefused("model.json", "damaged");
    }
  }
}

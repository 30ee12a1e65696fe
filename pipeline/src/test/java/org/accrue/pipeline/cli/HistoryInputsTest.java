package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which samples count, and from when, if groups and dates come with the calls. */
class HistoryInputsTest {
  @TempDir Path dir;

  @BeforeEach
  void write() throws IOException {
    write("tree.nwk", "(((A:1,B:1):1,C:2):1,((D:1,E:1):1,(F:1,G:9):1):1);");
    write("calls.csv", "id,x,y\nA,1,?\nB,1,0\nC,0,0\nD,0,0\nE,1,0\nF,0,0\nG,0,0\n");
    write("sites.csv", "id,site\nA,p\nB,p\nC,q\nD,q\nE,q\nF,q\nG,q\n");
    write(
        "amr.tsv",
        """
        Name\tElement symbol\tElement name\tScope\tType\tSubtype\tClass\tSubclass\tMethod
        A\tblaTEM\tn\tcore\tAMR\tAMR\tB\tB\tEXACTX
        B\ttetM\tn\tcore\tAMR\tAMR\tT\tT\tEXACTX
        C\ttetM\tn\tcore\tAMR\tAMR\tT\tT\tEXACTX
        C\tarsB\tn\tplus\tSTRESS\tMETAL\tA\tA\tEXACTX
        """);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(dir.resolve(name), text);
  }

  private Run infer(String options) {
    return Run.in(
        dir, Results.words("infer --chains 1 --sweeps 200 --overwrite --out fit " + options));
  }

  @Test
  void withoutATreeAnotherTableNamesTheSamplesThatHadNoHit() {
    String tables =
        "--profiles amr.tsv --where Type=AMR --profiles sites.csv --group site --no-report";
    assertThat(infer(tables + " --unlisted absent").succeeds().err())
        .contains("Groups: q (5), p (2).");
    assertThat(dir.resolve("fit/observations.txt"))
        .content()
        .endsWith("00 00\n".repeat(4))
        .doesNotContain("?");
    assertThat(infer(tables).succeeds().err())
        .contains("Took 4 samples with no hit as unknown", "Groups: p (2), q (1).");
  }

  @Test
  void idsThatAreSpeltAnotherWayAreNotTakenToHaveNoHit() throws IOException {
    write("amr.tsv", Files.readString(dir.resolve("amr.tsv")).replace("\nA\t", "\nA.fasta\t"));
    assertThat(
            infer("--profiles amr.tsv --profiles calls.csv --unlisted absent --no-report")
                .succeeds()
                .err())
        .contains("seems to spell ids otherwise")
        .doesNotContain("having none of its features");
  }

  @Test
  void aTableOfGroupsDoesNotBringBackWhatWhereLeftOut() {
    assertThat(
            infer(
                    "--profiles calls.csv --where x=1 --features x,y --profiles sites.csv --group site --no-report")
                .succeeds()
                .err())
        .contains("Left out 4 samples with a group and no row of calls");
    assertThat(Results.summary(dir.resolve("fit")).get("observations").getAsInt()).isEqualTo(3);
  }

  @Test
  void onlyATableOfGroupsMayLackAColumnOfWhere() throws IOException {
    write("more.csv", "id,site,z\nA,p,1\nB,p,0\nC,q,1\n");
    infer("--profiles amr.tsv --where Type=AMR --profiles more.csv --group site")
        .isRefused("more.csv", "no column 'Type'");
  }

  @Test
  void aTipWithAGroupAndNoCallDoesNotCount() throws IOException {
    write("few.csv", "id,x,y\nA,1,0\nB,1,1\nC,0,0\n");
    String options =
        "--tree tree.nwk --profiles few.csv --profiles sites.csv --group site --no-report";
    assertThat(infer(options).succeeds().err())
        .contains("Left out 4 tips with no row", "Groups: p (2), q (1).");
    write("few.csv", "id,x,y\nA,1,0\nB,0,1\nC,?,?\n");
    infer(options).isRefused("only one value, 'p'");
  }

  @Test
  void aGroupThatMayBeAPlaceCalledNaIsPointedOut() throws IOException {
    write("sites.csv", "id,site\nA,EU\nB,EU\nC,NA\nD,NA\nE,AS\nF,AS\nG,ND\n");
    String options = "--profiles calls.csv --profiles sites.csv --group site --no-report";
    assertThat(infer(options).succeeds().err()).contains("The group NA, in 2 rows", "ND (1)");
    assertThat(infer(options + " --missing NA,ND").succeeds().err())
        .contains("kept as groups: ND.", "ND (1). The group of 2 samples")
        .doesNotContain("The group NA");
  }

  @Test
  void aFeatureThatProbablyNeverAroseHasNoDate() throws IOException {
    assertThat(infer("--tree tree.nwk --profiles calls.csv --time-unit year").succeeds().err())
        .doesNotContain("counted back");
    Path times = dir.resolve("fit/times.tsv");
    assertThat(Results.column(times, "arose", "feature").get("y")).isStrictlyBetween(0.0, 0.5);
    Map<String, Double> first = Results.column(times, "first_gain", "feature");
    assertThat(first.get("y")).isNaN();
    assertThat(first.get("x")).isGreaterThan(8);
    assertThat(dir.resolve("fit/figures/first-gains.svg")).content().contains("probably never");
  }

  @Test
  void leavingOutTheLatestTipIsSaidToMoveEveryDate() {
    assertThat(
            infer("--tree tree.nwk --profiles calls.csv --time-unit year --exclude G --no-report")
                .succeeds()
                .err())
        .containsPattern("counted back from '[A-F]'.* by 8 \\(unit: year");
  }

  @Test
  void datesOfASampleAreDrawnAgainstItsOldestRoot() throws IOException {
    write("trees.nwk", "((A:1,B:1):1,C:2);\n((A:1,B:1):2,C:3);\n((A:1,C:1):6,B:7);\n");
    infer("--tree trees.nwk --trees 2 --burn-in 1 --profiles calls.csv --time-unit year")
        .succeeds();
    assertThat(Results.summary(dir.resolve("fit")).get("rootAge").getAsDouble())
        .isCloseTo(7, within(1e-9));
    assertThat(dir.resolve("fit/report.html")).content().contains("after a burn-in of 1 tree");
  }
}

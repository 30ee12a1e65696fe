package org.accrue.pipeline.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Layouts, filters and refusals, as a user meets them. In the texts, ~ is a line end and ^^ a tab.
 */
class ToolsTest {
  /** One table in the form of each tool and format that the case files lack. */
  static final List<String> OTHER_TOOLS =
      List.of(
          "input_file_name^^gene_symbol^^analysis_software_name~A^^x^^rgi~B^^y^^rgi~B^^x^^rgi~C^^y^^rgi~A^^x^^abricate",
          "Input_file_name^^Gene_symbol^^Input_sequence_ID^^Software_name~A^^x^^c1^^K~B^^y^^c1^^K~B^^x^^c2^^K~C^^y^^c1^^K",
          "Sample^^Resistance gene^^Identity^^Alignment Length/Gene Length^^Coverage^^Position in reference^^Contig^^Position in contig^^Phenotype^^Accession no.~A^^x^^100^^9/9^^100^^1..9^^c^^1..9^^P^^Q~B^^y^^100^^9/9^^100^^1..9^^c^^1..9^^P^^Q~B^^x^^100^^9/9^^100^^1..9^^c^^1..9^^P^^Q~C^^y^^100^^9/9^^100^^1..9^^c^^1..9^^P^^Q",
          "Genome ID,Genome Name,Antibiotic,Resistant Phenotype~A,E,x,Resistant~A,E,x,~A,E,y,Susceptible~B,E,x,Resistant~B,E,y,Resistant~C,E,x,Susceptible~C,E,y,Resistant",
          "name,x.match,x.ref_seq,x.pct_id,y.assembled~A,yes,r,99.1,no~B,yes,r,100,yes_nonunique~C,no,NA,NA,yes",
          "id,x,x__colour,y,y__colour~A,Resistant,#f00,Not_Resistant,#fff~B,Resistant,#f00,Resistant,#f00~C,Not_Resistant,#fff,Resistant,#f00",
          "Here it is:~```csv~id,x,y~A,1,0~B,1,1~C,0,1~```~Anything else?",
          "| id | x | y |~|---|:-:|---|~| A | 1 | 0 |~| B | 1 | 1 |~| C | 0 | 1 |",
          "id,x,y~A,\uff11,\uff10~B,\uff11,\uff11~C,\uff10,\uff11",
          "#NEXUS~begin data; dimensions ntax=3 nchar=2; format datatype=standard missing=?;~charlabels x y;~matrix~A 10~B 11~C 01~;~end;");

  private static final String BOTH = "x 1/2/0, y 1/2/0";
  private static final String HITS =
      "Name^^Element symbol^^Element name^^Scope^^Type^^Subtype^^Class^^Subclass^^Method";

  @TempDir Path directory;

  static String lines(String text) {
    return text.replace("^^", "\t").replace('~', '\n') + "\n";
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    Files.writeString(directory.resolve(name), text.isEmpty() ? "" : lines(text));
  }

  private Run prune(String options) {
    return Run.in(
        directory,
        Splitter.on(' ')
            .omitEmptyStrings()
            .splitToList("prune --no-report --overwrite --out out " + options)
            .toArray());
  }

  private Run read(String table, String options) throws IOException {
    write("table", table);
    write("tree", "((A:1,B:1):1,C:2);");
    return prune("--profiles table " + options);
  }

  private static String hit(String sample, String gene, String type, String classes) {
    return "~"
        + String.join("^^", sample, gene, "name", "core", type, type, classes, classes, "EXACTX");
  }

  /** Returns the options that a refusal gives after some words, up to the end of the sentence. */
  private static String advice(Run refused, String first) {
    String error = refused.isRefused(first).err();
    int start = error.indexOf(first, error.indexOf("Error: "));
    return error.substring(start, error.indexOf('.', start));
  }

  @ParameterizedTest
  @FieldSource("OTHER_TOOLS")
  void readsEachWithAndWithoutATree(String table) throws IOException {
    for (String tree : List.of("", "--tree tree")) {
      assertThat(read(table, tree).succeeds().calls().replaceAll("\\.(match|assembled)", ""))
          .isEqualTo(BOTH);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--tree tree"})
  void theAdviceForAnUnknownLongTableReadsIt(String tree) throws IOException {
    String table = "isolate,drug,call~A,x,R~A,y,S~B,x,R~B,y,R~C,x,S~C,y,R";
    assertThat(
            read(table, tree + " " + advice(read(table, tree), "--layout long")).succeeds().calls())
        .isEqualTo(BOTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--tree tree"})
  void theAdviceForAnUnknownListOfHitsReadsIt(String tree) throws IOException {
    String table = "isolate,gene,strand,complete~A,x,+,yes~B,x,-,no~B,y,+,yes~C,y,-,yes";
    assertThat(
            read(table, tree + " " + advice(read(table, tree), "--layout hits")).succeeds().calls())
        .isEqualTo(BOTH);
  }

  @Test
  void theAdviceForAGeneTableReadsIt() throws IOException {
    String table = "Gene^^A^^B^^C~x^^1^^1^^0~y^^0^^1^^1";
    read(table, "").isRefused("--transpose");
    assertThat(read(table, "--transpose").succeeds().calls()).isEqualTo(BOTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--present * --absent .", "--present-pattern [^.].* --absent ."})
  void aCatchAllDoesNotMakeFeaturesOfCountsOrNames(String values) throws IOException {
    String table =
        "id,species,N50,x,y~A,coli,5012,S83L,.~B,coli,9100,S83A,K43R~C,albertii,77,.,K43R";
    read(table, values)
        .isRefused("measurements or names: species, N50", "like features: x, y", "--features");
    assertThat(read(table, values + " --features x,y").succeeds().calls()).isEqualTo(BOTH);
  }

  @Test
  void aThresholdDoesNotMakeAFeatureOfDepth() throws IOException {
    String table = "id,depth,x,y~A,80,0.9,0~B,35,0.1,1~C,60,0.05,0.5";
    read(table, "--threshold 0.1").isRefused("depth", "--features");
    assertThat(read(table, "--threshold 0.1 --features x,y").succeeds().calls()).isEqualTo(BOTH);
  }

  @Test
  void aPairWithNoRowIsUnknownInALongTableAndSoIsOneInDispute() throws IOException {
    Run run =
        read(
            "s,f,v~A,x,1~B,x,0~B,y,1~C,y,1~C,y,0",
            "--layout long --id-column s --feature-column f --value-column v");
    assertThat(run.succeeds().calls()).isEqualTo("x 1/1/1, y 0/1/2");
    assertThat(run.err()).contains("disagree in 1 cell, now unknown: C (y)");
  }

  @Test
  void aTipWithNoHitIsWhatTheUserSays() throws IOException {
    String table = HITS + hit("A", "x", "AMR", "K") + hit("B", "y", "AMR", "K");
    read(table, "--tree tree").isRefused("--unlisted");
    assertThat(read(table, "--tree tree --unlisted absent").succeeds().calls())
        .isEqualTo("x 2/1/0, y 2/1/0");
    assertThat(read(table, "--tree tree --unlisted unknown").succeeds().calls())
        .isEqualTo("x 1/1/1, y 1/1/1");
  }

  @Test
  void aSampleWhoseHitsAreAllFilteredOutWasStillExamined() throws IOException {
    String table =
        HITS
            + hit("A", "x", "AMR", "K")
            + "~"
            + HITS
            + hit("B", "z", "STRESS", "L")
            + hit("C", "x", "AMR", "K");
    assertThat(read(table, "--tree tree --where Type=amr").succeeds().calls()).isEqualTo("x 1/2/0");
    read(table, "--where Type=none").isRefused("No row has the values of --where");
    read(table, "--where Typo=AMR").isRefused("Typo");
  }

  @Test
  void aHitOfTwoClassesCountsForBoth() throws IOException {
    String table =
        HITS + hit("A", "a", "AMR", "x") + hit("B", "b", "AMR", "x/y") + hit("C", "c", "AMR", "y");
    assertThat(read(table, "--feature-column Class").succeeds().calls()).isEqualTo(BOTH);
  }

  @Test
  void aFolderHasAReportForEachSampleAndAnEmptyOneHasNoHits() throws IOException {
    String header = HITS.substring("Name^^".length());
    write("reports/A.tsv", header + hit("", "x", "AMR", "K").replace("~^^", "~"));
    write("reports/B.tsv", header);
    write("reports/C.tsv", "");
    write("tree", "((A,B),C);");
    assertThat(prune("--profiles reports --tree tree").succeeds().calls()).isEqualTo("x 2/1/0");
  }

  @Test
  void filtersChooseRowsAndThenFeatures() throws IOException {
    String table = "id,site,rare,x,y,all~A,u,0,1,0,1~B,u,0,1,1,1~C,u,0,0,1,1~D,v,1,0,0,1";
    assertThat(read(table, "--min-count 2").succeeds().calls()).isEqualTo("x 2/2/0, y 2/2/0");
    assertThat(read(table, "--top 3").succeeds().calls()).isEqualTo("rare 3/1/0, x 2/2/0, y 2/2/0");
    for (String rows : List.of("--where site=u", "--exclude D", "--tree tree")) {
      assertThat(read(table, rows + " --min-count 1").succeeds().calls()).as(rows).isEqualTo(BOTH);
    }
    assertThat(read(table, "--exclude E").succeeds().err())
        .contains("Warning: --exclude names no sample with: E");
    read(table, "--min-count 3").isRefused("--min-count");
  }

  @Test
  void idsAreCutByAPatternOrMatchedLooselyIfThatIsUnambiguous() throws IOException {
    String table = "id,x,y~A_S1,1,0~B_S22,1,1~C_S3,0,1";
    assertThat(read(table, "--tree tree --id-pattern (.*)_S[0-9]+").succeeds().calls())
        .isEqualTo(BOTH);
    read(table, "--tree tree --id-pattern .*_S").isRefused("no group");
    read(table, "--tree tree --id-pattern (").isRefused("not a regular expression");
    write("table", "id,x~ab,1~c,0~d,1");
    write("tree", "((AB,Ab),(C,D));");
    assertThat(prune("--profiles table --tree tree").succeeds().calls()).isEqualTo("x 1/1/0");
  }

  @Test
  void aNexusFileCanBeBothTreeAndTable() throws IOException {
    write("both.nex", OTHER_TOOLS.get(9) + "~begin trees; tree t = [&R] ((1,2),3); end;");
    assertThat(prune("--tree both.nex --profiles both.nex").succeeds().calls()).isEqualTo(BOTH);
  }

  @Test
  void aListTooLargeToHoldIsStreamedToTheSameResult() throws IOException {
    String hits =
        hit("A", "x", "AMR", "K".repeat(1000))
            + hit("B", "x", "AMR", "K")
            + hit("B", "y", "AMR", "K");
    assertThat(read(HITS + hits.repeat(9000) + hit("C", "y", "AMR", "K"), "").succeeds().calls())
        .isEqualTo(BOTH);
    assertThat(InputFile.read(directory.resolve("table")).isLarge()).isTrue();
  }

  @Test
  void aNameThatWasGuardedFromSpreadsheetsComesBackAsItWas() {
    Run.in(directory, "simulate", "--tips=20", "--feature-names=-15C>T,'=y", "--out=truth")
        .succeeds();
    assertThat(directory.resolve("truth/profiles.tsv")).content().startsWith("tip\t'-15C>T\t''=y");
    assertThat(prune("--profiles truth/profiles.tsv").succeeds().calls())
        .matches("-15C>T \\S+, '=y \\S+");
  }

  @Test
  void aListSkipsARowOfTotalsAndKeepsATipOfThatName() throws IOException {
    String options =
        "--tree tree --layout hits --id-column id --feature-column gene --unlisted absent";
    assertThat(read("id,gene~A,x~B,x~B,y~C,y~Sum,4", options).succeeds().calls()).isEqualTo(BOTH);
    write("table", "id,gene~A,x~Total,x~Total,y~C,y");
    write("tree", "((A:1,Total:1):1,C:2);");
    assertThat(prune("--profiles table " + options).succeeds().calls()).isEqualTo(BOTH);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gene,Non.unique.Gene.name,Annotation,No..isolates,A,B,C~x,,p,2,a1,b1,~y,,q,2,,b2,c2~Total,,,4,1,2,1",
        "No. isolates,Gene,A,B,C~2,x,a1,b1,~2,y,,b2,c2",
        "Strain,Resistance Score,x Acquired,Y_MUTATIONS~A,0,a,-~B,2,a;b,m~C,1,-,m"
      })
  void aToolsTableIsKnownAfterASpreadsheetOrRHasHadIt(String table) throws IOException {
    assertThat(
            read(table, "").succeeds().calls().replace(" Acquired", "").replace("Y_MUTATIONS", "y"))
        .isEqualTo(BOTH);
  }

  @Test
  void aNoteAddedToAnAbricateSummaryIsNoGene() throws IOException {
    read("#FILE^^NUM_FOUND^^x^^Remarks~A^^1^^100.00^^redo~B^^0^^.^^fine", "")
        .isRefused("Remarks", "--features");
  }
}

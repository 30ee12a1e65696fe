package org.accrue.pipeline.phylogeny;

import static org.accrue.pipeline.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.TableOptions;
import org.junit.jupiter.api.Test;

class DatasetTest {
  private final List<Notice> notices = new ArrayList<>();
  private final DatasetOptions options = new DatasetOptions();

  private Dataset read(String tree, String... tables) {
    return Dataset.read(
        tree == null ? null : file(tree),
        Arrays.stream(tables).map(Fixtures::file).toList(),
        options,
        notices::add);
  }

  private static String tips(Dataset dataset) {
    Reconstruction states = dataset.pruning().orElseThrow().states();
    Map<String, String> tips = new TreeMap<>();
    for (int node = 0; node < states.tree().size(); node++) {
      if (states.tree().isTip(node)) {
        tips.put(states.tree().name(node), states.pattern(node).toString());
      }
    }
    return tips.toString();
  }

  private List<String> said(Notice.Kind kind) {
    return notices.stream().filter(notice -> notice.kind() == kind).map(Notice::text).toList();
  }

  @Test
  void idsAreTextAndLeadingZerosAreOnlySuggested() {
    assertThat(tips(read("(007,(A,B));", "id,x\n7,1\nA,0\nB,1"))).isEqualTo("{A=0, B=1}");
    assertThat(said(Notice.Kind.UNMATCHED_ROWS))
        .singleElement()
        .asString()
        .contains("7 (near 007)");
  }

  @Test
  void blanksAndUnderscoresAreAlikeOnlyWhenUnambiguous() {
    assertThat(tips(read("((a_b,'c d'),('e_f g','e f_g'));", "id,x\na b,1\nc d,0\nc_d,1\ne f g,1")))
        .isEqualTo("{a_b=1, c d=0}");
    assertThat(said(Notice.Kind.UNMATCHED_ROWS)).singleElement().asString().contains("2 rows");
  }

  @Test
  void bothFormsOfAnAccentMatch() {
    assertThat(read("(Mu\u0308ller,B);", "id,x\nM\u00fcller,1\nB,0").matched()).isEqualTo(2);
  }

  @Test
  void refusesASingleMatch() {
    assertThatThrownBy(() -> read("(A,B);", "id,x\nA,1\nC,0"))
        .hasMessageContaining("Only one name matches");
  }

  @Test
  void aDisagreementStaysUnknownWhateverComesAfterIt() {
    assertThat(tips(read("(A,B);", "id,x,y\nA,1,?\nA,0,1\nA,1,?\nB,0,0")))
        .isEqualTo("{A=?1, B=00}");
  }

  @Test
  void tablesAreJoinedByFeatureName() {
    Dataset dataset = read("(a_1,B,C);", "id,x,y\na 1,1,0\nB,0,0", "id,z,x\na_1,1,1\nB,0,1\nC,1,0");
    assertThat(dataset.features()).containsExactly("x", "y", "z");
    assertThat(tips(dataset)).isEqualTo("{B=?00, C=0?1, a_1=101}");
  }

  @Test
  void aWhollyUnknownRowStays() {
    assertThat(tips(read("(A,(B,C));", "id,x,y\nA,,\nB,0,1\nC,1,1")))
        .isEqualTo("{A=??, B=01, C=11}");
  }

  @Test
  void observationsAreOrderedByCodePoint() {
    // U+1F9EC comes after U+FF21, though its first UTF-16 unit comes before.
    assertThat(read("(🧬,Ａ,z);", "id,x,y\n🧬,1,0\nＡ,0,1\nz,0,0").observations())
        .hasToString("[00 00, 00 01, 00 10]");
  }

  @Test
  void samplesWithoutATreeAreMergedOnlyByAColumnOfIds() {
    assertThat(read(null, "country,x\nPeru,1\nPeru,0\nChad,1").observations())
        .hasToString("[0 1, 0 0, 0 1]");
    assertThat(read(null, "sample,x\nb,1\nb,0\na,1").observations()).hasToString("[0 1, 0 ?]");
    assertThatThrownBy(() -> read(null, "x,y\n0,1\n1,1", "x,y\n0,1\n0,0"))
        .hasMessageContaining("--id-column");
  }

  @Test
  void withoutATreeRowsThatMayNotBeSamplesGetAWarning() {
    assertThat(read(null, "id,x,y\nA,1,0\nB,0,1\nSee text,,").observations()).hasSize(3);
    assertThat(read(null, "x,y\n1,0\n,\n0,1").observations()).hasSize(2);
    assertThat(said(Notice.Kind.DOUBTFUL_ROWS)).hasSize(2).first().asString().contains("See text");
  }

  @Test
  void anOutgroupNeedsNoRow() {
    options.outgroup(List.of("Out"));
    Dataset dataset = read("(A,B,(C,Out));", "id,x\nA,1\nB,1\nC,0");
    assertThat(Fixtures.canonical(dataset.pruning().orElseThrow().states().tree()))
        .isEqualTo("((A,B),C)");
    assertThat(said(Notice.Kind.UNROOTED_TREE)).isEmpty();
  }

  @Test
  void warnsOfATreeThatLooksUnrooted() {
    String table = "id,x\nA,1\nB,1\nC,0";
    read("[&R](A,B,C);", table);
    read("(A,(B,C));", table);
    assertThat(said(Notice.Kind.UNROOTED_TREE)).isEmpty();
    read("(A,B,C);", table);
    read("[&U](A,(B,C));", table);
    assertThat(said(Notice.Kind.UNROOTED_TREE)).hasSize(2);
  }

  @Test
  void namesConstantAndIdenticalFeatures() {
    read("(A,B);", "id,w,x,y,z\nA,1,1,0,?\nB,0,0,0,1");
    assertThat(said(Notice.Kind.CONSTANT_FEATURES))
        .singleElement()
        .asString()
        .contains("y (0), z (1)");
    assertThat(said(Notice.Kind.IDENTICAL_FEATURES)).singleElement().asString().contains("w = x");
  }

  @Test
  void saysWhichCladesAbsorbedTheTipsWhenFewPairsAreLeft() {
    StringBuilder tree = new StringBuilder("(A,(t0");
    StringBuilder table = new StringBuilder("id,x,y\nA,0,0\nt0,1,0");
    for (int tip = 1; tip < 12; tip++) {
      tree.append(",t").append(tip);
      table.append("\nt").append(tip).append(",1,1");
    }
    read(tree + ")Beijing);", table.toString());
    assertThat(said(Notice.Kind.FEW_PAIRS))
        .singleElement()
        .asString()
        .contains("2 from 13 tips", "Beijing, which shares x, absorbed 11 tips");
  }

  @Test
  void nothingLeftIsRefusedExceptForTheWholeTree() {
    options.independence(Independence.STRICT);
    assertThatThrownBy(() -> read("(A,B);", "id,x\nA,1\nB,1"))
        .hasMessageContaining("Nothing is left");
    options.wholeTree(true);
    assertThat(read("(A,B);", "id,x\nA,1\nB,1").observations()).hasSize(2);
    assertThat(notices).noneMatch(Notice::isWarning);
  }

  @Test
  void probabilitiesAreUnknownCellsWithAPriorForTheTreeMethodAlone() {
    String table = "id,x,coverage\nA,0.25,0.93\nB,0,0.88\nC,1,1";
    assertThatThrownBy(() -> read("(A,(B,C));", table))
        .hasMessageContainingAll("line 2, column x", "--method tree");
    options.wholeTree(true);
    Dataset dataset = read("(A,(B,C));", table);
    assertThat(dataset.features()).containsExactly("x");
    assertThat(tips(dataset)).isEqualTo("{A=?, B=0, C=1}");
    assertThat(dataset.probabilities(1)).isEqualTo(Map.of(0, 0.25));
    assertThat(dataset.probabilities(0)).isEmpty();
    assertThat(said(Notice.Kind.DOUBTFUL_COLUMN)).anyMatch(text -> text.contains("coverage"));
    options.table(new TableOptions().features(List.of("x", "coverage")).losses(true));
    assertThat(read("(A,(B,C));", table).probabilities(1)).containsEntry(0, 0.75).containsKey(1);
  }

  @Test
  void aMeasurementThatIsMostlyOneIsNotTakenForAFeature() {
    options.wholeTree(true);
    assertThatThrownBy(() -> read("(A,(B,C));", "id,x,coverage\nA,1,1.0\nB,0,0.88\nC,1,1.0"))
        .hasMessageContainingAll("coverage", "--features");
  }

  @Test
  void prunesAThousandFeatures() {
    Dataset dataset = read("(A,B);", "A" + ",1".repeat(1000) + "\nB" + ",0,1".repeat(500));
    assertThat(dataset.observations())
        .hasToString("[" + "01".repeat(500) + " " + "1".repeat(1000) + "]");
  }
}

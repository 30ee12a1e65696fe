package org.accrue.pipeline.phylogeny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.accrue.fitter.method.Comparison;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.output.Analysis;
import org.junit.jupiter.api.Test;

/** Ways in which pairs that are not independent could pass for it. */
class DependenceTest {
  private static final String TREE = "(((A,X),(B,Y)),(C,D));";
  private static final String TABLE = "id,x,y\nA,1,0\nB,1,1\nC,0,0\nD,0,1\nX,?,?\nY,?,?\n";

  private final List<Notice> notices = new ArrayList<>();

  private Dataset read(String tree, DatasetOptions options) {
    notices.clear();
    return Dataset.read(Fixtures.file(tree), List.of(Fixtures.file(TABLE)), options, notices::add);
  }

  @Test
  void blankTipsGetAWarningOnlyIfTheyChangeWhatIsKept() {
    read(TREE, new DatasetOptions());
    assertThat(notices)
        .filteredOn(notice -> notice.kind() == Notice.Kind.BLANK_TIPS)
        .singleElement()
        .matches(
            notice ->
                notice.text().contains("4 of the other tips, against 3 with --drop-blank-tips"));
    read("((A,B),((C,X),(D,Y)));", new DatasetOptions());
    assertThat(notices).noneMatch(notice -> notice.kind() == Notice.Kind.BLANK_TIPS);
  }

  @Test
  void droppingThemIsAsIfTheyWereNotInTheTree() {
    assertThat(read(TREE, new DatasetOptions().dropBlankTips(true)).observations())
        .isEqualTo(read("((A,B),(C,D));", new DatasetOptions()).observations());
  }

  @Test
  void aMethodOfPairsRefusesAWholeTree() {
    Dataset whole = read(TREE, new DatasetOptions().wholeTree(true));
    assertThatThrownBy(() -> Analysis.of(whole, Method.REFINED))
        .hasMessageContaining("without wholeTree(true)");
  }

  @Test
  void fitsOfDifferentTreesAreNotRanked() {
    FitOptions options = FitOptions.of(Method.TREE);
    List<Fit> fits =
        Stream.of(TREE, TREE, "(((A,X),(C,Y)),(B,D));")
            .map(
                tree ->
                    Analysis.of(read(tree, new DatasetOptions().wholeTree(true)), Method.TREE)
                        .fit(options))
            .toList();
    assertThat(Comparison.of(fits.subList(0, 2))).hasSize(2);
    assertThatThrownBy(() -> Comparison.of(fits)).hasMessageContaining("not of the same data");
  }
}

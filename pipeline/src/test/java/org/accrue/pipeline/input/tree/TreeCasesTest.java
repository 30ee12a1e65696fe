package org.accrue.pipeline.input.tree;

import static java.util.Map.entry;
import static org.accrue.pipeline.Fixtures.canonical;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every row of cases/trees/cases.tsv. */
class TreeCasesTest {
  /** Our words for the causes that the list words otherwise. */
  private static final Map<String, String> WORDING =
      Map.ofEntries(
          entry("damaged gzip", "gzip data is damaged"),
          entry("comma outside parentheses", "comma comes outside the parentheses"),
          entry("comma missing", "comma is missing"),
          entry("tip without a name", "tip has no name"),
          entry("unclosed quote", "quote is never closed"),
          entry("unclosed comment", "comment is never closed"),
          entry("semicolon inside parentheses", "semicolon comes inside parentheses"),
          entry("tips without lengths named 1, 2, ...; suspect decimal commas", "decimal comma"),
          entry("not a number", "not a finite number"),
          entry("6 is not in TRANSLATE", "'6' is not in TRANSLATE"),
          entry("DOCTYPE not allowed; the file must not be opened", "DOCTYPE is not allowed"));

  @TestFactory
  Stream<DynamicTest> givesTheRightResult() {
    return Fixtures.cases("trees").stream()
        .map(row -> DynamicTest.dynamicTest(row.get(0), () -> check(row.get(0), row.get(3))));
  }

  private static TreeFile read(String name, int index, List<Notice> notices) {
    return TreeReader.read(
        InputFile.read(Fixtures.CASES.resolve("trees").resolve(name)), index, notices::add);
  }

  private static void check(String name, String result) {
    List<Notice> notices = new ArrayList<>();
    if (result.startsWith("REFUSE: ")) {
      String cause = result.substring("REFUSE: ".length());
      assertThatThrownBy(() -> read(name, 0, notices))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(name)
          .hasMessageContaining(WORDING.getOrDefault(cause, cause))
          .hasMessageNotContaining("must-not-be-read");
      return;
    }
    boolean two = result.startsWith("2 trees");
    if (two) {
      assertThatThrownBy(() -> read(name, 0, notices))
          .hasMessageContainingAll("2 trees", "--tree-index");
    }
    TreeFile read = read(name, two ? 2 : 0, notices);
    String withoutRemark =
        result.contains(" -- ") ? result.substring(0, result.indexOf(" -- ")) : result;
    String newick = result.substring(result.indexOf('('), withoutRemark.lastIndexOf(';') + 1);
    assertThat(canonical(read.tree())).isEqualTo(canonical(Fixtures.tree(newick)));
    // The expected tree went through the same reader, so its names are checked against the text.
    assertThat(read.tree().tipNames())
        .hasSize(6)
        .allMatch(tip -> newick.contains(tip.replace("'", "''")));
    assertThat(read.root())
        .isEqualTo(
            result.contains("declared rooted") || name.matches("names/.*xml")
                ? TreeFile.Root.ROOTED
                : result.contains("declared unrooted")
                    ? TreeFile.Root.UNROOTED
                    : TreeFile.Root.UNSTATED);
    assertThat(notices.stream().anyMatch(Notice::isWarning))
        .isEqualTo(result.matches(".*(with a warning|warn, or refuse|not UTF-8).*"));
    if (result.contains("t1 present")) {
      assertThat(read.features()).containsExactly("t1", "t2");
      assertThat(read.characters().values()).hasSize(6).containsOnly(Pattern.of("10"));
    }
  }
}

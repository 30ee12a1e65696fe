package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.Fixtures.canonical;
import static org.accrue.pipeline.Fixtures.file;
import static org.accrue.pipeline.Fixtures.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeReaderTest {
  private static String phyloXml(String clades) {
    return "<phyloxml><phylogeny><clade>" + clades + "</clade></phylogeny></phyloxml>";
  }

  @Test
  void numbersNodesInPreorderWithTheirOwnNamesAndLengths() {
    Tree tree = tree("((A:1,'b c':2e-1)x:3,D)top:-1024;");
    assertThat(tree.parents()).containsExactly(-1, 0, 1, 1, 0);
    assertThat(tree.names()).containsExactly("top", "x", "A", "b c", "D");
    assertThat(tree.lengths()).containsExactly(-1024, 3, 1, 0.2, Double.NaN);
  }

  @Test
  void keepsAnApostropheInsideABareNameAndABracketInsideAnAnnotation() {
    assertThat(tree("(d'Ivoire[&name=\"a]b\"]:1,l'eau:2);").tipNames())
        .containsExactly("d'Ivoire", "l'eau");
  }

  @Test
  void warnsWhenItJoinsANameAcrossLines() {
    List<Notice> notices = new ArrayList<>();
    assertThat(TreeReader.read(file("(Alp\nha,B);"), 0, notices::add).tree().tipNames())
        .containsExactly("Alpha", "B");
    assertThat(notices).singleElement().matches(Notice::isWarning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (A,B,A);                  | Two tips are called 'A'
          (A:1f,B:1);               | line 1, column 4: The length '1f'
          (A:1e999,B:1);            | not a finite number
          (A:,B);                   | not a finite number
          (A\\1x,B);                | control code
          (A,B)(C,D);               | semicolon is missing
          `#NEXUS begin trees; tranlate 1 A, 2 B; tree t = (1,2); end;`    | 'tranlate' is not a command
          `#NEXUS begin taxa; taxlabels A B; end; begin trees; tree t = (1,3); end;` | '3' is not in TAXLABELS
          `#NEXUS begin taxa; taxlabels 2 x y; end; begin trees; tree t = (2,3); end;` | positions
          <phyloxml><phylogeny><clade><clade/></clade></phylogeny></phyloxml> | tip has no name
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> tree(text.replace("\\1", "\1")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void eachNexusBlockHasItsOwnTranslationAndLinkedTaxa() {
    String text =
        """
        #NEXUS
        begin taxa; title one; taxlabels A B; end;
        begin taxa; title two; taxlabels C D; end;
        begin trees; translate 1 X, 2 Y; tree t = (1,2); end;
        begin trees; link taxa = one; tree t = (2,1)1; end;
        """;
    assertThat(TreeReader.read(file(text), 1, notice -> {}).tree().names())
        .containsExactly("", "X", "Y");
    assertThat(TreeReader.read(file(text), 2, notice -> {}).tree().names())
        .containsExactly("1", "B", "A");
    assertThatThrownBy(() -> TreeReader.read(file(text), 3, notice -> {}))
        .hasMessageContaining("from 1 to 2");
  }

  @Test
  void anUnlistedCharacterIsUnknownOnlyIfTheFileListsAbsences() {
    String first =
        "<clade><name>A</name><binary_characters><present><bc>x</bc></present></binary_characters></clade>";
    String second = first.replace(">A<", ">B<").replace(">x<", ">y<");
    List<Notice> notices = new ArrayList<>();
    assertThat(TreeReader.read(file(phyloXml(first + second)), 0, notices::add).characters())
        .containsEntry("A", Pattern.of("10"));
    assertThat(notices).singleElement().matches(Notice::isWarning);
    String withAbsence = phyloXml(first + second.replace("present", "absent"));
    assertThat(TreeReader.read(file(withAbsence), 0, notice -> {}).characters())
        .containsEntry("A", Pattern.of("1?"))
        .containsEntry("B", Pattern.of("?0"));
  }

  @Test
  void readsALadderFarDeeperThanTheStack() {
    int depth = 50_000;
    StringBuilder newick = new StringBuilder("(".repeat(depth)).append("t");
    StringBuilder xml =
        new StringBuilder("<clade>".repeat(depth - 1)).append("<clade><name>t</name></clade>");
    for (int level = 0; level < depth; level++) {
      newick.append(",t").append(level).append(')');
      xml.append("<clade><name>t")
          .append(level)
          .append("</name></clade>")
          .append(level + 1 < depth ? "</clade>" : "");
    }
    Tree tree = tree(newick + ";");
    assertThat(tree.size()).isEqualTo(2 * depth + 1);
    assertThat(tree.parent(depth)).isEqualTo(depth - 1);
    assertThat(tree(phyloXml(xml.toString())).parents()).isEqualTo(tree.parents());
  }

  @Test
  void readsFromManyThreadsAtOnce() {
    String text = "((A:1,B:2):3,(C:4,(D:5,E:6):7):8);";
    assertThat(
            IntStream.range(0, 2000).parallel().mapToObj(index -> canonical(tree(text))).distinct())
        .containsExactly("(((D:5.0,E:6.0):7.0,C:4.0):8.0,(A:1.0,B:2.0):3.0)");
  }
}

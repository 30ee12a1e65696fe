package org.accrue.pipeline.input.tree;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeSampleTest {
  private final List<Notice> notices = new ArrayList<>();

  /** The stream must cut every file where the whole reader does. */
  @Test
  void everyTreeOfEveryCaseIsTheOneThatItsIndexGives() throws IOException {
    int several = 0;
    try (Stream<Path> files = Files.walk(Fixtures.CASES.resolve("trees"))) {
      for (Path path :
          files
              .filter(file -> file.toString().matches(".*/(newick|nexus|names)/.*(?<!\\.xml)"))
              .toList()) {
        InputFile file = InputFile.read(path);
        try {
          TreeReader.read(file, 1, notices::add);
        } catch (InputException refused) {
          continue;
        }
        int count = new TreeSample(file, 1, 0, notices::add).inFile();
        TreeSample all = new TreeSample(file, count, 0, notices::add);
        several += count > 1 ? 1 : 0;
        for (int at = 0; at < count; at++) {
          TreeFile streamed = TreeReader.read(all.tree(at), 0, notices::add);
          TreeFile whole = TreeReader.read(file, at + 1, notices::add);
          assertThat(Fixtures.canonical(streamed.tree()))
              .as("%s", path)
              .isEqualTo(Fixtures.canonical(whole.tree()));
          assertThat(streamed.root()).as("%s", path).isEqualTo(whole.root());
        }
      }
    }
    assertThat(several).isGreaterThan(1);
  }

  private static String mrBayes(int trees, String padding) {
    return "#NEXUS\n[ID: 1; x]\nbegin trees;\n translate 1 'a;b', 2 O'Neil, 3 c;\n"
        + IntStream.range(0, trees)
            .mapToObj(at -> " tree gen." + 100 * at + " = [&U] (1:" + at + padding + ",2:1,3:1);\n")
            .collect(joining());
  }

  @ParameterizedTest
  @CsvSource({"0, 1 4 7, 1", "0.25, 3 5 8, 0", "7, 8 9 10, 0"})
  void treesAreEvenlySpacedAfterTheBurnIn(double burnIn, String numbers, int warnings) {
    TreeSample sample = new TreeSample(Fixtures.file(mrBayes(10, "")), 3, burnIn, notices::add);
    assertThat(Joiner.on(' ').join(sample.numbers())).isEqualTo(numbers);
    assertThat(notices).filteredOn(Notice::isWarning).hasSize(warnings);
    Tree last = TreeReader.read(sample.tree(2), 0, notice -> {}).tree();
    assertThat(last.tipNames()).containsExactly("a;b", "O'Neil", "c");
    assertThat(last.length(1)).isEqualTo(sample.numbers().get(2) - 1.0);
  }

  @Test
  void aLargeFileIsStreamedAndAFaultKeepsItsLine(@TempDir Path dir) throws IOException {
    String text =
        "\uFEFF"
            + mrBayes(2000, "[&" + "x".repeat(9000) + "]")
                .replace("(1:1000[", "((1:1000[")
                .replace("\n", "\r\n");
    InputFile file = InputFile.read(Files.writeString(dir.resolve("run.t"), text));
    assertThat(file.isLarge()).isTrue();
    TreeSample sample = new TreeSample(file, 4, 0, notices::add);
    assertThat(TreeReader.read(sample.tree(3), 0, notices::add).tree().length(1)).isEqualTo(1500);
    assertThatThrownBy(() -> TreeReader.read(sample.tree(2), 0, notices::add))
        .hasMessageContaining("line 1005");
  }
}

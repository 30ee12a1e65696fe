package org.accrue.pipeline.input.table.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamedRowsTest {
  private static List<String> all(Rows rows) throws IOException {
    List<String> found = new ArrayList<>();
    while (rows.advance()) {
      found.add(rows.line() + ": " + rows.cells());
    }
    return found;
  }

  private static String cell(Random random, char separator) {
    boolean quoted = random.nextInt(3) == 0;
    String letters = quoted ? "ab1 \"\n" + separator : "ab1 \u00e9#";
    String text =
        random
            .ints(random.nextInt(random.nextInt(200) == 0 ? 70_000 : 6), 0, letters.length())
            .mapToObj(at -> letters.substring(at, at + 1))
            .collect(Collectors.joining());
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  @Test
  void splitsAsCommonsCsvDoes() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      char separator = ",\t;".charAt(trial % 3);
      StringBuilder text = new StringBuilder();
      for (int cells = 1 + random.nextInt(30); cells > 0; cells--) {
        text.append(cell(random, separator)).append(random.nextInt(4) == 0 ? "\n" : separator);
      }
      // The note settles the separator, and takes up the first line.
      Grid plain = DelimitedText.read("input", "sep=" + separator + "\n" + text, cell -> false);
      assertThat(all(new StreamedRows("input", new StringReader("\n" + text), separator)))
          .isEqualTo(all(Rows.of(plain)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b\r\n1,\"2\r\n", "a,b\r1,\"2\"3\r"})
  void refusesABadQuoteAtItsLine(String text) {
    assertThatThrownBy(() -> all(new StreamedRows("input", new StringReader(text), ',')))
        .hasMessageContaining("line 2");
  }
}

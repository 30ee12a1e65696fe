package org.accrue.pipeline.input.pairs;

import static org.accrue.pipeline.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PairsReaderTest {
  private static List<Observation> read(String text) {
    return PairsReader.read(file(text.replace('~', '\n')), notice -> {});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0?0 ?00~10? 1?0~",
        "0?0\t?00 \r\n10?   1?0 \r\n\r\n",
        "\ufeffancestor,descendant~0?0,?00~10?, 1?0~,",
        "\"from\";\"to\"~\"0?0\";\"?00\"~\"10?\";\"1?0\"",
        "# two pairs~t0 t1~0?0 ?00 # the first~~10? 1?0",
      })
  void readsPairsHoweverTheyAreSeparated(String text) {
    assertThat(read(text)).hasToString("[0?0 ?00, 10? 1?0]");
  }

  @Test
  void singlePatternsDescendFromNothing() {
    assertThat(read("state~01?~110")).hasToString("[000 01?, 000 110]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          000 010~~000 0100  | line 3: '0100' has 4 features
          000 010~010 001    | line 2: The pair is impossible: feature 2
          0O0 010~000 010    | line 1: '0O0' has 'O' at position 2
          0x0 x1x~000 010    | line 1: '0x0'
          000 010~010        | line 2: There is one pattern
          ,010~,011          | line 1: The ancestor is missing
          0,1,0              | line 1: There are 3 fields
          `# nothing`        | no pairs
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesTooManyFeatures() {
    assertThatThrownBy(() -> read("0".repeat(10_001))).isInstanceOf(LimitException.class);
  }
}

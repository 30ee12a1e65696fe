package org.accrue.pipeline.input.pairs;

import static org.accrue.pipeline.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.accrue.pipeline.SharedData;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitionsReaderTest {
  private static List<TransitionRow> read(String text) {
    return TransitionsReader.read(file(text.replace('~', '\n')), 2, notice -> {});
  }

  @Test
  void readsRowsAsTheyAre() {
    assertThat(read("From To Probability Flux~0 1 0.25 1e-1~2 3 1 0"))
        .containsExactly(new TransitionRow(0, 1, 0.25, 0.1, 2), new TransitionRow(2, 3, 1, 0, 3));
  }

  @Test
  void readsWhatHyperLauWrote() {
    InputFile file =
        InputFile.read(SharedData.path("expected/hyperlau-transitions-tb-independent.txt"));
    assertThat(TransitionsReader.read(file, 10, notice -> {})).hasSize(10 * 512);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          From To Flux Probability~0 1 1 1 | line 1: The header
          0 3 1 1                          | exactly one feature
          1 0 1 1                          | exactly one feature
          0 4 1 1                          | more than the 2 features
          0 1 1.5 1                        | '1.5' is not a probability
          0 1 NaN 1                        | 'NaN' is not a probability
          0 1 0,5 0,5                      | points in decimals
          0 1 1 1~0 2 1                    | line 2
          0 1 1 1~0 1 1 1                  | also on line 1
          From To Probability Flux         | no transitions
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}

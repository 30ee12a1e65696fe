package org.accrue.pipeline.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.accrue.pipeline.report.page.Methods;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void nothingIsRoundedToCertaintyOrToZero() {
    assertThat(Stream.of(0.0, 3e-7, 0.0037, 0.0996, 0.5, 0.994, 0.996, 1.0).map(Words::probability))
        .containsExactly("0", "<0.001", "0.0037", "0.10", "0.50", "0.99", ">0.99", "1");
    assertThat(Stream.of(0.0, 0.001, 0.324, 0.999, 1.0).map(Words::percent))
        .containsExactly("0%", "<1%", "32%", ">99%", "100%");
    assertThat(Words.posterior(1)).isEqualTo(">0.99");
  }

  @Test
  void decimalsKeepTheirZerosAndZeroHasNoSign() {
    assertThat(Stream.of(-0.004, -1.05, 9.999).map(value -> Words.fixed(value, 2)))
        .containsExactly("0.00", "−1.05", "10.00");
    assertThat(Words.count(1_234_567, "tip")).isEqualTo("1,234,567 tips");
  }

  @Test
  void aCommandCanBePastedIntoAShell() {
    assertThat(
            Methods.commandLine(List.of("run", "--tree", "Bob's tree.nwk", "--missing", "*", "")))
        .isEqualTo("accrue run --tree 'Bob'\\''s tree.nwk' --missing '*' ''");
  }
}

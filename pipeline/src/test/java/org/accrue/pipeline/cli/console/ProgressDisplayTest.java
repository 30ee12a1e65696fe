package org.accrue.pipeline.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private final StringWriter err = new StringWriter();
  private long nanos;

  private ProgressDisplay run(boolean terminal, int seconds, int total) {
    ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), terminal, () -> nanos);
    for (int second = 0; second <= seconds; second++) {
      nanos = second * 1_000_000_000L;
      display.report("Annealing", second, total);
    }
    return display;
  }

  @Test
  void aLogGetsEverFewerPlainLines() {
    run(false, 40, 200);
    assertThat(err)
        .hasToString(
            "Annealing: 2%, 3 min left\nAnnealing: 7%, 3 min left\nAnnealing: 17%, 3 min left\n");
  }

  @Test
  void aTerminalGetsABarThatMakesWayForMessages() {
    run(true, 1, 4).print("Warning");
    String bar = "Annealing [#####---------------] 25%, 3 s left";
    assertThat(err).hasToString("\r" + bar + "\r" + " ".repeat(bar.length()) + "\rWarning\n");
  }
}

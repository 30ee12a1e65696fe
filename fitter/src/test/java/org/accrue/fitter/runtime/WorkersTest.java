package org.accrue.fitter.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
  private static final List<String> STAGES = List.of("a", "b", "c", "d");

  @Property
  void roundsAreThoseOfAPlainLoop(
      @ForAll @IntRange(min = 1, max = 7) int threads,
      @ForAll @IntRange(min = 1, max = 5) int wanted) {
    Workers.Step<String> step = (round, chain, last) -> (last == null ? chain : last) + "/" + round;
    List<List<String>> plain = new ArrayList<>();
    String[] chains = new String[5];
    for (int round = 0; round < Math.min(wanted, STAGES.size()); round++) {
      for (int chain = 0; chain < chains.length; chain++) {
        chains[chain] = step.take(round, chain, chains[chain]);
      }
      plain.add(List.of(chains));
    }
    List<List<String>> seen = new ArrayList<>();
    new Workers(threads, Progress.NONE)
        .inRounds(STAGES, 5, step, results -> seen.add(results) && seen.size() < wanted);
    assertThat(seen).isEqualTo(plain);
  }

  @Test
  @Timeout(60)
  void anUnwantedRoundIsStoppedAndItsFailureIgnored() {
    CountDownLatch startedEarly = new CountDownLatch(1);
    AtomicInteger running = new AtomicInteger();
    Workers.Step<Integer> step =
        (round, chain, last) -> {
          if (round == 0) {
            if (chain == 1) {
              Uninterruptibles.awaitUninterruptibly(startedEarly);
            }
            return chain;
          }
          running.incrementAndGet();
          startedEarly.countDown();
          try {
            while (true) {
              Workers.stopIfInterrupted();
            }
          } finally {
            running.decrementAndGet();
          }
        };
    List<Integer> seen = new ArrayList<>();
    new Workers(2, Progress.NONE).inRounds(STAGES, 2, step, results -> !seen.addAll(results));
    assertThat(seen).containsExactly(0, 1);
    assertThat(running).hasValue(0);
  }

  @Test
  void aFailureInAWantedRoundIsThrown() {
    Workers.Step<Integer> step =
        (round, chain, last) -> {
          if (round == 2 && chain == 3) {
            throw new LimitException("Too wide.", "Use less.");
          }
          return round;
        };
    assertThatThrownBy(() -> new Workers(3, Progress.NONE).inRounds(STAGES, 5, step, all -> true))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("Too wide.");
  }
}

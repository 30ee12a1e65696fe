package org.accrue.fitter.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.Cases;
import org.junit.jupiter.api.Test;

class PatternTest {
  @Property(tries = 200, seed = "1")
  void behavesAsItsTextDoesAtAnyLength(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int length) {
    Random random = new Random(seed);
    Pattern first = Cases.pattern(random, length);
    int shared = random.nextInt(length + 1);
    String a = first.toString();
    String b = a.substring(0, shared) + Cases.pattern(random, length).toString().substring(shared);
    Pattern second = Pattern.of(b);
    StringBuilder ancestor = new StringBuilder();
    int loss = -1;
    for (int at = 0; at < length; at++) {
      String column = "" + a.charAt(at) + b.charAt(at);
      ancestor.append(column.contains("0") ? '0' : column.equals("11") ? '1' : '?');
      loss = loss < 0 && column.equals("10") ? at : loss;
    }
    assertThat(second).hasToString(b);
    assertThat(first.commonAncestor(second)).isEqualTo(Pattern.of(ancestor));
    assertThat(first.firstLossTo(second)).isEqualTo(loss);
    assertThat(Integer.signum(first.compareTo(second))).isEqualTo(Integer.signum(a.compareTo(b)));
    assertThat(first.width()).isEqualTo(a.replace("0", "").length());
    assertThat(Pattern.ofState(length, first.ones())).hasToString(a.replace('?', '0'));
  }

  @Test
  void aLostFeatureIsNoObservation() {
    assertThatThrownBy(() -> Observation.of("01?", "?00")).hasMessageContaining("impossible pair");
  }

  @Test
  void aTreeWithACycleIsRefused() {
    assertThatThrownBy(
            () -> TreeData.of(new int[] {-1, 0, 3, 2}, new double[4], tip -> Pattern.of("0")))
        .hasMessageContaining("do not descend from the root");
  }
}

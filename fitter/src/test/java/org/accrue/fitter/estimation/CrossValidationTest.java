package org.accrue.fitter.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrossValidationTest {
  @Test
  void strengthsAreAveragedByTheirHeldOutLikelihood() {
    Strengths.Trial strong = new Strengths.Trial(100, -50);
    assertThat(CrossValidation.consensus(List.of(strong, new Strengths.Trial(1, -50)), 10))
        .isEqualTo(10);
    assertThat(CrossValidation.consensus(List.of(strong, new Strengths.Trial(1, -30)), 10))
        .isEqualTo(1);
    assertThat(CrossValidation.consensus(List.of(strong, new Strengths.Trial(1, Double.NaN)), 10))
        .isEqualTo(100);
  }

  @Test
  void foldsHoldEachObservationOutOnce() {
    int[] counts = {7, 1, 12, 3};
    int[] sums = new int[counts.length];
    for (int fold = 0; fold < Folds.COUNT; fold++) {
      int[] test = Folds.test(counts, fold, Folds.Use.TUNING);
      assertThat(Arrays.stream(test).sum()).isBetween(4, 5);
      Arrays.setAll(sums, at -> sums[at] + test[at]);
    }
    assertThat(sums).isEqualTo(counts);
  }
}

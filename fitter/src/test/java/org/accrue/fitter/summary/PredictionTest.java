package org.accrue.fitter.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;
import org.junit.jupiter.api.Test;

class PredictionTest {
  @Property(tries = 80, seed = "21")
  void equalsTheSumOverAllOrdersAndDepths(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int features) {
    Random random = new Random(seed);
    Model model = Cases.model(random, features);
    Depths depths = Cases.depths(random, features);
    Pattern pattern = Cases.pattern(random, features);
    double total = 0;
    double[] present = new double[features];
    double[] next = new double[features];
    for (Path path : Plain.paths(model)) {
      for (int depth = 0, state = 0; depth <= features; depth++) {
        double prior =
            depths.descendant()[depth] * Arrays.stream(depths.ancestor(), 0, depth + 1).sum();
        double weight = Plain.fits(pattern, state) ? path.probability() * prior : 0;
        total += weight;
        path.features().subList(0, depth).forEach(feature -> present[feature] += weight);
        if (depth < features) {
          next[path.features().get(depth)] += weight;
          state |= 1 << path.features().get(depth);
        }
      }
    }
    Prediction prediction = Prediction.of(model, depths, pattern);
    for (int feature = 0; feature < features; feature++) {
      assertThat(prediction.present(feature)).isCloseTo(present[feature] / total, within(1e-10));
      assertThat(prediction.next(feature)).isCloseTo(next[feature] / total, within(1e-10));
    }
  }

  @Test
  void aWidePatternIsSampledToWithinItsStatedError() {
    int features = 26;
    Depths depths = Depths.uniform(features);
    Prediction prediction =
        Prediction.of(Model.uniform(features), depths, Pattern.of("110" + "?".repeat(23)));
    // Under the uniform model all states of a depth are alike, so this is a hypergeometric sum.
    double total = 0;
    double present = 0;
    for (int depth = 2; depth < features; depth++) {
      double weight = (depth + 1.0) * depth * (depth - 1) * (features - depth);
      total += weight;
      present += weight * (depth - 2) / 23;
    }
    assertThat(prediction.samplingError()).isBetween(1e-4, 0.01);
    assertThat(prediction.present(10))
        .isCloseTo(present / total, within(4 * prediction.samplingError()));
    assertThat(prediction.present(0)).isEqualTo(1);
    assertThat(prediction.present(2)).isZero();
  }
}

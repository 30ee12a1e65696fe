package org.accrue.fitter.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.accrue.fitter.runtime.KeyedRandom;
import org.junit.jupiter.api.Test;

class NoiseTest {
  @Test
  void shiftsAreUniformAndUnrelatedBetweenParametersAndSteps() {
    int steps = 400;
    int parameters = 1000;
    int[][] cells = new int[3][100];
    for (int step = 0; step < steps; step++) {
      for (int parameter = 0; parameter < 2 * parameters; parameter += 2) {
        int own = tenth(step * 2, parameter);
        cells[0][10 * own + tenth(step * 2, parameter + 1)]++;
        cells[1][10 * own + tenth(step * 2 + 1, parameter)]++;
        cells[2][10 * own + tenth(step * 2, parameter + 2048)]++;
      }
    }
    double expected = steps * parameters / 100.0;
    for (int[] counts : cells) {
      double chiSquare =
          Arrays.stream(counts)
              .mapToDouble(count -> Math.pow(count - expected, 2) / expected)
              .sum();
      // The 0.1% and 99.9% points on 99 degrees of freedom.
      assertThat(chiSquare).isBetween(61.1, 148.3);
    }
  }

  private static int tenth(int step, int parameter) {
    return (int) ((Noise.shift(Noise.unit(KeyedRandom.key(7, step), parameter)) + 0.025) * 200);
  }
}

package org.accrue.fitter.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.accrue.fitter.Cases;
import org.accrue.fitter.likelihood.Likelihood;
import org.junit.jupiter.api.Test;

class LbfgsTest {
  /** Minus Rosenbrock's function, whose maximum is 0 at (1, 1). */
  private static final class Valley implements Likelihood {
    @Override
    public double value(double[] x) {
      return gradient(x, new double[2]);
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
      double off = x[1] - x[0] * x[0];
      gradient[0] = 400 * off * x[0] + 2 * (1 - x[0]);
      gradient[1] = -200 * off;
      return -100 * off * off - (1 - x[0]) * (1 - x[0]);
    }

    @Override
    public void information(double[] x, double[] information) {
      Arrays.fill(information, 1);
    }
  }

  private final Penalised bare = new Penalised(new Valley(), new double[2]);

  @Test
  void followsACurvedValleyToItsTop() {
    Climb climb = Lbfgs.maximise(bare, new double[] {-1.2, 1}, 1e-7);
    assertThat(climb.point()).containsExactly(new double[] {1, 1}, within(1e-6));
    assertThat(climb.gradient()).isLessThan(1e-7);
    assertThat(climb.trace()).isSorted();
  }

  @Test
  void resumingWithAnotherRidgeEndsWhereAFreshClimbDoes() {
    Penalised ridged = new Penalised(new Valley(), new double[] {0.5, 2}, 0.4);
    Climb resumed = Lbfgs.resume(ridged, Lbfgs.maximise(bare, new double[2], 1e-7), 1e-6);
    assertThat(resumed.point())
        .containsExactly(Lbfgs.maximise(ridged, new double[2], 1e-6).point(), within(1e-5));
    Cases.assertGradient(ridged, new double[] {0.3, -0.2});
  }
}

package org.accrue.fitter.estimation;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.model.Terms;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.search.Penalised;

/**
 * The penalties in force.
 *
 * @param weak the ridge on the base rates of pairs, and on depths, durations and error rates, which
 *     only keeps them finite
 * @param interactions λ
 * @param full κ
 * @param centre what the effects are pulled toward, or nothing for 0
 */
record Penalty(double weak, double interactions, double full, List<Double> centre) {
  static final Penalty NONE = new Penalty(0, 0, 0, List.of());
  static final Penalty WEAK = new Penalty(0.02, 0, 0, List.of());

  Penalty withInteractions(double strength) {
    return new Penalty(weak, strength, full, centre);
  }

  Penalty withFull(double strength) {
    return new Penalty(weak, interactions, strength, centre);
  }

  /**
   * Returns the penalty of a bootstrap replicate, centred on a draw from the prior that the ridge
   * stands for. With a fixed centre, an effect of which the data say nothing would be the same in
   * every replicate, and so seem certain.
   */
  Penalty scattered(Terms terms, ParameterLayout layout, double[] around, KeyedRandom random) {
    double base = pools(layout) ? PooledRates.STRENGTH : weak;
    boolean[] used = terms.used();
    double[] drawn = Arrays.copyOf(around, used.length);
    for (int at = 0; at < drawn.length; at++) {
      double strength = at < terms.features() ? base : interactions;
      drawn[at] += used[at] && strength > 0 ? random.nextGaussian() / Math.sqrt(strength) : 0;
    }
    return new Penalty(weak, interactions, full, Doubles.asList(drawn));
  }

  /** Returns a likelihood less this penalty. */
  Penalised on(Likelihood likelihood, ParameterLayout layout) {
    double[] centres = Doubles.toArray(centre);
    if (!pools(layout)) {
      return new Penalised(likelihood, layout.byKind(weak, interactions, full, weak), centres);
    }
    return new Penalised(
        new PooledRates(likelihood, Arrays.copyOf(centres, layout.features()), weak),
        layout.byKind(0, interactions, full, weak),
        centres);
  }

  /** Pairs see only differences of base rates, so their mean is 0. On a tree it is far below. */
  private boolean pools(ParameterLayout layout) {
    return weak > 0 && layout.extras() == ParameterLayout.Extras.TREE_PROCESS;
  }
}

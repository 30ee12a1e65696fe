package org.accrue.fitter.likelihood.rates;

import java.util.BitSet;
import org.accrue.fitter.likelihood.cube.CubeRates;
import org.accrue.fitter.likelihood.cube.CubeTable;
import org.accrue.fitter.likelihood.cube.Cubes;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Walk;

/** The transition probabilities of a finished model, for scoring it once. */
public final class WalkRates implements CubeRates {
  private final Cubes cubes;
  private final Walk walk;
  private final double[] next;

  public WalkRates(Cubes cubes, Model model) {
    this.cubes = cubes;
    walk = model.walk();
    next = new double[model.features()];
  }

  @Override
  public void fill(CubeTable table) {
    BitSet base = cubes.get(table.cube).base();
    int[] free = cubes.free(table.cube);
    for (int state = 0; state < table.states(); state++) {
      walk.moveTo(base, free, state);
      walk.probabilities(next);
      table.total[state] = 1;
      for (int bit = 0; bit < free.length; bit++) {
        table.rate[bit][state] = next[free[bit]];
      }
    }
  }

  @Override
  public void pull(CubeTable table) {
    throw new IllegalStateException("a finished model has no parameters to differentiate");
  }
}

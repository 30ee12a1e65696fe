package org.accrue.fitter.likelihood.rates;

import org.accrue.fitter.likelihood.cube.Cubes;
import org.accrue.fitter.model.StateIndex;

/** The states of some cubes, each given one row. It does not change once built. */
public final class Lattice {
  final StateIndex index;
  final Cubes cubes;

  /** The row of each cube's each state. */
  final int[][] rows;

  /** Indexes the states, refusing if so many bytes for each state and feature would not fit. */
  public Lattice(Cubes cubes, double bytesPerEdge) {
    this.cubes = cubes;
    index = new StateIndex(cubes.features(), bytesPerEdge);
    rows = new int[cubes.count()][];
    for (int cube = 0; cube < rows.length; cube++) {
      rows[cube] = index.addInterval(cubes.get(cube).base(), cubes.get(cube).free());
    }
  }

  /** Returns the lattice of no cube, for a fit that needs no table. */
  public static Lattice empty(int features) {
    return new Lattice(new Cubes(features), 0);
  }

  /** Returns the rows of the states. */
  public StateIndex index() {
    return index;
  }

  /** Returns the length of a table with an entry for each state and feature. */
  public int entries() {
    return index.size() * index.features();
  }
}

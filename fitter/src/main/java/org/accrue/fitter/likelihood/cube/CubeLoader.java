package org.accrue.fitter.likelihood.cube;

/**
 * Keeps cubes' tables at hand, so that sweeps in a row on one cube fill it and pull from it once.
 * The narrowest cubes, which turn up between all the others, have tables of their own.
 */
public final class CubeLoader {
  private static final int NARROW = 4;

  private final Cubes cubes;
  private final CubeRates rates;
  private final CubeTable[] tables = new CubeTable[NARROW + 1];
  private boolean differentiating;

  public CubeLoader(Cubes cubes, CubeRates rates, int maxWidth) {
    this.cubes = cubes;
    this.rates = rates;
    for (int width = 0; width <= NARROW; width++) {
      tables[width] = new CubeTable(width < NARROW ? width : maxWidth);
    }
  }

  /** Forgets what is loaded, since the rates may have changed. */
  public void begin(Derivatives derivatives) {
    differentiating = derivatives != Derivatives.NONE;
    for (CubeTable table : tables) {
      table.cube = -1;
    }
  }

  public CubeTable load(int cube) {
    int width = cubes.width(cube);
    CubeTable table = tables[Math.min(width, NARROW)];
    if (table.cube != cube) {
      release(table);
      table.cube = cube;
      table.width = width;
      rates.fill(table);
      if (differentiating) {
        table.clearGradient();
      }
    }
    return table;
  }

  /** Hands over the derivatives that are still in the tables. */
  public void end() {
    for (CubeTable table : tables) {
      release(table);
    }
  }

  private void release(CubeTable table) {
    if (differentiating && table.cube >= 0) {
      rates.pull(table);
    }
    table.cube = -1;
  }
}

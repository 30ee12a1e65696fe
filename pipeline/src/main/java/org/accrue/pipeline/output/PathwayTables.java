package org.accrue.pipeline.output;

import org.accrue.fitter.summary.Pathways;

/**
 * What {@link Analysis#writeFit} returns. It is not supported API, but its name is part of that
 * method's compiled signature.
 */
public final class PathwayTables {
  private final Pathways pathways;

  PathwayTables(Pathways pathways) {
    this.pathways = pathways;
  }

  /** Returns the summaries that were written. */
  public Pathways pathways() {
    return pathways;
  }
}

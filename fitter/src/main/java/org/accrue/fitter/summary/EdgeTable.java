package org.accrue.fitter.summary;

import static com.google.common.base.Preconditions.checkArgument;

import org.accrue.fitter.model.Model;

/**
 * The probability and flux of every edge of a small hypercube, packed. Edges are in the order of
 * {@link Pathways#transitions}: by source and then target, as integers with the first feature
 * highest.
 */
public final class EdgeTable {
  /** The most features whose edges can all be listed. */
  public static final int MAX_FEATURES = Occupancy.MAX_EXACT;

  private final int features;
  private final double[] probabilities;
  private final double[] fluxes;

  private EdgeTable(int features, double[] probabilities, double[] fluxes) {
    this.features = features;
    this.probabilities = probabilities;
    this.fluxes = fluxes;
  }

  /** Takes a value of each kind for each edge. */
  public static EdgeTable of(int features, double[] probabilities, double[] fluxes) {
    checkArgument(
        probabilities.length == features << (features - 1) && fluxes.length == probabilities.length,
        "the columns do not have a value for each edge");
    return new EdgeTable(features, probabilities.clone(), fluxes.clone());
  }

  /** Tabulates a model. */
  public static EdgeTable of(Model model) {
    int features = model.features();
    checkArgument(features <= MAX_FEATURES, "%s features have too many edges to list", features);
    int[] featureOfBit = new int[features];
    for (int bit = 0; bit < features; bit++) {
      featureOfBit[bit] = features - 1 - bit;
    }
    double[] probabilities = new double[features << (features - 1)];
    double[] fluxes = new double[probabilities.length];
    OccupancySweep sweep = new OccupancySweep(model.walk(), featureOfBit, features);
    for (int edge = 0; sweep.advance(); ) {
      for (int bit = 0; bit < features; bit++) {
        if ((sweep.state() >> bit & 1) == 0) {
          probabilities[edge] = sweep.next[featureOfBit[bit]];
          fluxes[edge] = sweep.passing() * probabilities[edge];
          edge++;
        }
      }
    }
    return new EdgeTable(features, probabilities, fluxes);
  }

  /** Returns the number of features. */
  public int features() {
    return features;
  }

  /** Returns the probability that a walk at an edge's source takes it. */
  public double probability(int edge) {
    return probabilities[edge];
  }

  /** Returns the probability that a walk from the empty state takes an edge. */
  public double flux(int edge) {
    return fluxes[edge];
  }
}

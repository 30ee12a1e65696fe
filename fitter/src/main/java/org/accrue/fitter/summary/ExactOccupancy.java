package org.accrue.fitter.summary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.fitter.model.Model;

/** One sweep over the whole hypercube. A state's mask has feature 0 as its lowest bit. */
final class ExactOccupancy extends Occupancy {
  private final double[] occupancy;

  ExactOccupancy(Model model) {
    super(model.features());
    OccupancySweep sweep =
        new OccupancySweep(model.walk(), IntStream.range(0, features).toArray(), features);
    occupancy = sweep.occupancy;
    double[] flux = new double[features];
    while (sweep.advance() && sweep.state() < occupancy.length - 1) {
      leave(sweep, flux);
    }
  }

  private void leave(OccupancySweep sweep, double[] flux) {
    int state = sweep.state();
    for (int feature = 0; feature < features; feature++) {
      flux[feature] = sweep.next[feature] * sweep.passing();
      steps[feature * features + Integer.bitCount(state)] += flux[feature];
    }
    for (int held = state; held != 0; held &= held - 1) {
      int row = Integer.numberOfTrailingZeros(held) * features;
      for (int feature = 0; feature < features; feature++) {
        precedence[row + feature] += flux[feature];
      }
    }
  }

  static int mask(BitSet state) {
    return state.isEmpty() ? 0 : (int) state.toLongArray()[0];
  }

  @Override
  double of(BitSet state) {
    return occupancy[mask(state)];
  }

  @Override
  List<BitSet> statesReaching(double probability) {
    List<BitSet> states = new ArrayList<>();
    for (int state = 0; state < occupancy.length; state++) {
      if (occupancy[state] >= probability) {
        states.add(BitSet.valueOf(new long[] {state}));
      }
    }
    return states;
  }
}

package org.accrue.fitter.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Walk;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Workers;

/**
 * Counts over seeded walks. The walks' random numbers are the same for every model, so that two
 * similar models differ by less than the sampling error. States are told apart by a 64-bit hash.
 */
final class SampledOccupancy extends Occupancy {
  private final int walks;
  private final long[] featureHashes;

  /** By walk, the features in the order gained. */
  private final char[][] orders;

  /** By depth, the hashes of the walks' states in ascending order; made when first needed. */
  private final long[][] visits;

  SampledOccupancy(Model model, int walks) {
    super(model.features());
    this.walks = walks;
    KeyedRandom random = new KeyedRandom(0, KeyedRandom.Purpose.WALKS, 0);
    featureHashes = new long[features];
    Arrays.setAll(featureHashes, feature -> random.nextLong());
    orders = new char[walks][features];
    visits = new long[features + 1][];
    Walk walk = model.walk();
    double[] next = new double[features];
    int[] ranks = new int[features];
    int[][] before = new int[features][features];
    for (char[] order : orders) {
      Workers.stopIfInterrupted();
      walk.reset();
      for (int step = 0; step < features; step++) {
        walk.probabilities(next);
        int feature = random.choose(next, 1);
        walk.gain(feature);
        order[step] = (char) feature;
        ranks[feature] = step;
        steps[feature * features + step]++;
      }
      for (int first = 0; first < features; first++) {
        countLater(ranks[first], ranks, before[first]);
      }
    }
    for (int at = 0; at < steps.length; at++) {
      steps[at] /= walks;
      precedence[at] = (double) before[at / features][at % features] / walks;
    }
  }

  private static void countLater(int rank, int[] ranks, int[] counts) {
    for (int feature = 0; feature < ranks.length; feature++) {
      counts[feature] += (rank - ranks[feature]) >>> 31;
    }
  }

  @Override
  double of(BitSet state) {
    long hash = state.stream().mapToLong(feature -> featureHashes[feature]).sum();
    return (double) count(state.cardinality(), hash) / walks;
  }

  @Override
  List<BitSet> statesReaching(double probability) {
    List<BitSet> states = new ArrayList<>();
    long[] hashes = new long[walks];
    int least = Math.max(1, (int) Math.ceil(probability * walks));
    for (int depth = 0; depth < features; depth++) {
      long[] sorted = hashes.clone();
      Arrays.sort(sorted);
      Set<Long> frequent = new HashSet<>();
      for (int at = least - 1; at < walks; at++) {
        if (sorted[at] == sorted[at - least + 1]) {
          frequent.add(sorted[at]);
        }
      }
      for (int walk = 0; walk < walks; walk++) {
        if (!frequent.isEmpty() && frequent.remove(hashes[walk])) {
          BitSet state = new BitSet();
          new String(orders[walk], 0, depth).chars().forEach(state::set);
          states.add(state);
        }
        hashes[walk] += featureHashes[orders[walk][depth]];
      }
    }
    return states;
  }

  private int count(int depth, long hash) {
    if (visits[depth] == null) {
      long[] hashes = new long[walks];
      for (int walk = 0; walk < walks; walk++) {
        for (int step = 0; step < depth; step++) {
          hashes[walk] += featureHashes[orders[walk][step]];
        }
      }
      Arrays.sort(hashes);
      visits[depth] = hashes;
    }
    long[] sorted = visits[depth];
    int found = Arrays.binarySearch(sorted, hash);
    int count = 0;
    for (int at = found; at >= 0 && sorted[at] == hash; at--) {
      count++;
    }
    for (int at = found + 1; found >= 0 && at < walks && sorted[at] == hash; at++) {
      count++;
    }
    return count;
  }
}

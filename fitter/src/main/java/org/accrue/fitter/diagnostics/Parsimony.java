package org.accrue.fitter.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.runtime.KeyedRandom;

/** What the fewest changes on a tree say of a feature that can be lost. */
public final class Parsimony {
  private static final int SHUFFLES = 10;

  /** With fewer changes, any feature may look shuffled by chance. */
  private static final int MANY_CHANGES = 20;

  /** A feature that needs this share of the changes of shuffled calls hardly follows the tree. */
  private static final double NEARLY_SHUFFLED = 0.85;

  private Parsimony() {}

  /**
   * Finds the reversible features that are scattered over the tips as if at random. Any faster
   * rates would explain them as well, so it is the prior that sets theirs.
   */
  public static Optional<Finding.Scattered> onScatter(Forest forest, HistoryModel model) {
    List<Integer> scattered =
        model.reversible().stream()
            .sorted()
            .filter(feature -> isScattered(forest, feature))
            .toList();
    return scattered.isEmpty() ? Optional.empty() : Optional.of(new Finding.Scattered(scattered));
  }

  private static boolean isScattered(Forest forest, int feature) {
    byte[] calls = forest.calls[feature];
    int fewest = fewestChanges(forest, calls);
    int[] known = IntStream.of(forest.tips).filter(tip -> calls[tip] != Forest.UNKNOWN).toArray();
    KeyedRandom random = new KeyedRandom(1, KeyedRandom.Purpose.RESAMPLING, 0);
    byte[] shuffled = calls.clone();
    double sum = 0;
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
      int[] from = random.permutation(known.length);
      for (int at = 0; at < known.length; at++) {
        shuffled[known[at]] = calls[known[from[at]]];
      }
      sum += fewestChanges(forest, shuffled);
    }
    return fewest >= MANY_CHANGES && fewest >= NEARLY_SHUFFLED * sum / SHUFFLES;
  }

  /** Returns the fewest gains and losses that explain calls, from a stem that has nothing. */
  static int fewestChanges(Forest forest, byte[] calls) {
    int[] ifAbsent = new int[forest.nodes()];
    int[] ifPresent = new int[forest.nodes()];
    for (int tip : forest.tips) {
      ifAbsent[tip] = calls[tip] == 1 ? 2 : 0;
      ifPresent[tip] = calls[tip] == 0 ? 2 : 0;
    }
    for (int node = forest.nodes() - 1; node > 0; node--) {
      ifAbsent[forest.parents[node]] += Math.min(ifAbsent[node], ifPresent[node] + 1);
      ifPresent[forest.parents[node]] += Math.min(ifPresent[node], ifAbsent[node] + 1);
    }
    return Math.min(ifAbsent[0], ifPresent[0] + 1);
  }
}

package org.accrue.fitter.summary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Walk;
import org.jspecify.annotations.Nullable;

/**
 * The k likeliest paths by beam search. Where the best way on from every state can be tabulated,
 * prefixes are ranked by their best completion, and a beam of k is exact.
 */
final class LikeliestPaths {
  private static final int BEAM = 200;

  private record Prefix(
      @Nullable Prefix before,
      int feature,
      BitSet state,
      double probability,
      double bestCompleted) {}

  private LikeliestPaths() {}

  static List<Path> of(Model model, int count) {
    boolean exact = model.features() <= Occupancy.MAX_EXACT;
    double[] completions = exact ? bestCompletions(model) : new double[0];
    Walk walk = model.walk();
    double[] next = new double[model.features()];
    List<Prefix> beam = List.of(new Prefix(null, -1, new BitSet(), 1, 1));
    for (int step = 0; step < next.length; step++) {
      List<Prefix> longer = new ArrayList<>();
      for (Prefix prefix : beam) {
        walk.moveTo(prefix.state);
        walk.probabilities(next);
        for (int feature = 0; feature < next.length; feature++) {
          if (next[feature] > 0) {
            BitSet state = (BitSet) prefix.state.clone();
            state.set(feature);
            double probability = prefix.probability * next[feature];
            double completion = exact ? completions[ExactOccupancy.mask(state)] : 1;
            longer.add(new Prefix(prefix, feature, state, probability, probability * completion));
          }
        }
      }
      beam = best(longer, exact ? count : Math.max(count, BEAM), count);
    }
    return beam.stream().map(LikeliestPaths::path).toList();
  }

  private static List<Prefix> best(List<Prefix> prefixes, int width, int perState) {
    prefixes.sort(Comparator.comparingDouble(prefix -> -prefix.bestCompleted));
    Map<BitSet, Integer> arrivals = new HashMap<>();
    List<Prefix> kept = new ArrayList<>();
    for (int at = 0; at < prefixes.size() && kept.size() < width; at++) {
      if (arrivals.merge(prefixes.get(at).state, 1, Integer::sum) <= perState) {
        kept.add(prefixes.get(at));
      }
    }
    return kept;
  }

  private static double[] bestCompletions(Model model) {
    int features = model.features();
    double[] best = new double[1 << features];
    best[best.length - 1] = 1;
    Walk walk = model.walk();
    BitSet none = new BitSet();
    int[] all = IntStream.range(0, features).toArray();
    double[] next = new double[features];
    for (int state = best.length - 2; state >= 0; state--) {
      walk.moveTo(none, all, state);
      walk.probabilities(next);
      for (int feature = 0; feature < features; feature++) {
        best[state] = Math.max(best[state], next[feature] * best[state | 1 << feature]);
      }
    }
    return best;
  }

  private static Path path(Prefix whole) {
    Deque<Integer> features = new ArrayDeque<>();
    for (Prefix at = whole; at != null && at.feature >= 0; at = at.before) {
      features.addFirst(at.feature);
    }
    return new Path(List.copyOf(features), whole.probability);
  }
}

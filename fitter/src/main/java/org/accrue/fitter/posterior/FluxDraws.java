package org.accrue.fitter.posterior;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.resampling.Spread;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.summary.Transition;

/**
 * The flux along the heavier edges of the hypercube, over draws. Where every state can be visited,
 * means are over all draws. Intervals, and all else, come from an even subset of them.
 */
final class FluxDraws {
  private static final int MOST_FULLY_LISTED = 10;
  private static final double EXACT_THRESHOLD = 5e-4;
  private static final double SAMPLED_THRESHOLD = 2e-3;

  /** Walks for each draw: first to find the states worth counting, and then to count visits. */
  private static final int SCOUTS = 50;

  static final int WALKS = 1000;

  final List<Transition> transitions = new ArrayList<>();
  final double threshold;

  /** By draw of the subset and by transition. */
  private final List<float[]> fluxes;

  private final int features;

  FluxDraws(List<Draw> all, List<Draw> subset, Workers workers) {
    features = all.get(0).features();
    boolean exact = features <= DrawOrder.MOST_EXACT;
    threshold = features <= MOST_FULLY_LISTED ? 0 : exact ? EXACT_THRESHOLD : SAMPLED_THRESHOLD;
    fluxes = exact ? exactly(all, subset, workers) : byWalks(subset, workers);
  }

  Spread spread(int transition) {
    return Spread.of(fluxes.stream().mapToDouble(draw -> draw[transition]).toArray());
  }

  private List<float[]> exactly(List<Draw> all, List<Draw> subset, Workers workers) {
    double[] flux = new double[features * (1 << features)];
    double[] probability = new double[flux.length];
    for (Draw draw : all) {
      Workers.stopIfInterrupted();
      DrawOrder.of(draw)
          .visitAll(
              (state, passing, next) -> {
                for (int feature = 0; feature < features; feature++) {
                  flux[state * features + feature] += passing * next[feature];
                  probability[state * features + feature] += next[feature];
                }
              });
    }
    for (int edge = 0; edge < flux.length; edge++) {
      int state = edge / features;
      if ((state >> edge % features & 1) == 0 && flux[edge] / all.size() >= threshold) {
        transitions.add(
            new Transition(
                Pattern.ofState(features, BitSet.valueOf(new long[] {state})),
                edge % features,
                probability[edge] / all.size(),
                flux[edge] / all.size()));
      }
    }
    sort();
    int[] states =
        transitions.stream()
            .mapToInt(edge -> edge.from().ones().stream().map(bit -> 1 << bit).sum())
            .toArray();
    return workers.map(
        "Summarising",
        subset.size(),
        at -> {
          float[] own = new float[flux.length];
          DrawOrder.of(subset.get(at))
              .visitAll(
                  (state, passing, next) -> {
                    for (int feature = 0; feature < features; feature++) {
                      own[state * features + feature] = (float) (passing * next[feature]);
                    }
                  });
          float[] listed = new float[states.length];
          for (int edge = 0; edge < states.length; edge++) {
            listed[edge] = own[states[edge] * features + transitions.get(edge).feature()];
          }
          return listed;
        });
  }

  private void sort() {
    transitions.sort(
        Comparator.comparing(Transition::from).thenComparingInt(edge -> -edge.feature()));
  }

  private List<float[]> byWalks(List<Draw> draws, Workers workers) {
    List<BitSet> states = frequentStates(draws);
    long[] hashes = states.stream().mapToLong(FluxDraws::hash).toArray();
    List<double[]> passing =
        workers.map("Summarising", draws.size(), at -> visits(draws.get(at), at, hashes));
    List<DrawOrder> orders = draws.stream().map(DrawOrder::of).toList();
    Map<Transition, float[]> columns = new HashMap<>();
    workers
        .map(
            "Summarising",
            hashes.length,
            state -> leaving(states.get(state), orders, draw -> passing.get(draw)[state]))
        .forEach(columns::putAll);
    transitions.addAll(columns.keySet());
    sort();
    List<float[]> rows =
        Stream.generate(() -> new float[transitions.size()]).limit(draws.size()).toList();
    for (int edge = 0; edge < transitions.size(); edge++) {
      float[] column = requireNonNull(columns.get(transitions.get(edge)));
      for (int at = 0; at < column.length; at++) {
        rows.get(at)[edge] = column[at];
      }
    }
    return rows;
  }

  /** Returns the heavier edges out of a state, each with its flux under every draw. */
  private Map<Transition, float[]> leaving(
      BitSet state, List<DrawOrder> orders, IntToDoubleFunction passing) {
    List<double[]> next = orders.stream().map(order -> order.nextFrom(state)).toList();
    Map<Transition, float[]> columns = new HashMap<>();
    for (int feature = state.nextClearBit(0);
        feature < features;
        feature = state.nextClearBit(feature + 1)) {
      float[] column = new float[orders.size()];
      double probability = 0;
      double flux = 0;
      for (int at = 0; at < column.length; at++) {
        column[at] = (float) (passing.applyAsDouble(at) * next.get(at)[feature]);
        probability += next.get(at)[feature] / column.length;
        flux += (double) column[at] / column.length;
      }
      if (flux >= threshold) {
        columns.put(
            new Transition(Pattern.ofState(features, state), feature, probability, flux), column);
      }
    }
    return columns;
  }

  /**
   * Returns, in order of hash, the states that seem to be passed half as often as the threshold.
   */
  private List<BitSet> frequentStates(List<Draw> draws) {
    List<int[]> walks = new ArrayList<>();
    for (Draw draw : draws) {
      DrawOrder order = DrawOrder.of(draw);
      KeyedRandom random = new KeyedRandom(0, KeyedRandom.Purpose.WALKS, walks.size());
      for (int walk = 0; walk < SCOUTS; walk++) {
        walks.add(order.walk(random));
      }
    }
    int least = (int) Math.max(2, threshold / 2 * walks.size());
    long[] hashes = new long[walks.size()];
    List<BitSet> states = new ArrayList<>();
    for (int depth = 0; depth < features; depth++) {
      Map<Long, Integer> counts = new HashMap<>();
      for (int walk = 0; walk < hashes.length; walk++) {
        if (counts.merge(hashes[walk], 1, Integer::sum) == least) {
          BitSet state = new BitSet();
          Arrays.stream(walks.get(walk), 0, depth).forEach(state::set);
          states.add(state);
        }
        hashes[walk] += hash(walks.get(walk)[depth]);
      }
    }
    states.sort(Comparator.comparingLong(FluxDraws::hash));
    return states;
  }

  private double[] visits(Draw draw, int number, long[] hashes) {
    DrawOrder order = DrawOrder.of(draw);
    KeyedRandom random = new KeyedRandom(-1, KeyedRandom.Purpose.WALKS, number);
    double[] shares = new double[hashes.length];
    for (int walk = 0; walk < WALKS; walk++) {
      long hash = 0;
      for (int feature : order.walk(random)) {
        int state = Arrays.binarySearch(hashes, hash);
        if (state >= 0) {
          shares[state] += 1.0 / WALKS;
        }
        hash += hash(feature);
      }
    }
    return shares;
  }

  private static long hash(int feature) {
    return KeyedRandom.key(1, feature);
  }

  private static long hash(BitSet state) {
    return state.stream().mapToLong(FluxDraws::hash).sum();
  }
}

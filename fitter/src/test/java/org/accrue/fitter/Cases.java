package org.accrue.fitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Terms;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;

/** Small random inputs for the property tests. */
public final class Cases {
  private Cases() {}

  public static double[] normal(Random random, int length, double scale) {
    double[] values = new double[length];
    Arrays.setAll(values, at -> scale * random.nextGaussian());
    return values;
  }

  public static Model order(Random random, int features, int order) {
    return Model.ofOrder(
        features, order, normal(random, new Terms(features, order).parameters(), 0.8));
  }

  /** Returns any kind of model; F lists only some states. */
  public static Model model(Random random, int features) {
    int order = 1 + random.nextInt(5);
    if (order < 5) {
      return order(random, features, order);
    }
    Map<Pattern, double[]> rates = new HashMap<>();
    for (int state = 0; state < 1 << features; state++) {
      if (random.nextInt(4) > 0) {
        rates.put(Plain.state(features, state), random.doubles(features, 0.01, 2).toArray());
      }
    }
    return order(random, features, 2).withRates(rates);
  }

  public static Depths depths(Random random, int features) {
    return Depths.ofLogs(features, normal(random, 2 * features + 2, 1), 0);
  }

  public static Pattern pattern(Random random, int features) {
    StringBuilder text = new StringBuilder();
    random.ints(features, 0, 3).forEach(call -> text.append("01?".charAt(call)));
    return Pattern.of(text);
  }

  /** Returns pairs with repeats, shared ancestors, and every possible column. */
  public static List<Observation> pairs(Random random, int features, int count) {
    List<Observation> pairs = new ArrayList<>();
    while (pairs.size() < count) {
      Pattern ancestor =
          switch (random.nextInt(4)) {
            case 0 -> Pattern.zeros(features);
            case 1 ->
                pairs.isEmpty()
                    ? pattern(random, features)
                    : pairs.get(random.nextInt(pairs.size())).ancestor();
            default -> pattern(random, features);
          };
      StringBuilder descendant = new StringBuilder(pattern(random, features).toString());
      ancestor.ones().stream()
          .forEach(at -> descendant.setCharAt(at, random.nextInt(3) == 0 ? '?' : '1'));
      pairs.addAll(
          Collections.nCopies(
              1 + random.nextInt(5) / 4, new Observation(ancestor, Pattern.of(descendant))));
    }
    return pairs;
  }

  /** Returns a tree with polytomies, single children, and lengths that are zero or missing. */
  public static TreeData tree(Random random, int nodes, int features) {
    int[] parents = new int[nodes];
    double[] lengths = new double[nodes];
    boolean bare = random.nextInt(5) == 0;
    List<Pattern> calls = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      parents[node] = node == 0 ? -1 : random.nextInt(node);
      int kind = random.nextInt(8);
      lengths[node] = bare || kind == 0 ? Double.NaN : kind == 1 ? 0 : random.nextDouble();
      calls.add(pattern(random, features));
    }
    TreeData tree = TreeData.of(parents, lengths, calls::get);
    Map<Integer, double[]> priors = new HashMap<>();
    for (int node = 0; node < nodes; node++) {
      if (tree.isTip(node) && random.nextInt(3) == 0) {
        Pattern own = calls.get(node);
        priors.put(
            node,
            IntStream.range(0, features)
                .mapToDouble(at -> own.at(at) == '?' ? random.nextDouble(0.05, 0.95) : Double.NaN)
                .toArray());
      }
    }
    return tree.withPriors(priors);
  }

  public static KeyedRandom stream(long seed) {
    return new KeyedRandom(seed, KeyedRandom.Purpose.SIMULATION, 0);
  }

  public static void assertGradient(Likelihood likelihood, double[] x) {
    double[] gradient = new double[x.length];
    assertThat(likelihood.gradient(x, gradient)).isEqualTo(likelihood.value(x));
    double step = 1e-5;
    for (int at = 0; at < x.length; at++) {
      double[] moved = x.clone();
      moved[at] = x[at] + step;
      double above = likelihood.value(moved);
      moved[at] = x[at] - step;
      double slope = (above - likelihood.value(moved)) / (2 * step);
      assertThat(gradient[at]).as("parameter %s", at).isCloseTo(slope, within(1e-6));
    }
  }
}

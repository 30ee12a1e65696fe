package org.accrue.fitter.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Walk;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.KeyedRandom;

/**
 * Draws independent pairs as equation 1 assumes them: an earlier and a later state of one lineage.
 */
public final class RandomPairs {
  private RandomPairs() {}

  /** Returns pairs with no unknown positions. */
  public static List<Observation> draw(Model model, Depths depths, int count, KeyedRandom random) {
    double[] descendants = depths.descendantShares();
    double[] ancestors = depths.ancestor();
    Walk walk = model.walk();
    double[] next = new double[model.features()];
    List<Observation> pairs = new ArrayList<>();
    while (pairs.size() < count) {
      int last = random.choose(descendants, 1);
      double[] earlier = Arrays.copyOf(ancestors, last + 1);
      int first = random.choose(earlier, Arrays.stream(earlier).sum());
      walk.reset();
      Pattern ancestor = advance(walk, first, next, random);
      pairs.add(new Observation(ancestor, advance(walk, last, next, random)));
    }
    return pairs;
  }

  private static Pattern advance(Walk walk, int depth, double[] next, KeyedRandom random) {
    while (walk.depth() < depth) {
      walk.probabilities(next);
      walk.gain(random.choose(next, 1));
    }
    return Pattern.ofState(next.length, walk.state());
  }
}

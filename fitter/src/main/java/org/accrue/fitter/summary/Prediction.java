package org.accrue.fitter.summary;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Walk;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.runtime.Workers;

/**
 * What a model expects of one sample. Each state s that fits its pattern is weighted by p(s) and by
 * how often samples have |s| features. That sum is exact up to 22 positions that are not 0, and
 * estimated by importance sampling past that.
 */
public final class Prediction {
  private static final int MAX_EXACT_WIDTH = 22;
  private static final int WALKS = 60_000;
  private static final int TILTS = 6;
  private static final double LEAST_EFFECTIVE_WALKS = 400;

  private final Walk walk;
  private final double[] step;
  private final double[] present;
  private final double[] next;
  private double total;
  private double samplingError;
  private Consumer<BitSet> listener = state -> {};

  private Prediction(Model model) {
    walk = model.walk();
    step = new double[model.features()];
    present = new double[step.length];
    next = new double[step.length];
  }

  /**
   * Predicts for a pattern, whose known positions are taken as true.
   *
   * @throws IllegalArgumentException if the pattern has another number of features
   * @throws LimitException if the model all but rules the pattern out, so no figure can be trusted
   */
  public static Prediction of(Model model, Depths depths, Pattern pattern) {
    checkArgument(
        pattern.length() == model.features(), "%s is not %s long", pattern, model.features());
    return weigh(new Prediction(model), depths, pattern);
  }

  /** Returns so many states that fit a pattern, each as often as it is likely. */
  public static List<BitSet> states(Model model, Depths depths, Pattern pattern, int count) {
    double step = of(model, depths, pattern).total / count;
    List<BitSet> states = new ArrayList<>();
    Prediction again = new Prediction(model);
    again.listener =
        state -> {
          while (states.size() < count && (states.size() + 0.5) * step < again.total) {
            states.add(state);
          }
        };
    weigh(again, depths, pattern);
    return states;
  }

  @CanIgnoreReturnValue
  private static Prediction weigh(Prediction prediction, Depths depths, Pattern pattern) {
    if (pattern.countUnknown() == 0) {
      prediction.walk.moveTo(pattern.ones());
      prediction.walk.probabilities(prediction.step);
      prediction.add(1, prediction.step);
    } else if (pattern.width() <= MAX_EXACT_WIDTH) {
      prediction.sum(pattern, depths.descendantShares());
    } else {
      prediction.sample(pattern, depths.descendantShares());
    }
    if (!(prediction.total > 0)
        || prediction.samplingError > 0.5 / Math.sqrt(LEAST_EFFECTIVE_WALKS)) {
      throw new LimitException(
          "The model makes the pattern "
              + pattern
              + " too unlikely to weigh its unknown positions.",
          "Give a pattern with fewer unknown positions.");
    }
    return prediction;
  }

  /** Returns the probability that the sample already has a feature. */
  public double present(int feature) {
    return present[feature] / total;
  }

  /** Returns the probability that a feature is the next that it gains. */
  public double next(int feature) {
    return next[feature] / total;
  }

  /** Returns the largest standard error that sampling gives a probability; 0 if they are exact. */
  public double samplingError() {
    return samplingError;
  }

  private void sum(Pattern pattern, double[] depthShares) {
    int[] free = pattern.support().stream().toArray();
    int ones = 0;
    for (int bit = 0; bit < free.length; bit++) {
      ones |= pattern.at(free[bit]) == '1' ? 1 << bit : 0;
    }

    Memory.require(
        Math.scalb((double) Double.BYTES, free.length),
        "This prediction",
        Remedy.of("a pattern with fewer unknown positions"));
    OccupancySweep sweep = new OccupancySweep(walk, free, step.length);
    while (sweep.advance()) {
      if ((sweep.state() & ones) == ones) {
        add(sweep.passing() * depthShares[walk.depth()], sweep.next);
      }
    }
  }

  private void sample(Pattern pattern, double[] depthShares) {
    KeyedRandom random = new KeyedRandom(0, KeyedRandom.Purpose.WALKS, 1);
    char[] calls = pattern.toString().toCharArray();
    double squares = 0;
    for (int count = 0; count < WALKS; count++) {
      Workers.stopIfInterrupted();
      double before = total;
      sampleWalk(calls, pattern.countOnes(), depthShares, count % TILTS, random);
      squares += (total - before) * (total - before);
    }
    samplingError = 0.5 * Math.sqrt(squares) / total;
  }

  /**
   * One walk that avoids the pattern's zeros and favours its ones by 4^tilt. How much favour suits
   * a pattern is not known, so walks take turns, and each is weighed against the mixture of all.
   */
  private void sampleWalk(
      char[] calls, int ones, double[] depthShares, int tilt, KeyedRandom random) {
    double[] proposal = new double[step.length];
    // How much likelier each tilt makes the walk so far than the model does.
    double[] ratios = new double[TILTS];
    Arrays.fill(ratios, 1);
    walk.reset();
    for (int lacking = ones; ; ) {
      walk.probabilities(step);
      if (lacking == 0) {
        add(depthShares[walk.depth()] * TILTS / Arrays.stream(ratios).sum(), step);
      }
      double required = 0;
      double optional = 0;
      for (int feature = 0; feature < step.length; feature++) {
        required += calls[feature] == '1' ? step[feature] : 0;
        optional += calls[feature] == '?' ? step[feature] : 0;
        proposal[feature] =
            calls[feature] == '0' ? 0 : step[feature] * favour(calls[feature], tilt);
      }
      if (required + optional == 0) {
        return;
      }
      int feature = random.choose(proposal, required * favour('1', tilt) + optional);
      for (int other = 0; other < TILTS; other++) {
        ratios[other] *= favour(calls[feature], other) / (required * favour('1', other) + optional);
      }
      lacking -= calls[feature] == '1' ? 1 : 0;
      walk.gain(feature);
    }
  }

  private static double favour(char call, int tilt) {
    return call == '1' ? 1 << (2 * tilt) : 1;
  }

  /** Counts the walk's state, given the probability of each next gain. */
  private void add(double weight, double[] gains) {
    total += weight;
    BitSet state = walk.state();
    listener.accept(state);
    for (int feature = 0; feature < step.length; feature++) {
      present[feature] += state.get(feature) ? weight : 0;
      next[feature] += weight * gains[feature];
    }
  }
}

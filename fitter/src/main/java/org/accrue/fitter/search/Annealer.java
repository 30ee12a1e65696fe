package org.accrue.fitter.search;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.runtime.Workers;

/**
 * The simulated annealing of Renz, Brun and Johnston: the temperature starts at 1 and is divided by
 * a rate at each step until it is at most 1e-6, with Metropolis acceptance.
 *
 * <p>Most proposals are rejected, so the next several are bounded at once from the current point,
 * and only one whose bound reaches its threshold is evaluated exactly. Bounds decide nothing that
 * the exact value would not, so the chain is the same with any number of lanes, or none.
 */
public final class Annealer {
  private static final double FINAL_TEMPERATURE = 1e-6;
  private static final int MAX_STEPS = 20_000_000;

  /** While more than this share of proposals is accepted, most lanes would be thrown away. */
  private static final double BUSY = 0.25;

  private final Landscape landscape;
  private final long chain;
  private final double[] temperatures;
  private final double[] trace;
  private double current;
  private double best;
  private double acceptance = 1;

  private Annealer(Landscape landscape, double rate, long chain) {
    this.landscape = landscape;
    this.chain = chain;
    temperatures = temperatures(rate);
    trace = new double[temperatures.length];
    current = landscape.start();
    best = current;
    landscape.keep();
  }

  /** Anneals with the random numbers of a chain's key, and returns the best value at each step. */
  public static double[] run(Landscape landscape, double rate, long chain, Progress progress) {
    return new Annealer(landscape, rate, chain).run(progress);
  }

  private static double[] temperatures(double rate) {
    checkArgument(rate > 1, "the cooling rate must be above 1, not %s", rate);
    double estimate = -Math.log(FINAL_TEMPERATURE) / Math.log(rate);
    if (estimate > MAX_STEPS) {
      throw new LimitException(
          "A rate of " + rate + " means " + (long) estimate + " steps, over twenty million.",
          Remedy.of("Use a %s of at least 1.000001.", Control.RATE));
    }
    double[] temperatures = new double[(int) estimate + 3];
    int steps = 0;
    for (double temperature = 1; temperature > FINAL_TEMPERATURE; temperature /= rate) {
      temperatures[steps++] = temperature;
    }
    return Arrays.copyOf(temperatures, steps);
  }

  private double[] run(Progress progress) {
    long[] keys = new long[landscape.lanes()];
    double[] bounds = new double[keys.length];
    int reported = 0;
    for (int step = 0; step < trace.length; ) {
      Workers.stopIfInterrupted();
      if (keys.length > 0 && acceptance < BUSY) {
        step = screen(step, keys, bounds);
      } else {
        take(step++, Double.POSITIVE_INFINITY);
      }
      if (step >= reported + 64 || step == trace.length) {
        reported = step;
        progress.report("Annealing", step, trace.length);
      }
    }
    return trace;
  }

  /** Takes steps until one is accepted or the lanes run out, and returns the next step. */
  private int screen(int first, long[] keys, double[] bounds) {
    for (int lane = 0; lane < keys.length; lane++) {
      keys[lane] = key(first + lane);
    }
    landscape.bound(keys, bounds);
    int step = first;
    boolean moved = false;
    while (!moved && step < Math.min(first + keys.length, trace.length)) {
      moved = take(step, bounds[step - first]);
      step++;
    }
    return step;
  }

  private boolean take(int step, double bound) {
    double draw = KeyedRandom.uniform(KeyedRandom.key(key(step), 0));
    double threshold = current + temperatures[step] * Math.log(draw);
    boolean accepted = false;
    // Written so that a NaN bound rules nothing out.
    if (!(bound < threshold)) {
      double value = landscape.propose(key(step));
      accepted = value > threshold && value < Double.POSITIVE_INFINITY;
      if (accepted) {
        current = value;
        landscape.accept();
        if (value > best) {
          best = value;
          landscape.keep();
        }
      }
    }
    acceptance += ((accepted ? 1 : 0) - acceptance) / 16;
    trace[step] = best;
    return accepted;
  }

  private long key(int step) {
    return KeyedRandom.key(chain, step);
  }
}

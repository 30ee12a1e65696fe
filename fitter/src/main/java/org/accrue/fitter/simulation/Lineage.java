package org.accrue.fitter.simulation;

import java.util.BitSet;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Walk;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;

/** One lineage that gains and loses features in continuous time. For one thread at a time. */
public final class Lineage {
  /** Hears what happens to a lineage. */
  public interface Listener {
    /** Takes a spell in one state, and the rate at which each feature could change in it. */
    default void waited(double span, double[] rates) {}

    /** Takes a gain or a loss, and the time since the start. */
    void changed(int feature, boolean gained, double time);
  }

  /** More changes than this in one run mean rates that no tree could show. */
  private static final int MOST_CHANGES = 100_000;

  private final Walk walk;
  private final double[] lossRates;
  private final int maxGains;
  private final double[] rates;

  /** Takes the rates of gain and of loss, and the most features that it may have at once. */
  public Lineage(Model model, double[] lossRates, int maxGains) {
    walk = model.walk();
    this.lossRates = lossRates.clone();
    this.maxGains = maxGains;
    rates = new double[model.features()];
  }

  /** Changes a state as it would in a time, with each rate of gain multiplied by a factor. */
  public void run(
      BitSet state, double duration, double[] factors, KeyedRandom random, Listener listener) {
    walk.moveTo(state);
    double time = 0;
    for (int changes = 0; changes < MOST_CHANGES; changes++) {
      walk.rates(rates);
      double total = 0;
      for (int feature = 0; feature < rates.length; feature++) {
        rates[feature] =
            state.get(feature)
                ? lossRates[feature]
                : walk.depth() < maxGains ? rates[feature] * factors[feature] : 0;
        total += rates[feature];
      }
      double wait = random.nextExponential() / total;
      listener.waited(Math.min(wait, duration - time), rates);
      time += wait;
      if (!(time < duration)) {
        return;
      }
      int feature = random.choose(rates, total);
      state.flip(feature);
      if (state.get(feature)) {
        walk.gain(feature);
      } else {
        walk.moveTo(state);
      }
      listener.changed(feature, state.get(feature), time);
    }
    throw new LimitException(
        "Features would come and go over 100,000 times in one lineage.",
        "Use a shorter time, or lower rates.");
  }
}

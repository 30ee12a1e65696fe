package org.accrue.fitter.posterior;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Variates;
import org.accrue.fitter.simulation.Lineage;

/**
 * The chance, under one draw, that a lineage which lacks a feature gains it within a time. Lineages
 * are simulated. A small chance is taken from the rates that they met and not from counting their
 * gains, which would mostly give 0.
 */
public final class Forecast {
  /**
   * The parameters of a draw, with time in edges of mean length.
   *
   * @param gains the rates of gain of a slow lineage of group 0
   * @param groupEffects by group, its effect on each log rate of gain
   * @param meanPace how many times as fast as a slow lineage the average tip is
   * @param meanLength the length of a mean edge, in the units of the tree
   */
  public record Rates(
      Model gains,
      List<Double> losses,
      List<List<Double>> groupEffects,
      double burstShape,
      double meanPace,
      double meanLength) {
    /** Returns the model of one group. */
    public Model of(int group) {
      double[] effects = gains.parameters();
      for (int feature = 0; feature < gains.features(); feature++) {
        effects[feature] += groupEffects.get(group).get(feature);
      }
      return Model.ofOrder(gains.features(), gains.order(), effects);
    }
  }

  /** How a lineage may start: its features, its group, and its pace against the average tip's. */
  public record Start(BitSet state, int group, double pace) {}

  private final double[] gained;
  private final double[] hazards;
  private final BitSet seen = new BitSet();
  private final int walks;

  /** Runs one lineage from each start, for a time in the units of the tree. */
  public Forecast(Rates rates, List<Start> starts, double time, KeyedRandom random) {
    int features = rates.gains.features();
    gained = new double[features];
    hazards = new double[features];
    walks = starts.size();
    Lineage lineage = new Lineage(rates.gains, Doubles.toArray(rates.losses), features);
    Variates variates = new Variates(random);
    double edges = time / rates.meanLength;
    // A time of several edges has as many bursts, which even out.
    double shape = rates.burstShape * Math.max(1, edges);
    Lineage.Listener tally = new Tally();
    double[] factors = new double[features];
    Start last = null;
    for (Start start : starts) {
      if (!start.equals(last)) {
        List<Double> effects = rates.groupEffects.get(start.group);
        Arrays.setAll(
            factors, feature -> rates.meanPace * start.pace * Math.exp(effects.get(feature)));
        last = start;
      }
      seen.clear();
      seen.or(start.state);
      lineage.run(
          (BitSet) start.state.clone(),
          edges * variates.gamma(shape) / shape,
          factors,
          random,
          tally);
    }
  }

  private final class Tally implements Lineage.Listener {
    @Override
    public void waited(double span, double[] rates) {
      for (int feature = seen.nextClearBit(0);
          feature < rates.length;
          feature = seen.nextClearBit(feature + 1)) {
        hazards[feature] += span * rates[feature];
      }
    }

    @Override
    public void changed(int feature, boolean isGain, double time) {
      gained[feature] += seen.get(feature) ? 0 : 1;
      seen.set(feature);
    }
  }

  /** Returns the chance that a feature is absent at the start and gained within the time. */
  public double gained(int feature) {
    // Both are unbiased. The hazard is the less noisy near 0, and the count near 1.
    double counted = gained[feature] / walks;
    double weight = Math.min(1, 2 * counted * counted);
    return Math.min(1, weight * counted + (1 - weight) * hazards[feature] / walks);
  }
}

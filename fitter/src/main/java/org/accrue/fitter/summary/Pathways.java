package org.accrue.fitter.summary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Walk;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;

/**
 * The order in which a model's walks gain the features. It is exact up to 20 features, and
 * estimated from seeded walks past that. One thread at a time may use it.
 */
public final class Pathways {
  private static final int WALKS = 50_000;
  private static final int ROUGH_WALKS = 10_000;
  private static final int MAX_FULLY_LISTED = 16;
  private static final double BYTES_PER_EDGE = 64;
  private static final double BYTES_PER_STATE = 16;

  private final Model model;
  private final int walks;
  private final Occupancy occupancy;

  private Pathways(Model model, int walks) {
    this.model = model;
    this.walks = model.features() <= Occupancy.MAX_EXACT ? 0 : walks;
    int features = model.features();
    double edges = features <= MAX_FULLY_LISTED ? Math.scalb((double) features, features - 1) : 0;
    double states = this.walks == 0 ? Math.scalb(1.0, features) : (double) walks * features;
    Memory.require(
        BYTES_PER_EDGE * edges + BYTES_PER_STATE * states,
        "Summarising " + features + " features",
        Remedy.of("fewer %s", Control.FEATURES));
    occupancy = Occupancy.of(model, walks);
  }

  /** Summarises a model. */
  public static Pathways of(Model model) {
    return new Pathways(model, WALKS);
  }

  /** Summarises one model of many, such as a bootstrap replicate, with fewer walks if any. */
  public static Pathways roughly(Model model) {
    return new Pathways(model, ROUGH_WALKS);
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the number of walks behind the estimates, or 0 if the summaries are exact. */
  public int walks() {
    return walks;
  }

  /** Returns the largest standard error that sampling gives any probability. */
  public double samplingError() {
    return walks == 0 ? 0 : 0.5 / Math.sqrt(walks);
  }

  /** Returns the probability that a feature is gained at a step, counting from 0. */
  public double step(int feature, int step) {
    return occupancy.steps[feature * model.features() + step];
  }

  /** Returns the probability that one feature is gained before another; 0 for itself. */
  public double precedence(int first, int second) {
    return occupancy.precedence[first * model.features() + second];
  }

  /** Returns the largest difference between a precedence probability here and in another. */
  public double distance(Pathways other) {
    double distance = 0;
    for (int at = 0; at < occupancy.precedence.length; at++) {
      distance =
          Math.max(distance, Math.abs(occupancy.precedence[at] - other.occupancy.precedence[at]));
    }
    return distance;
  }

  /** Returns the flux below which {@link #transitions} leaves an edge out; 0 up to 16 features. */
  public double fluxThreshold() {
    return model.features() <= MAX_FULLY_LISTED ? 0 : walks == 0 ? 1e-5 : 5e-4;
  }

  /** Returns the edges, in the order of their states' text: by source, and then by target. */
  public List<Transition> transitions() {
    double threshold = fluxThreshold();
    List<Pattern> sources = new ArrayList<>();
    for (BitSet state : occupancy.statesReaching(threshold)) {
      sources.add(Pattern.ofState(model.features(), state));
    }
    sources.sort(null);
    List<Transition> transitions = new ArrayList<>();
    Walk walk = model.walk();
    double[] next = new double[model.features()];
    for (Pattern source : sources) {
      BitSet state = source.ones();
      double passing = occupancy.of(state);
      walk.moveTo(state);
      walk.probabilities(next);
      for (int feature = next.length - 1; feature >= 0; feature--) {
        if (!state.get(feature) && passing * next[feature] >= threshold) {
          transitions.add(new Transition(source, feature, next[feature], passing * next[feature]));
        }
      }
    }
    return transitions;
  }

  /** Returns this model's flux along edges that were listed for another. */
  public double[] flux(List<Transition> edges) {
    double[] flux = new double[edges.size()];
    Walk walk = model.walk();
    double[] next = new double[model.features()];
    double passing = 0;
    for (int at = 0; at < flux.length; at++) {
      Transition edge = edges.get(at);
      if (at == 0 || !edge.from().equals(edges.get(at - 1).from())) {
        BitSet state = edge.from().ones();
        passing = occupancy.of(state);
        walk.moveTo(state);
        walk.probabilities(next);
      }
      flux[at] = passing * next[edge.feature()];
    }
    return flux;
  }

  /**
   * Returns the likeliest full paths, best first. Past 20 features they are the best that a beam
   * search finds; their probabilities are exact either way.
   */
  public List<Path> paths(int count) {
    return LikeliestPaths.of(model, count);
  }
}

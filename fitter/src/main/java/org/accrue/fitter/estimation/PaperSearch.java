package org.accrue.fitter.estimation;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.pairs.PairLikelihood;
import org.accrue.fitter.likelihood.pairs.PairPlan;
import org.accrue.fitter.likelihood.pairs.SweepSchedule;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.search.Annealer;
import org.accrue.fitter.search.ScheduledLandscape;

/** The published procedure: one long anneal of equation 1, and the same again for a replicate. */
public final class PaperSearch {
  private static final double RATE = 1.001;
  private static final int MAX_FULL_FEATURES = 20;

  private final Observations data;
  private final SearchSettings settings;
  private final boolean vectors;
  private final Model model;
  private final double[] trace;
  private final double bytes;

  /** Anneals the model, with the vector kernels if they are wanted and there. */
  public PaperSearch(
      Observations data, SearchSettings settings, boolean vectors, Progress progress) {
    this.settings = settings;
    this.vectors = vectors;
    this.data = data;
    double table = 0;
    if (settings.model() == ModelKind.FULL) {
      if (data.features() > MAX_FULL_FEATURES) {
        throw new LimitException(
            "The paper's method with model F takes at most "
                + MAX_FULL_FEATURES
                + " features, and there are "
                + data.features()
                + ".",
            Remedy.of(
                "Use %s refined, %s 2, or fewer %s.",
                Control.METHOD, Control.MODEL, Control.FEATURES));
      }
      table = Math.scalb(32.0 * data.features(), data.features());
      Memory.require(
          table,
          "Model F on " + data.features() + " features",
          Remedy.of("fewer %s", Control.FEATURES));
    }
    SweepSchedule schedule = schedule(data.counts());
    bytes = table + schedule.bytes();
    Memory.require(
        bytes,
        "Annealing on these pairs",
        Remedy.of("%s refined, or fewer %s", Control.METHOD, Control.FEATURES));
    ScheduledLandscape landscape = landscape(schedule);
    trace = anneal(landscape, 0, progress);
    model = landscape.best();
  }

  private SweepSchedule schedule(int[] counts) {
    List<Observation> present = new ArrayList<>();
    int[] positive = new int[counts.length];
    for (int at = 0; at < counts.length; at++) {
      if (counts[at] > 0) {
        positive[present.size()] = counts[at];
        present.add(data.distinct().get(at));
      }
    }
    return new SweepSchedule(present, Arrays.copyOf(positive, present.size()));
  }

  private ScheduledLandscape landscape(SweepSchedule schedule) {
    return ScheduledLandscape.of(schedule, settings.model(), Kernels.lanes(vectors).orElse(null));
  }

  private double[] anneal(ScheduledLandscape landscape, int chain, Progress progress) {
    long key = new KeyedRandom(settings.seed(), KeyedRandom.Purpose.ANNEALING, chain).nextLong();
    return Annealer.run(landscape, settings.rate().orElse(RATE), key, progress);
  }

  private Model refit(int[] counts, int chain) {
    ScheduledLandscape landscape = landscape(schedule(counts));
    anneal(landscape, chain, Progress.NONE);
    return landscape.best();
  }

  /** Returns the best model that was seen. */
  public Model model() {
    return model;
  }

  /** Returns the best log-likelihood so far at each step. */
  public List<Double> trace() {
    return Collections.unmodifiableList(Doubles.asList(trace));
  }

  /** Anneals the bootstrap replicate with a number from 1. */
  public Model replicate(int number) {
    return refit(Folds.resample(data.counts(), settings.seed(), number), number);
  }

  /** Returns the bytes that one anneal needs. */
  public double bytes() {
    return bytes;
  }

  /** Anneals four folds, and scores each pair of the fifth. */
  public double[] heldOut(int fold) {
    int[] test = Folds.test(data.counts(), fold, Folds.Use.COMPARISON);
    Model trained = refit(Folds.rest(data.counts(), test), -1 - fold);
    return Folds.expand(
        PairLikelihood.score(
            new PairPlan(data),
            test,
            trained,
            Depths.uniform(data.features()),
            Kernels.cubes(vectors)),
        test);
  }
}

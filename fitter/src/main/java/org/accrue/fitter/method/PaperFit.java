package org.accrue.fitter.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.PairLikelihood;
import org.accrue.fitter.likelihood.PairPlan;
import org.accrue.fitter.likelihood.SweepSchedule;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.search.Annealer;
import org.accrue.fitter.search.ScheduledLandscape;

/** The published procedure: one long anneal of equation 1, and the same again for a replicate. */
final class PaperFit extends Fit {
  private static final double RATE = 1.001;
  private static final int MAX_FULL_FEATURES = 20;

  private final Observations data;
  private final Model model;
  private final double[] trace;
  private final double bytes;

  PaperFit(Observations data, FitOptions options) {
    super(options);
    this.data = data;
    double table = 0;
    if (options.model() == ModelKind.FULL) {
      if (data.features() > MAX_FULL_FEATURES) {
        throw new LimitException(
            "The paper's method with model F takes at most "
                + MAX_FULL_FEATURES
                + " features, and there are "
                + data.features()
                + ".",
            "Use --method refined, --model 2, or fewer --features.");
      }
      table = Math.scalb(32.0 * data.features(), data.features());
      Memory.require(table, "Model F on " + data.features() + " features", "fewer --features");
    }
    SweepSchedule schedule = schedule(data.counts());
    bytes = table + schedule.bytes();
    Memory.require(bytes, "Annealing on these pairs", "--method refined, or fewer --features");
    ScheduledLandscape landscape = landscape(schedule);
    trace = anneal(landscape, 0, options.progress());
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
    return ScheduledLandscape.of(
        schedule, options.model(), Kernels.lanes(options.vectors()).orElse(null));
  }

  private double[] anneal(ScheduledLandscape landscape, int chain, Progress progress) {
    long key = new KeyedRandom(options.seed(), KeyedRandom.Purpose.ANNEALING, chain).nextLong();
    return Annealer.run(landscape, options.rate().orElse(RATE), key, progress);
  }

  private Model refit(int[] counts, int chain) {
    ScheduledLandscape landscape = landscape(schedule(counts));
    anneal(landscape, chain, Progress.NONE);
    return landscape.best();
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Depths depths() {
    return Depths.uniform(data.features());
  }

  @Override
  public double logLikelihood() {
    return trace[trace.length - 1];
  }

  @Override
  public double objective() {
    return logLikelihood();
  }

  @Override
  public List<Trace> trace() {
    return List.of(Trace.annealing(trace));
  }

  @Override
  public Model replicate(int number) {
    return refit(Folds.resample(data.counts(), options.seed(), number), number);
  }

  @Override
  double bytes() {
    return bytes;
  }

  @Override
  double[] heldOut(int fold) {
    int[] test = Folds.test(data.counts(), fold, Folds.Use.COMPARISON);
    Model trained = refit(Folds.rest(data.counts(), test), -1 - fold);
    return Folds.expand(
        PairLikelihood.score(
            new PairPlan(data), test, trained, depths(), Kernels.cubes(options.vectors())),
        test);
  }

  @Override
  double freeParameters() {
    return options.model().freeParameters(data.features());
  }
}

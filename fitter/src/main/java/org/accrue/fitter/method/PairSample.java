package org.accrue.fitter.method;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.ExpectedCounts;
import org.accrue.fitter.likelihood.Lattice;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.OrderTable;
import org.accrue.fitter.likelihood.PairLikelihood;
import org.accrue.fitter.likelihood.PairPlan;
import org.accrue.fitter.likelihood.RateFamily;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.ShrunkEm;
import org.jspecify.annotations.Nullable;

/** Weighted pairs. Folds and replicates are other weights on the same sweeps. */
final class PairSample implements Sample {
  /** EM holds the prior, three points, a copy, and the table with its gradient. */
  private static final double BYTES_PER_EDGE = 10 * Double.BYTES;

  /** What all weightings of a data set have in common. */
  private record Shared(
      Observations data,
      PairPlan plan,
      RateFamily family,
      Lattice lattice,
      OrderTable priors,
      CubeKernels kernels,
      int depthParameters) {}

  private final Shared shared;
  private final int[] weights;
  private final int features;

  private PairSample(Shared shared, int[] weights) {
    this.shared = shared;
    this.weights = weights;
    features = shared.data.features();
  }

  static PairSample of(Observations data, FitOptions options) {
    PairPlan plan = new PairPlan(data);
    CubeKernels kernels = Kernels.cubes(options.vectors());
    RateFamily family = RateFamily.of(plan.cubes(), options.model().order(), false, kernels);
    Lattice lattice =
        options.model() == ModelKind.FULL
            ? new Lattice(plan.cubes(), BYTES_PER_EDGE)
            : Lattice.empty(data.features());
    OrderTable priors = new OrderTable(lattice.index(), family.terms());
    int depths = options.learntDepths() ? 2 * (data.features() + 1) : 0;
    return new PairSample(
        new Shared(data, plan, family, lattice, priors, kernels, depths), data.counts());
  }

  PairSample resampled(long seed, int replicate) {
    return new PairSample(shared, Folds.resample(weights, seed, replicate));
  }

  @Override
  public RateFamily family() {
    return shared.family;
  }

  @Override
  public Likelihood likelihood() {
    return new PairLikelihood(shared.plan, shared.family, weights);
  }

  /** Base rates follow how often each feature is seen. */
  @Override
  public double[] guess() {
    double[] guess = new double[shared.family.parameters() + shared.depthParameters];
    double[] carriers = new double[features];
    for (int at = 0; at < weights.length; at++) {
      int weight = weights[at];
      Pattern descendant = shared.data.distinct().get(at).descendant();
      descendant.ones().stream().forEach(feature -> carriers[feature] += weight);
    }
    Arrays.setAll(carriers, feature -> Math.log(1 + carriers[feature]));
    double mean = Arrays.stream(carriers).sum() / features;
    for (int feature = 0; feature < features; feature++) {
      guess[feature] = carriers[feature] - mean;
    }
    return guess;
  }

  @Override
  public double states() {
    return shared.plan.states();
  }

  @Override
  public double bytes() {
    return shared.plan.bytes() + shared.family.bytes() + BYTES_PER_EDGE * shared.lattice.entries();
  }

  @Override
  public Climb climbFull(
      double[] order, @Nullable Climb earlier, Penalty penalty, double tolerance) {
    double[] prior = shared.priors.probabilities(order);
    int depths = shared.depthParameters;
    double[] from = earlier == null ? Arrays.copyOf(prior, prior.length + depths) : earlier.point();
    if (earlier == null) {
      System.arraycopy(order, order.length - depths, from, prior.length, depths);
    }
    return new ShrunkEm(counts(), prior, features, penalty.full(), penalty.weak())
        .maximise(from, tolerance);
  }

  private ExpectedCounts counts() {
    return new ExpectedCounts(shared.plan, shared.lattice, weights, shared.kernels);
  }

  @Override
  public Model model(Solution solution) {
    // Pairs see only differences within a term, so each is centred to make fits comparable.
    Model model = shared.family.model(shared.family.terms().centred(solution.order().point()));
    return solution.full() == null
        ? model
        : model.withRates(
            shared.lattice.index(),
            Arrays.copyOf(solution.last().point(), shared.lattice.entries()));
  }

  Depths depths(Solution solution) {
    double[] point = solution.last().point();
    return PairLikelihood.depths(point, point.length - shared.depthParameters, features);
  }

  @Override
  public double logLikelihood(Solution solution) {
    return Arrays.stream(scores(solution)).sum();
  }

  private double[] scores(Solution solution) {
    double[] point = solution.last().point();
    return Folds.expand(
        solution.full() == null
            ? new PairLikelihood(shared.plan, shared.family, weights).scores(point)
            : counts().scores(point, depths(solution)),
        weights);
  }

  @Override
  public Split split(int fold, Folds.Use use) {
    int[] test = Folds.test(weights, fold, use);
    return new Split(
        new PairSample(shared, Folds.rest(weights, test)), new PairSample(shared, test)::scores);
  }
}

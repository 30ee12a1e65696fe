package org.accrue.fitter.estimation;

import java.util.Arrays;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.pairs.ExpectedCounts;
import org.accrue.fitter.likelihood.pairs.PairLikelihood;
import org.accrue.fitter.likelihood.pairs.PairPlan;
import org.accrue.fitter.likelihood.rates.Lattice;
import org.accrue.fitter.likelihood.rates.OrderTable;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.ShrunkEm;
import org.jspecify.annotations.Nullable;

/** Weighted pairs. Folds and replicates are other weights on the same sweeps. */
public final class PairProblem implements Problem {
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
      ParameterLayout.Extras extras) {}

  private final Shared shared;
  private final int[] weights;
  private final int features;

  private PairProblem(Shared shared, int[] weights) {
    this.shared = shared;
    this.weights = weights;
    features = shared.data.features();
  }

  /** Prepares pairs for a model, with or without learnt sampling depths. */
  public static PairProblem of(
      Observations data, ModelKind model, boolean learntDepths, CubeKernels kernels) {
    PairPlan plan = new PairPlan(data);

    RateFamily family = RateFamily.of(plan.cubes(), model.order(), false, kernels);
    Lattice lattice =
        model == ModelKind.FULL
            ? new Lattice(plan.cubes(), BYTES_PER_EDGE)
            : Lattice.empty(data.features());
    OrderTable priors = new OrderTable(lattice.index(), family.terms());
    ParameterLayout.Extras depths =
        learntDepths ? ParameterLayout.Extras.DEPTHS : ParameterLayout.Extras.NONE;
    return new PairProblem(
        new Shared(data, plan, family, lattice, priors, kernels, depths), data.counts());
  }

  /** Returns a bootstrap replicate: as many pairs, drawn with replacement. */
  public PairProblem resampled(long seed, int replicate) {
    return new PairProblem(shared, Folds.resample(weights, seed, replicate));
  }

  @Override
  public RateFamily family() {
    return shared.family;
  }

  @Override
  public ParameterLayout layout() {
    return shared.family.layout(shared.extras);
  }

  /** The second stage's point has a probability for each edge in place of the effects. */
  private ParameterLayout fullLayout() {
    return new ParameterLayout(features, 0, shared.lattice.entries(), shared.extras);
  }

  @Override
  public Likelihood likelihood() {
    return new PairLikelihood(shared.plan, shared.family, layout(), weights);
  }

  /** Base rates follow how often each feature is seen. */
  @Override
  public double[] guess() {
    double[] guess = new double[layout().length()];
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
    double[] from = earlier == null ? fullLayout().withExtrasOf(prior, order) : earlier.point();
    return new ShrunkEm(counts(), prior, fullLayout(), penalty.full(), penalty.weak())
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

  /** Returns the sampling depths at a solution. */
  public Depths depths(Solution solution) {
    return (solution.full() == null ? layout() : fullLayout()).depths(solution.last().point());
  }

  @Override
  public double logLikelihood(Solution solution) {
    return Arrays.stream(scores(solution)).sum();
  }

  private double[] scores(Solution solution) {
    double[] point = solution.last().point();
    return Folds.expand(
        solution.full() == null
            ? new PairLikelihood(shared.plan, shared.family, layout(), weights).scores(point)
            : counts().scores(point, depths(solution)),
        weights);
  }

  @Override
  public Split split(int fold, Folds.Use use) {
    int[] test = Folds.test(weights, fold, use);
    return new Split(
        new PairProblem(shared, Folds.rest(weights, test)), new PairProblem(shared, test)::scores);
  }
}

package org.accrue.fitter.method;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.accrue.fitter.likelihood.CallErrors;
import org.accrue.fitter.likelihood.Cube;
import org.accrue.fitter.likelihood.TreeLikelihood;
import org.accrue.fitter.likelihood.TreePosterior;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.simulation.Evolution;

/** The tree method. Tips are not exchangeable, so its bootstrap simulates on the same tree. */
final class WholeTreeFit extends PenalisedFit {
  /** A simulated lineage may always gain this many features, and more only if a real tip has. */
  private static final int FREE_GAINS = 16;

  private final TreeData tree;
  private final CallErrors errors;
  private final TreeFit result;
  private final Depths depths;

  private WholeTreeFit(TreeData tree, CallErrors errors, TreeSample sample, FitOptions options) {
    super(
        sample,
        options,
        (errors.possible() ? "--tip-error none, " : "") + "fewer --features or --method refined");
    this.tree = tree;
    this.errors = errors;
    TreePosterior posterior = sample.posterior(solution);
    TreeProcess process = TreeLikelihood.process(solution.last().point(), errors);
    result = new TreeFit(process, posterior, errors.fitted());
    depths = Depths.ofTips(posterior.tipDepths());
  }

  static WholeTreeFit of(TreeData tree, FitOptions options) {
    Setting setting = options.tipError();
    boolean hasCalls =
        IntStream.range(0, tree.nodes())
            .anyMatch(
                node -> tree.isTip(node) && tree.calls(node).countUnknown() < tree.features());
    CallErrors errors =
        setting.auto() && hasCalls && TreeSample.affordsAllStates(tree)
            ? CallErrors.FITTED
            : new CallErrors(false, setting.value());
    if (errors.possible() && tree.features() > Cube.MAX_WIDTH) {
      throw new LimitException(
          "Call errors need every state at every node, which limits them to "
              + Cube.MAX_WIDTH
              + " features.",
          "Use --tip-error none, or fewer --features.");
    }
    return new WholeTreeFit(
        tree, errors, new TreeSample(tree, errors, new BitSet(), options), options);
  }

  @Override
  public Depths depths() {
    return depths;
  }

  @Override
  public Optional<TreeFit> tree() {
    return Optional.of(result);
  }

  @Override
  public Model replicate(int number) {
    KeyedRandom random = new KeyedRandom(options.seed(), KeyedRandom.Purpose.RESAMPLING, number);
    int maxGains = FREE_GAINS;
    for (int node = 0; node < tree.nodes(); node++) {
      maxGains = Math.max(maxGains, tree.isTip(node) ? tree.calls(node).countOnes() : 0);
    }
    List<Pattern> states =
        new Evolution(model(), Evolution.Clock.EXPONENTIAL, maxGains)
            .states(tree, result.process(), random);
    TreeData simulated =
        tree.withCalls(
                tip ->
                    Evolution.call(
                        states.get(tip),
                        result.process(),
                        feature -> tree.calls(tip).at(feature) == '?',
                        random))
            .withPriors(simulatedPriors(states, random));
    BitSet tooWide = new BitSet();
    for (int node = 0; node < tree.nodes(); node++) {
      tooWide.set(node, tree.isTip(node) && simulated.calls(node).width() > Cube.MAX_WIDTH);
    }
    TreeSample sample = new TreeSample(simulated, errors, tooWide, options);
    Memory.require(sample.bytes(), "Bootstrap replicate " + number, "fewer --features");
    // These data come from effects that are shrunk already, and must not be shrunk twice.
    return refitModel(sample, number, solution.order().point());
  }

  /** A cell that held q is a call that is right with probability q or 1 − q, and says as much. */
  private Map<Integer, double[]> simulatedPriors(List<Pattern> states, KeyedRandom random) {
    Map<Integer, double[]> priors = new HashMap<>();
    for (int node = 0; node < tree.nodes(); node++) {
      for (int feature = 0; feature < tree.features(); feature++) {
        double given = tree.prior(node, feature);
        if (!Double.isNaN(given)) {
          boolean same = (random.nextDouble() < given) == (states.get(node).at(feature) == '1');
          priors.computeIfAbsent(node, unused -> noPriors())[feature] =
              same ? given : Math.min(1 - given, Math.nextDown(1.0));
        }
      }
    }
    return priors;
  }

  private double[] noPriors() {
    double[] row = new double[tree.features()];
    Arrays.fill(row, Double.NaN);
    return row;
  }

  /** Rates are absolute here, so every effect counts, as do two durations. */
  @Override
  double freeParameters() {
    int features = tree.features();
    double rates =
        options.model() == ModelKind.FULL
            ? Math.scalb((double) features, features - 1)
            : model().effects().size();
    return rates + 2 + (errors.fitted() ? 2 : 0);
  }
}

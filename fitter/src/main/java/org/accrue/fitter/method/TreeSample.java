package org.accrue.fitter.method;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.function.Supplier;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.CallErrors;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.RateFamily;
import org.accrue.fitter.likelihood.TreeLikelihood;
import org.accrue.fitter.likelihood.TreePlan;
import org.accrue.fitter.likelihood.TreePosterior;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.Lbfgs;
import org.accrue.fitter.search.Penalised;
import org.jspecify.annotations.Nullable;

/** The calls on a tree. Model F is order 2 with a penalised term for each edge. */
final class TreeSample implements Sample {
  private final TreeData tree;
  private final CallErrors errors;
  private final FitOptions options;
  private final BitSet hiddenTips;
  private final TreePlan plan;
  private final RateFamily family;
  private final Supplier<RateFamily> fullFamily;

  TreeSample(TreeData tree, CallErrors errors, BitSet hiddenTips, FitOptions options) {
    this.tree = tree;
    this.errors = errors;
    this.options = options;
    this.hiddenTips = hiddenTips;
    plan = new TreePlan(tree, errors, hiddenTips);
    CubeKernels kernels = Kernels.cubes(options.vectors());
    family = RateFamily.of(plan.cubes(), options.model().order(), false, kernels);
    fullFamily = Suppliers.memoize(() -> RateFamily.of(plan.cubes(), 2, true, kernels));
  }

  /** Returns whether every node can afford all 2^L states. No heap size enters, so no result. */
  static boolean affordsAllStates(TreeData tree) {
    return tree.features() <= 14 && Math.scalb((double) tree.nodes(), tree.features()) <= 1 << 25;
  }

  @Override
  public RateFamily family() {
    return family;
  }

  @Override
  public Likelihood likelihood() {
    return new TreeLikelihood(plan, family);
  }

  /** Base rates as if each feature's carriers had gained it in a few independent groups. */
  @Override
  public double[] guess() {
    double[] guess = new double[family.parameters() + TreeLikelihood.NUISANCE];
    for (int node = 0; node < tree.nodes(); node++) {
      if (tree.isTip(node) && !hiddenTips.get(node)) {
        tree.calls(node).ones().stream().forEach(feature -> guess[feature]++);
      }
    }
    for (int feature = 0; feature < tree.features(); feature++) {
      guess[feature] = Math.log((1 + guess[feature]) / (2.0 * tree.nodes()));
    }
    return guess;
  }

  @Override
  public double states() {
    return plan.states();
  }

  @Override
  public double bytes() {
    return plan.bytes() + (options.model() == ModelKind.FULL ? fullFamily.get() : family).bytes();
  }

  @Override
  public Climb climbFull(
      double[] order, @Nullable Climb earlier, Penalty penalty, double tolerance) {
    RateFamily full = fullFamily.get();
    Penalised objective = penalty.on(new TreeLikelihood(plan, full), full, TreeLikelihood.NUISANCE);
    return earlier == null
        ? Lbfgs.maximise(objective, full.adopt(order, family), tolerance)
        : Lbfgs.resume(objective, earlier, tolerance);
  }

  private RateFamily familyOf(Solution solution) {
    return solution.full() == null ? family : fullFamily.get();
  }

  @Override
  public Model model(Solution solution) {
    return familyOf(solution).model(solution.last().point());
  }

  @Override
  public double logLikelihood(Solution solution) {
    return logLikelihood(solution, this);
  }

  private double logLikelihood(Solution solution, TreeSample fitted) {
    RateFamily own = familyOf(solution);
    return new TreeLikelihood(plan, own)
        .value(own.adopt(solution.last().point(), fitted.familyOf(solution)));
  }

  TreePosterior posterior(Solution solution) {
    return new TreeLikelihood(plan, familyOf(solution)).posterior(solution.last().point());
  }

  /**
   * Hides a fifth of the cells, and scores them given the rest. A hidden 0 doubles a tip's states,
   * so where all states are not affordable a fifth of the tips is hidden instead.
   */
  @Override
  public Split split(int fold, Folds.Use use) {
    TreeSample training = affordsAllStates(tree) ? withoutCells(fold, use) : withoutTips(fold, use);
    return new Split(
        training,
        solution ->
            new double[] {logLikelihood(solution, training) - training.logLikelihood(solution)});
  }

  private TreeSample withoutCells(int fold, Folds.Use use) {
    int features = tree.features();
    int[] ranks = tipRanks();
    int[] folds = Folds.assign(tree.tips() * features, use);
    TreeData fewer = tree.hiding((tip, feature) -> folds[ranks[tip] * features + feature] == fold);
    return new TreeSample(fewer, errors, hiddenTips, options);
  }

  private TreeSample withoutTips(int fold, Folds.Use use) {
    int[] ranks = tipRanks();
    int[] folds = Folds.assign(tree.tips(), use);
    BitSet hidden = new BitSet();
    for (int node = 0; node < tree.nodes(); node++) {
      hidden.set(node, tree.isTip(node) && folds[ranks[node]] == fold);
    }
    return new TreeSample(tree, errors, hidden, options);
  }

  private int[] tipRanks() {
    int[] ranks = new int[tree.nodes()];
    for (int node = 0, rank = 0; node < ranks.length; node++) {
      ranks[node] = tree.isTip(node) ? rank++ : -1;
    }
    return ranks;
  }
}

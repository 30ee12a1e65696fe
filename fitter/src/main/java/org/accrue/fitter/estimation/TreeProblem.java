package org.accrue.fitter.estimation;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.function.Supplier;
import org.accrue.fitter.kernel.CubeKernels;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.likelihood.tree.CallErrors;
import org.accrue.fitter.likelihood.tree.TreeLikelihood;
import org.accrue.fitter.likelihood.tree.TreePlan;
import org.accrue.fitter.likelihood.tree.TreePosterior;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.Lbfgs;
import org.accrue.fitter.search.Penalised;
import org.jspecify.annotations.Nullable;

/** The calls on a tree. Model F is order 2 with a penalised term for each edge. */
public final class TreeProblem implements Problem {
  private static final ParameterLayout.Extras EXTRAS = ParameterLayout.Extras.TREE_PROCESS;

  private final TreeData tree;
  private final CallErrors errors;
  private final ModelKind model;
  private final CubeKernels kernels;
  private final BitSet hiddenTips;
  private final TreePlan plan;
  private final RateFamily family;
  private final Supplier<RateFamily> fullFamily;

  /** Prepares a tree for a model. The calls of the hidden tips are left out. */
  public TreeProblem(
      TreeData tree, CallErrors errors, BitSet hiddenTips, ModelKind model, CubeKernels kernels) {
    this.tree = tree;
    this.errors = errors;
    this.model = model;
    this.kernels = kernels;
    this.hiddenTips = hiddenTips;
    plan = new TreePlan(tree, errors, hiddenTips);

    family = RateFamily.of(plan.cubes(), model.order(), false, kernels);
    fullFamily = Suppliers.memoize(() -> RateFamily.of(plan.cubes(), 2, true, kernels));
  }

  /**
   * Returns whether every node can afford all 2^L states. The answer changes the fit, so the bound
   * is fixed: a result must not depend on the size of the heap.
   */
  public static boolean affordsAllStates(TreeData tree) {
    return tree.features() <= 14 && Math.scalb((double) tree.nodes(), tree.features()) <= 1 << 25;
  }

  @Override
  public RateFamily family() {
    return family;
  }

  @Override
  public ParameterLayout layout() {
    return family.layout(EXTRAS);
  }

  @Override
  public Likelihood likelihood() {
    return new TreeLikelihood(plan, family);
  }

  /** Base rates as if each feature's carriers had gained it in a few independent groups. */
  @Override
  public double[] guess() {
    double[] guess = new double[layout().length()];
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
    return plan.bytes() + (model == ModelKind.FULL ? fullFamily.get() : family).bytes();
  }

  @Override
  public Climb climbFull(
      double[] order, @Nullable Climb earlier, Penalty penalty, double tolerance) {
    RateFamily full = fullFamily.get();
    Penalised objective = penalty.on(new TreeLikelihood(plan, full), full.layout(EXTRAS));
    return earlier == null
        ? Lbfgs.maximise(objective, full.adopt(order, family, EXTRAS), tolerance)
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

  private double logLikelihood(Solution solution, TreeProblem fitted) {
    RateFamily own = familyOf(solution);
    return new TreeLikelihood(plan, own)
        .value(own.adopt(solution.last().point(), fitted.familyOf(solution), EXTRAS));
  }

  /** Returns the same problem for other calls, some of whose tips are left out. */
  TreeProblem with(TreeData other, BitSet hidden) {
    return new TreeProblem(other, errors, hidden, model, kernels);
  }

  /** Returns the tree and its calls. */
  public TreeData tree() {
    return tree;
  }

  /** Returns the durations and error rates at a solution. */
  public TreeProcess process(Solution solution) {
    return TreeLikelihood.process(
        familyOf(solution).layout(EXTRAS), solution.last().point(), errors);
  }

  /** Returns what the calls say of every node, at a solution. */
  public TreePosterior posterior(Solution solution) {
    return new TreeLikelihood(plan, familyOf(solution)).posterior(solution.last().point());
  }

  /**
   * Hides a fifth of the cells, and scores them given the rest. A hidden 0 doubles a tip's states,
   * so where all states are not affordable a fifth of the tips is hidden instead.
   */
  @Override
  public Split split(int fold, Folds.Use use) {
    TreeProblem training =
        affordsAllStates(tree) ? withoutCells(fold, use) : withoutTips(fold, use);
    return new Split(
        training,
        solution ->
            new double[] {logLikelihood(solution, training) - training.logLikelihood(solution)});
  }

  private TreeProblem withoutCells(int fold, Folds.Use use) {
    int features = tree.features();
    int[] ranks = tipRanks();
    int[] folds = Folds.assign(tree.tips() * features, use);
    TreeData fewer = tree.hiding((tip, feature) -> folds[ranks[tip] * features + feature] == fold);
    return with(fewer, hiddenTips);
  }

  private TreeProblem withoutTips(int fold, Folds.Use use) {
    int[] ranks = tipRanks();
    int[] folds = Folds.assign(tree.tips(), use);
    BitSet hidden = new BitSet();
    for (int node = 0; node < tree.nodes(); node++) {
      hidden.set(node, tree.isTip(node) && folds[ranks[node]] == fold);
    }
    return with(tree, hidden);
  }

  private int[] tipRanks() {
    int[] ranks = new int[tree.nodes()];
    for (int node = 0, rank = 0; node < ranks.length; node++) {
      ranks[node] = tree.isTip(node) ? rank++ : -1;
    }
    return ranks;
  }
}

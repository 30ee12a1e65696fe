package org.accrue.fitter.method;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.accrue.fitter.estimation.CanonicalTree;
import org.accrue.fitter.estimation.TreeProblem;
import org.accrue.fitter.estimation.TreeReplicates;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.likelihood.tree.CallErrors;
import org.accrue.fitter.likelihood.tree.TreePosterior;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Remedy;

/** The tree method: the exact likelihood of a whole tree, with a parametric bootstrap. */
final class WholeTreeFit extends PenalisedFit {
  static final class Definition extends MethodDefinition {
    Definition() {
      super(ModelKind.ORDER_2, true, Control.SHRINKAGE, Control.TIP_ERROR);
    }

    @Override
    Fit fit(TreeData tree, FitOptions options) {
      return of(tree, options);
    }
  }

  private final TreeReplicates replicates;
  private final TreeFit result;
  private final Depths depths;

  private WholeTreeFit(
      TreeProblem problem, CanonicalTree arranged, CallErrors errors, FitOptions options) {
    super(
        problem,
        arranged.places,
        options,
        (errors.possible() ? Remedy.of("%s none, ", Control.TIP_ERROR) : Remedy.of(""))
            .then(Remedy.of("fewer %s or %s refined", Control.FEATURES, Control.METHOD)));
    TreePosterior posterior = problem.posterior(search.solution());
    result = new TreeFit(problem.process(search.solution()), posterior, arranged, errors.fitted());
    depths = Depths.ofTips(posterior.tipDepths());
    replicates = new TreeReplicates(problem, search, options.seed());
  }

  private static WholeTreeFit of(TreeData tree, FitOptions options) {
    Setting tipError = options.tipError();
    boolean hasCalls =
        IntStream.range(0, tree.nodes())
            .anyMatch(
                node -> tree.isTip(node) && tree.calls(node).countUnknown() < tree.features());
    CallErrors errors =
        tipError.auto() && hasCalls && TreeProblem.affordsAllStates(tree)
            ? CallErrors.FITTED
            : new CallErrors(false, tipError.value());
    if (errors.possible() && tree.features() > Cube.MAX_WIDTH) {
      throw new LimitException(
          "Call errors need every state at every node, which limits them to "
              + Cube.MAX_WIDTH
              + " features.",
          Remedy.of("Use %s none, or fewer %s.", Control.TIP_ERROR, Control.FEATURES));
    }
    CanonicalTree arranged = CanonicalTree.of(tree);
    return new WholeTreeFit(
        new TreeProblem(
            arranged.data, errors, new BitSet(), options.model(), Kernels.cubes(options.vectors())),
        arranged,
        errors,
        options);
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
    return inGivenOrder(replicates.replicate(number));
  }

  /** Rates are absolute here, so every effect counts, as do two durations. */
  @Override
  double freeParameters() {
    int features = model().features();
    double rates =
        options.model() == ModelKind.FULL
            ? Math.scalb((double) features, features - 1)
            : model().effects().size();
    return rates + 2 + (result.errorsFitted() ? 2 : 0);
  }
}

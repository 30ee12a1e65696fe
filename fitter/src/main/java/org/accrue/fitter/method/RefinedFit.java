package org.accrue.fitter.method;

import org.accrue.fitter.estimation.CanonicalPairs;
import org.accrue.fitter.estimation.PairProblem;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Remedy;

/** The refined method, whose bootstrap resamples the pairs. */
final class RefinedFit extends PenalisedFit {
  static final class Definition extends MethodDefinition {
    Definition() {
      super(ModelKind.FULL, false, Control.SHRINKAGE, Control.SAMPLING);
    }

    @Override
    Fit fit(Observations data, FitOptions options) {
      CanonicalPairs pairs = new CanonicalPairs(data);
      return new RefinedFit(
          PairProblem.of(
              pairs.data,
              options.model(),
              options.learntDepths(),
              Kernels.cubes(options.vectors())),
          pairs.places,
          options);
    }
  }

  private final PairProblem pairs;

  private RefinedFit(PairProblem pairs, int[] places, FitOptions options) {
    super(
        pairs,
        places,
        options,
        Remedy.of("%s 1 or 2, or fewer %s", Control.MODEL, Control.FEATURES));
    this.pairs = pairs;
  }

  @Override
  public Depths depths() {
    return pairs.depths(search.solution());
  }

  @Override
  public Model replicate(int number) {
    return inGivenOrder(
        search.replicate(pairs.resampled(options.seed(), number), number, new double[0]));
  }

  @Override
  double freeParameters() {
    int features = model().features();
    return options.model().freeParameters(features) + (options.learntDepths() ? 2 * features : 0);
  }
}

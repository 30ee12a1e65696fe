package org.accrue.fitter.method;

import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;

/** The refined method, whose bootstrap resamples the pairs. */
final class RefinedFit extends PenalisedFit {
  private final PairSample pairs;

  RefinedFit(PairSample pairs, FitOptions options) {
    super(pairs, options, "--model 1 or 2, or fewer --features");
    this.pairs = pairs;
  }

  @Override
  public Depths depths() {
    return pairs.depths(solution);
  }

  @Override
  public Model replicate(int number) {
    return refitModel(pairs.resampled(options.seed(), number), number, new double[0]);
  }

  @Override
  double freeParameters() {
    int features = model().features();
    return options.model().freeParameters(features) + (options.learntDepths() ? 2 * features : 0);
  }
}

package org.accrue.fitter.method;

import java.util.List;
import org.accrue.fitter.estimation.PaperSearch;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observations;

/** The published procedure: one long anneal of equation 1, and the same again for a replicate. */
final class PaperFit extends Fit {
  static final class Definition extends MethodDefinition {
    Definition() {
      super(ModelKind.FULL, false);
    }

    @Override
    Fit fit(Observations data, FitOptions options) {
      return new PaperFit(data, options);
    }
  }

  private final PaperSearch search;

  private PaperFit(Observations data, FitOptions options) {
    super(options);
    search = new PaperSearch(data, options.search(), options.vectors(), options.progress());
  }

  @Override
  public Model model() {
    return search.model();
  }

  @Override
  public Depths depths() {
    return Depths.uniform(model().features());
  }

  @Override
  public double logLikelihood() {
    return search.trace().get(search.trace().size() - 1);
  }

  @Override
  public double objective() {
    return logLikelihood();
  }

  @Override
  public List<Trace> trace() {
    return List.of(new Trace("annealing", search.trace()));
  }

  @Override
  public Model replicate(int number) {
    return search.replicate(number);
  }

  @Override
  double bytes() {
    return search.bytes();
  }

  @Override
  double[] heldOut(int fold) {
    return search.heldOut(fold);
  }

  @Override
  double freeParameters() {
    return options.model().freeParameters(model().features());
  }
}

package org.accrue.fitter.summary;

import java.util.List;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;

/** The estimates of a single model. */
public final class ModelEstimates implements Estimates {
  private static final int PATHS = 20;

  private final Pathways pathways;
  private final List<Transition> transitions;
  private final List<Path> paths;

  /** Summarises a model. */
  public ModelEstimates(Model model) {
    pathways = Pathways.of(model);
    transitions = pathways.transitions();
    paths = pathways.paths(PATHS);
  }

  /** Returns the summaries behind the estimates. */
  public Pathways pathways() {
    return pathways;
  }

  @Override
  public int features() {
    return pathways.model().features();
  }

  @Override
  public double step(int feature, int step) {
    return pathways.step(feature, step);
  }

  @Override
  public double precedence(int first, int second) {
    return pathways.precedence(first, second);
  }

  @Override
  public List<Transition> transitions() {
    return transitions;
  }

  @Override
  public double fluxThreshold() {
    return pathways.fluxThreshold();
  }

  @Override
  public List<Path> paths() {
    return paths;
  }

  @Override
  public List<Model.Effect> effects() {
    return pathways.model().kind() == ModelKind.FULL ? List.of() : pathways.model().effects();
  }

  @Override
  public int walks() {
    return pathways.walks();
  }
}

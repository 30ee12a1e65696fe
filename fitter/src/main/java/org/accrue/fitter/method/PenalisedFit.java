package org.accrue.fitter.method;

import java.util.List;
import java.util.Optional;
import org.accrue.fitter.estimation.PenalisedSearch;
import org.accrue.fitter.estimation.Problem;
import org.accrue.fitter.estimation.SearchRecord;
import org.accrue.fitter.estimation.Strengths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.runtime.Remedy;

/** A penalised search as a {@link Fit}, which the refined and the tree method share. */
abstract class PenalisedFit extends Fit {
  final PenalisedSearch search;

  private final int[] places;
  private final Model model;

  /** Takes a problem whose features were rearranged, and the place there of each of the user's. */
  PenalisedFit(Problem problem, int[] places, FitOptions options, Remedy smaller) {
    super(options);
    this.places = places;
    search = new PenalisedSearch(problem, options.search(), smaller);
    model = inGivenOrder(search.model());
  }

  final Model inGivenOrder(Model found) {
    return found.rearranged(places);
  }

  @Override
  final double[] heldOut(int fold) {
    return search.heldOut(fold);
  }

  @Override
  public final Model model() {
    return model;
  }

  @Override
  public final double logLikelihood() {
    return search.logLikelihood();
  }

  @Override
  public final double objective() {
    return search.solution().last().value();
  }

  @Override
  public final List<Trace> trace() {
    return search.record().stages().entrySet().stream()
        .map(stage -> new Trace(stage.getKey(), List.copyOf(stage.getValue())))
        .toList();
  }

  @Override
  public final Optional<Convergence> convergence() {
    SearchRecord record = search.record();
    List<Convergence.Start> starts =
        record.ends().stream()
            .map(end -> new Convergence.Start(end.objective(), end.converged(), end.disagreement()))
            .toList();
    return Optional.of(
        new Convergence(record.tolerance(), record.gradient(), record.iterations(), starts));
  }

  @Override
  public final Optional<Shrinkage> shrinkage() {
    Strengths chosen = search.strengths();
    return options.shrinkage().isNone()
        ? Optional.empty()
        : Optional.of(
            new Shrinkage(
                chosen.interactions(),
                chosen.full(),
                trials(chosen.interactionTrials()),
                trials(chosen.fullTrials())));
  }

  private static List<Shrinkage.Trial> trials(List<Strengths.Trial> trials) {
    return trials.stream()
        .map(trial -> new Shrinkage.Trial(trial.strength(), trial.heldOut()))
        .toList();
  }

  @Override
  final double bytes() {
    return search.bytes();
  }
}

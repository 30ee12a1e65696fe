package org.accrue.fitter.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.search.Climb;
import org.accrue.fitter.search.Lbfgs;
import org.accrue.fitter.search.Penalised;

/**
 * Finds the features that were taken never to be lost, and are. Each is fitted alone by {@link
 * TwoStateModel}, and named if losses make its calls more than 20 L times as likely, for L
 * features.
 */
public final class LossScreen {
  /** Losses that save fewer changes than this cannot pass the test, and need no fit. */
  private static final int LEAST_SAVING = 2;

  private static final double TOLERANCE = 0.05;

  /** Weak normal priors keep the parameters finite: their strengths, and then their centres. */
  private static final double[] RIDGE = {0.01, 0.01, 0.05, 0.1, 0.1, 0.3, 0.3};

  private static final double[] CENTRE = {-4, -3, -4, 0, 0, -4, -4};

  private final Forest forest;
  private final HistoryModel model;
  private final int feature;

  private LossScreen(Forest forest, HistoryModel model, int feature) {
    this.forest = forest;
    this.model = model;
    this.feature = feature;
  }

  /** Tests the features that a model does not let be lost. Without a tree, nothing shows a loss. */
  public static Optional<Finding.Lost> of(Forest forest, HistoryModel model, Workers workers) {
    List<Boolean> named =
        workers.map(
            "Looking for losses",
            forest.features(),
            feature ->
                forest.isTree()
                    && !model.reversible().contains(feature)
                    && new LossScreen(forest, model, feature).isLost());
    List<Integer> lost = IntStream.range(0, named.size()).filter(named::get).boxed().toList();
    return lost.isEmpty() ? Optional.empty() : Optional.of(new Finding.Lost(lost));
  }

  private boolean isLost() {
    int fewest = Parsimony.fewestChanges(forest, forest.calls[feature]);
    if (forest.fewestGains(feature) - fewest < LEAST_SAVING) {
      return false;
    }
    double needed = Math.log(20.0 * forest.features());
    double[] start = CENTRE.clone();
    start[TwoStateModel.GAIN] = Math.log((double) fewest / forest.nodes());
    Climb kept = climb(start, false, false);
    Climb lost = climb(start, true, false);
    if (!(lost.value() - kept.value() > needed)) {
      return false;
    }
    double never = Math.max(kept.value(), shifted(kept, false));
    return lost.value() - never > needed || shifted(lost, true) - never > needed;
  }

  /**
   * Returns the better of two fits in which clades differ: with some faster, and with some slower.
   */
  private double shifted(Climb plain, boolean losses) {
    double best = Double.NEGATIVE_INFINITY;
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] start = plain.point();
      start[TwoStateModel.FACTOR] = 3 * sign;
      start[TwoStateModel.GAIN] -= sign;
      best = Math.max(best, climb(start, losses, true).value());
    }
    return best;
  }

  private Climb climb(double[] start, boolean losses, boolean shifts) {
    int[] free =
        IntStream.range(0, TwoStateModel.PARAMETERS)
            .filter(
                at ->
                    switch (at) {
                      case TwoStateModel.LOSS -> losses;
                      case TwoStateModel.SHIFT, TwoStateModel.FACTOR -> shifts;
                      case TwoStateModel.FALSE_POSITIVE, TwoStateModel.FALSE_NEGATIVE ->
                          model.errors() != HistoryModel.Errors.GIVEN;
                      default -> true;
                    })
            .toArray();
    return Lbfgs.maximise(
        new Penalised(new TwoStateModel(forest, feature, model, free), RIDGE, CENTRE),
        start,
        TOLERANCE);
  }
}

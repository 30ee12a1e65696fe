package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.StagedFolder;

/** The tables of a posterior that have a row for each feature, as listed in docs/outputs.md. */
public final class RateTables {
  private final List<String> features;
  private final Posterior posterior;
  private final StagedFolder folder;

  public RateTables(List<String> features, Posterior posterior, StagedFolder folder) {
    this.features = features;
    this.posterior = posterior;
    this.folder = folder;
  }

  /** Stages the tables. The unit of time is empty if the tree is not dated. */
  public void write(String unit) throws IOException {
    table(
        "gains.tsv",
        "gains low high losses losses_low losses_high",
        feature -> means(feature, Draw.OfFeature.GAINS, Draw.OfFeature.LOSSES));
    table(
        "rates.tsv",
        "gain gain_low gain_high loss loss_low loss_high unit",
        feature ->
            means(feature, Draw.OfFeature.GAIN_RATE, Draw.OfFeature.LOSS_RATE)
                .add("per " + (unit.isEmpty() ? "unit of branch length" : unit)));
    table(
        "errors.tsv",
        "false_positive false_positive_low false_positive_high false_negative false_negative_low false_negative_high",
        feature -> means(feature, Draw.OfFeature.FALSE_POSITIVE, Draw.OfFeature.FALSE_NEGATIVE));
    if (!unit.isEmpty()) {
      table(
          "times.tsv",
          "wait wait_low wait_high kept kept_low kept_high first_gain first_gain_low first_gain_high before_root arose unit",
          feature -> times(feature).add(unit));
    }
  }

  private void table(String name, String columns, IntFunction<Cells> rows) throws IOException {
    try (TsvWriter table = folder.table(name, ("feature " + columns).split(" ", -1))) {
      for (int feature = 0; feature < features.size(); feature++) {
        table.row(rows.apply(feature).list());
      }
    }
  }

  private Cells means(int feature, Draw.OfFeature one, Draw.OfFeature other) {
    return new Cells(features.get(feature))
        .add(posterior.of(draw -> draw.get(one, feature)))
        .add(posterior.of(draw -> draw.get(other, feature)));
  }

  private Cells times(int feature) {
    ToDoubleFunction<Draw> first = draw -> draw.get(Draw.OfFeature.FIRST_GAIN, feature);
    double arose = posterior.of(draw -> Double.isNaN(first.applyAsDouble(draw)) ? 0 : 1).mean();
    return new Cells(features.get(feature))
        .add(posterior.median(draw -> 1 / draw.get(Draw.OfFeature.GAIN_RATE, feature)))
        .add(posterior.median(draw -> 1 / draw.get(Draw.OfFeature.LOSS_RATE, feature)))
        // A date would rest on the few histories in which it arose unseen.
        .add(posterior.median(arose < 0.5 ? unused -> Double.NaN : first))
        .add(posterior.of(draw -> Double.isInfinite(first.applyAsDouble(draw)) ? 1 : 0).mean())
        .add(arose);
  }
}

package org.accrue.pipeline.report.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.Labels;

/** The rows of {@code groups.tsv}: how each group's rates differ from those of the commonest. */
public final class Groups {
  /**
   * What a group multiplies a feature's rate by, and the probability that it changes it that way.
   */
  public record Effect(
      String group, int feature, Estimate factor, double probability, boolean firm) {}

  /** The effects, surest first; none if the run had no groups. */
  public final List<Effect> effects = new ArrayList<>();

  public final String reference;

  public Groups(ResultFolder results) throws IOException {
    List<String> names = results.summary().groupNames();
    reference = names.isEmpty() ? "" : Labels.isolate(names.get(0));
    if (names.isEmpty()) {
      return;
    }
    int rows =
        results.read(
            "groups.tsv",
            row ->
                effects.add(
                    new Effect(
                        Labels.isolate(row.text("group")),
                        row.feature("feature"),
                        row.estimate(row.finite("effect"), "").exp(),
                        row.probability("probability"),
                        Firmness.isFirmLink(row.probability("probability"), row.number("rhat")))));
    results.expectRows("groups.tsv", rows, (names.size() - 1L) * results.features());
    effects.sort(Comparator.comparingDouble(effect -> -effect.probability));
  }
}

package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.accrue.fitter.method.Comparison;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.Trace;
import org.accrue.fitter.method.TreeFit;
import org.accrue.fitter.resampling.Bootstrap;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.StagedFolder;

/** Writes the tables that record a search, as listed in docs/outputs.md. */
public final class FitFiles {
  private FitFiles() {}

  /** Stages {@code bootstrap.tsv}: how likely each replicate makes each feature to come first. */
  public static void writeFirstSteps(
      List<String> features, Bootstrap bootstrap, StagedFolder folder) throws IOException {
    try (TsvWriter table = folder.table("bootstrap.tsv", "replicate", "feature", "first_step")) {
      for (int feature = 0; feature < features.size(); feature++) {
        double[] values = bootstrap.steps(feature, 0);
        for (int replicate = 0; replicate < values.length; replicate++) {
          table.row(replicate + 1, features.get(feature), Numbers.rounded(values[replicate]));
        }
      }
    }
  }

  /** Stages {@code gains.tsv}. */
  public static void writeGains(List<String> features, TreeFit fit, StagedFolder folder)
      throws IOException {
    try (TsvWriter table = folder.table("gains.tsv", "feature", "gains")) {
      for (int feature = 0; feature < features.size(); feature++) {
        table.row(features.get(feature), Numbers.rounded(fit.gains(feature)));
      }
    }
  }

  /** Stages {@code trace.tsv}. */
  public static void writeTrace(Fit fit, StagedFolder folder) throws IOException {
    try (TsvWriter table = folder.table("trace.tsv", "step", "objective", "stage")) {
      int step = 0;
      for (Trace trace : fit.trace()) {
        for (double objective : trace.objectives()) {
          table.row(++step, Numbers.precise(objective), trace.stage());
        }
      }
    }
  }

  /** Writes a comparison of models as a table, and leaves the writer open. */
  public static void writeComparison(List<Comparison.Row> rows, Writer writer) throws IOException {
    TsvWriter table =
        new TsvWriter(
            writer,
            List.of(
                "rank",
                "model",
                "held_out",
                "difference",
                "standard_error",
                "log_likelihood",
                "parameters",
                "aic",
                "recommended"));
    for (int rank = 0; rank < rows.size(); rank++) {
      Comparison.Row row = rows.get(rank);
      table.row(
          rank + 1,
          row.model().label(),
          Numbers.format(row.heldOut(), 7),
          Numbers.format(row.difference(), 4),
          Numbers.format(row.standardError(), 3),
          Numbers.format(row.logLikelihood(), 7),
          Numbers.precise(row.parameters()),
          Numbers.format(row.aic().orElse(Double.NaN), 7),
          row.recommended() ? "yes" : "no");
    }
  }
}

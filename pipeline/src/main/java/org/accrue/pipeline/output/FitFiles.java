package org.accrue.pipeline.output;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Supplier;
import org.accrue.fitter.method.Comparison;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.Trace;
import org.accrue.fitter.resampling.Bootstrap;

/** Writes the files and summary keys of a fit, as listed in docs/outputs.md. */
public final class FitFiles {
  /** Climbs to one optimum stop a little apart, by far less than this in any precedence. */
  public static final double SAME_OPTIMUM = 0.001;

  /** With fewer replicates, an interval is just their range and covers less than 95%. */
  public static final int ENOUGH_REPLICATES = 39;

  private FitFiles() {}

  /**
   * Runs a share of the bootstrap and stages the results. A partial share gets no intervals, but
   * what {@link Merge} needs to make them; one without replicate 0 gets nothing else.
   *
   * @param data gives the {@link Fingerprint} of the data, which only a partial share records
   */
  static PathwayTables write(
      Fit fit,
      List<String> features,
      Share share,
      Supplier<String> data,
      OutputFolder folder,
      Summary summary)
      throws IOException {
    PathwayTables tables = new PathwayTables(features, fit.model());
    FitSummary.add(fit, tables.pathways(), summary);
    Bootstrap bootstrap =
        share.last() == 0
            ? null
            : Bootstrap.run(fit, tables.transitions(), Math.max(1, share.first()), share.last());
    if (share.first() == 0) {
      tables.write(folder, share.partial() ? null : bootstrap);
      writeTrace(fit, folder);
      try (Writer writer = folder.writer(SavedModel.FILE)) {
        new SavedModel(features, fit.model(), fit.depths()).write(writer);
      }
    }
    summary.options().addProperty("bootstrap", share.replicates());
    if (share.partial()) {
      if (bootstrap != null) {
        ReplicateFile.write(bootstrap.replicates(), folder.file(ReplicateFile.NAME));
      }
      JsonObject json = new JsonObject();
      json.addProperty("replicates", share.replicates());
      json.addProperty("first", share.first());
      json.addProperty("last", share.last());
      json.addProperty("data", data.get());
      json.add("options", FitSummary.options(fit.options()));
      json.addProperty("fit", Fingerprint.of(fit.model()));
      summary.json().add("share", json);
    } else {
      recordBootstrap(share.replicates(), summary);
    }
    return tables;
  }

  static void recordBootstrap(int replicates, Summary summary) {
    if (replicates > 0) {
      JsonObject json = new JsonObject();
      json.addProperty("replicates", replicates);
      summary.json().add("bootstrap", json);
    }
  }

  private static void writeTrace(Fit fit, OutputFolder folder) throws IOException {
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

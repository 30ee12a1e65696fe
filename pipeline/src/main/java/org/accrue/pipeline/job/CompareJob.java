package org.accrue.pipeline.job;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.fitter.method.Comparison;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.JobInput;
import org.accrue.pipeline.job.step.FitData;
import org.accrue.pipeline.job.step.FitResults;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.results.summary.Replicates;
import org.accrue.pipeline.results.tables.FitFiles;

/** {@code accrue compare}: ranks models by five-fold held-out likelihood. */
public final class CompareJob {
  /**
   * The ranking.
   *
   * @param rows each model that could be fitted, best first
   * @param recommended the fit of the simplest model that predicts about as well as the best
   */
  public record Result(List<Comparison.Row> rows, Fit recommended) {
    /** Writes the rows as {@code comparison.tsv} has them, and leaves the writer open. */
    public void writeTable(Writer writer) throws IOException {
      FitFiles.writeComparison(rows, writer);
    }
  }

  private final JobInput input;
  private final FitOptions options;
  private final List<ModelKind> kinds;

  /**
   * Takes at least five observations, how to fit them, and the models. A model that is too large is
   * left out with a warning, unless all are.
   *
   * @throws IllegalArgumentException if there is no model
   */
  public CompareJob(JobInput input, FitOptions options, List<ModelKind> models) {
    checkArgument(!models.isEmpty(), "there is no model to compare");
    this.input = input;
    this.options = options;
    kinds = models.stream().distinct().toList();
  }

  /** Compares the models, and writes nothing. */
  public Result run(Consumer<Notice> notices) {
    FitData data = FitData.read(input, options.method(), notices);
    Result result = compare(data, notices);
    data.warnings(result.recommended, 0).forEach(notices);
    return result;
  }

  /** Compares the models, and writes the ranking with the fit of the recommended one. */
  public Result run(Destination out, Consumer<Notice> notices) throws IOException {
    try (Recording run = new Recording(out, input.paths(), notices)) {
      FitData data = FitData.read(input, options.method(), run);
      data.write(run.folder, run.summary);
      Result result = compare(data, run);
      FitResults.stage(data, result.recommended, Replicates.whole(0), run.folder, run.summary, run);
      try (Writer writer = run.folder.writer("comparison.tsv")) {
        result.writeTable(writer);
      }
      run.commit();
      return result;
    }
  }

  private Result compare(FitData data, Consumer<Notice> notices) {
    if (data.samples().size() < 5) {
      throw new InputException(
          "Five folds need five observations, and there are " + data.samples().size() + ".",
          "Use 'accrue run' or 'accrue fit' with --model 1.");
    }
    Map<ModelKind, Fit> fits = new LinkedHashMap<>();
    for (ModelKind kind : kinds) {
      try {
        Fit fit = data.fit(options.withModel(kind));
        if (fit.convergence().filter(convergence -> !convergence.converged()).isPresent()) {
          notices.accept(
              new Notice(
                  Notice.Kind.UNSETTLED_SEARCH,
                  "Model " + kind.label() + " did not converge, so its place is doubtful."));
        }
        fits.put(kind, fit);
      } catch (LimitException e) {
        if (fits.isEmpty() && kind == kinds.get(kinds.size() - 1)) {
          throw e;
        }
        notices.accept(
            new Notice(
                Notice.Kind.MODEL_LEFT_OUT,
                "Model " + kind.label() + " is left out. " + Limits.explain(e)));
      }
    }
    List<Comparison.Row> rows = Comparison.of(List.copyOf(fits.values()));
    ModelKind chosen =
        rows.stream().filter(Comparison.Row::recommended).findFirst().orElseThrow().model();
    return new Result(rows, requireNonNull(fits.get(chosen)));
  }
}

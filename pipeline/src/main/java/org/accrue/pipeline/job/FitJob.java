package org.accrue.pipeline.job;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.summary.Estimates;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.JobInput;
import org.accrue.pipeline.job.step.FitData;
import org.accrue.pipeline.job.step.FitResults;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.results.summary.Replicates;

/** {@code accrue run} and {@code accrue fit}: fits one model, with or without a bootstrap. */
public final class FitJob {
  /**
   * What was found.
   *
   * @param fit the fit
   * @param order what its model says of the order
   * @param dataset the tree and tables as they were used, unless the input was pairs
   * @param observations the number of pairs, or of tips for a whole tree
   */
  public record Result(Fit fit, NamedOrder order, Optional<Dataset> dataset, int observations) {}

  private final JobInput input;
  private final FitOptions options;
  private Replicates replicates = Replicates.whole(0);

  /** Takes the data, and how to fit them. A method that uses a whole tree refuses pairs. */
  public FitJob(JobInput input, FitOptions options) {
    this.input = input;
    this.options = options;
  }

  /**
   * Adds a bootstrap, for intervals; 0 is none.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  @CanIgnoreReturnValue
  public FitJob bootstrap(int total) {
    replicates = Replicates.whole(total);
    return this;
  }

  /**
   * Makes only some replicates of a bootstrap, for {@link MergeJob}. Replicate 0 is the main fit.
   * Such a folder has no report.
   *
   * @throws IllegalArgumentException if the range is empty or reaches outside 0 to {@code total}
   */
  @CanIgnoreReturnValue
  public FitJob share(int total, int first, int last) {
    replicates = new Replicates(total, first, last, true);
    return this;
  }

  /** Fits, and writes the folder. */
  public Result run(Destination out, Consumer<Notice> notices) throws IOException {
    try (Recording run = new Recording(out, input.paths(), notices)) {
      FitData data = FitData.read(input, options.method(), run);
      data.write(run.folder, run.summary);
      Fit fit = data.fit(options);
      Estimates estimates = FitResults.stage(data, fit, replicates, run.folder, run.summary, run);
      run.commit();
      return new Result(
          fit, new NamedOrder(run.summary, estimates), data.dataset(), data.samples().size());
    }
  }
}

package org.accrue.pipeline.cli.option;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.model.ModelKind;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.job.FitJob;
import org.accrue.pipeline.job.io.JobInput;
import org.accrue.pipeline.results.summary.Replicates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that fit one model and may bootstrap it. */
public final class ModelOptions {
  private static final int MAX_REPLICATES = 1_000_000;

  @Mixin final MethodOptions method = new MethodOptions();

  @Option(
      names = "--model",
      order = 6,
      paramLabel = "F|1|2|3|4",
      description =
          "1: each feature has its own rate. 2 to 4: so many features interact at once. F: every state is free. Default: F, and 2 for --method tree.")
  @Nullable String model;

  @Option(
      names = "--bootstrap",
      order = 7,
      paramLabel = "N",
      description = "The number of bootstrap replicates, for 95%% intervals. Default: 0.")
  int bootstrap;

  @Option(
      names = "--replicates",
      order = 8,
      paramLabel = "A-B",
      description = "Make only this share of the bootstrap, for 'accrue merge'. 0 is the main fit.")
  @Nullable String replicates;

  public FitOptions options(Console console) throws InterruptedException {
    FitOptions options = method.options(console);
    if (model != null) {
      options = options.withModel(MethodOptions.model(model));
    }
    if (options.model() == ModelKind.ORDER_1 && options.shrinkage().value() > 0) {
      throw new InputException(
          "--shrinkage with a number does not apply to --model 1, which has no interactions.",
          "Leave it out.");
    }
    return options;
  }

  /** Returns the job that fits an input with these options. */
  public FitJob job(JobInput input, FitOptions options) {
    Replicates share = share();
    FitJob job = new FitJob(input, options);
    return share.partial()
        ? job.share(share.total(), share.first(), share.last())
        : job.bootstrap(share.total());
  }

  public static int checkedBootstrap(int replicates) {
    if (replicates < 0 || replicates > MAX_REPLICATES) {
      throw new InputException(
          "--bootstrap is " + replicates + ".", "Give a number from 0 to " + MAX_REPLICATES + ".");
    }
    return replicates;
  }

  public Replicates share() {
    int whole = checkedBootstrap(bootstrap);
    if (replicates == null) {
      return Replicates.whole(whole);
    }
    Matcher range = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?").matcher(replicates);
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first <= last && last <= whole) {
        return new Replicates(whole, first, last, true);
      }
    }
    throw new InputException(
        "--replicates " + Wording.quote(replicates) + " is not a range within 0-" + whole + ".",
        "Give the size of the whole bootstrap too, as in --bootstrap 100 --replicates 1-25.");
  }
}

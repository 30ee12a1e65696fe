package org.accrue.pipeline.job;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.method.Setting;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.posterior.Sampler;
import org.accrue.fitter.posterior.Schedule;
import org.accrue.fitter.runtime.Progress;
import org.accrue.pipeline.format.Ranges;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.job.step.HistoryData;
import org.accrue.pipeline.job.step.PosteriorResults;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.results.shards.ChainFile;
import org.accrue.pipeline.results.shards.Checkpoint;
import org.accrue.pipeline.results.summary.ChainShareRecord;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.jspecify.annotations.Nullable;

/**
 * {@code accrue infer}: samples whole histories, for the order and the links with their intervals.
 * Each setter is the command's option of that name, and refuses a value out of range.
 */
public final class InferJob {
  /** Which rates of wrong calls are inferred. */
  public enum TipError {
    /** A false-positive and a false-negative rate that all features share. */
    SHARED,
    /** Two such rates for each feature. */
    EACH
  }

  private static final int MOST_CHAINS = 1000;

  private final TableInput input;
  private int chains = 4;
  private @Nullable Integer sweeps;
  private int first;
  private int last;
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private HistoryModel.Errors errors;
  private double givenError;
  private boolean interactions = true;
  private boolean fastLineages = true;
  private boolean resume;
  private Progress progress = Progress.NONE;

  /** Takes the data. With a tree wrong calls are allowed for, and without one they are not. */
  public InferJob(TableInput input) {
    this.input = input;
    errors = input.tree() == null ? HistoryModel.Errors.GIVEN : HistoryModel.Errors.SHARED;
  }

  /** Sets the number of chains, from 1 to 1,000; 4 by default. */
  @CanIgnoreReturnValue
  public InferJob chains(int count) {
    chains = (int) Ranges.within("--chains", count, 1, MOST_CHAINS);
    return this;
  }

  /** Sets the sweeps of each chain, from 20. By default chains run until the results settle. */
  @CanIgnoreReturnValue
  public InferJob sweeps(int count) {
    sweeps = (int) Ranges.within("--sweeps", count, Schedule.FEWEST_SWEEPS, 1e9);
    return this;
  }

  /** Runs only some chains, counted from 1, for {@link MergeJob}. It needs {@link #sweeps}. */
  @CanIgnoreReturnValue
  public InferJob onlyChains(int from, int to) {
    first = (int) Ranges.within("The start of --only-chains", from, 1, MOST_CHAINS);
    last = (int) Ranges.within("The end of --only-chains", to, from, MOST_CHAINS);
    return this;
  }

  /** Sets the seed; 1 by default. */
  @CanIgnoreReturnValue
  public InferJob seed(long value) {
    seed = value;
    return this;
  }

  /** Sets the most threads to use. No result depends on it. */
  @CanIgnoreReturnValue
  public InferJob threads(int count) {
    threads = (int) Ranges.within("--threads", count, 1, Integer.MAX_VALUE);
    return this;
  }

  /** Infers the rates of wrong calls. */
  @CanIgnoreReturnValue
  public InferJob tipError(TipError which) {
    errors = which == TipError.EACH ? HistoryModel.Errors.EACH : HistoryModel.Errors.SHARED;
    givenError = 0;
    return this;
  }

  /** Sets the chance that a call is wrong, from 0 to below a half. */
  @CanIgnoreReturnValue
  public InferJob tipError(double chance) {
    if (!(chance >= 0 && chance < 0.5)) {
      throw new InputException(
          "--tip-error is " + chance + ".", "Give a chance from 0 to below 0.5.");
    }
    errors = HistoryModel.Errors.GIVEN;
    givenError = chance;
    return this;
  }

  /** Sets whether features may change each other's rates, as they may by default. */
  @CanIgnoreReturnValue
  public InferJob interactions(boolean allowed) {
    interactions = allowed;
    return this;
  }

  /** Sets whether some lineages of a tree may gain everything faster, as they may by default. */
  @CanIgnoreReturnValue
  public InferJob fastLineages(boolean allowed) {
    fastLineages = allowed;
    return this;
  }

  /** Goes on from the folder's checkpoint, if it has one, to the results of an unbroken run. */
  @CanIgnoreReturnValue
  public InferJob resume(boolean fromCheckpoint) {
    resume = fromCheckpoint;
    return this;
  }

  /** Sets who hears of progress. */
  @CanIgnoreReturnValue
  public InferJob progress(Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Samples, and writes the folder. If it is stopped, the folder keeps a checkpoint.
   *
   * @return what was found, with its {@link NamedOrder#inference}; empty for a share of the chains
   */
  public Optional<NamedOrder> run(Destination out, Consumer<Notice> notices) throws IOException {
    checkShare();
    try (Recording run = new Recording(out, input.paths(), notices)) {
      HistoryData data = new HistoryData(input, run);
      Forest forest = data.forest;
      HistoryModel model =
          new HistoryModel(
              interactions,
              fastLineages && forest.isTree(),
              errors,
              givenError,
              Set.of(),
              Priors.DEFAULT);
      Schedule schedule = sweeps == null ? Schedule.automatic(forest) : Schedule.fixed(sweeps);
      Sampler sampler =
          new Sampler(
              forest,
              model,
              schedule,
              seed,
              Math.max(1, first),
              first > 0 ? last : chains,
              threads,
              progress);
      Map<String, Object> options = describe(model);
      Checkpoint checkpoint =
          new Checkpoint(
              out.folder(),
              String.join(
                  " ",
                  RunSummary.version(),
                  data.fingerprint(),
                  options + " " + schedule,
                  first + "-" + last));
      takeUp(checkpoint, sampler, out, run);
      data.write(run);
      run.summary.addOptions(options);
      while (sampler.advance()) {
        checkpoint.offer(sampler, run.folder);
      }

      ChainFile finished = data.with(sampler.records(), schedule.warmUp());
      Posterior posterior = first > 0 ? null : sampler.posterior();
      if (posterior == null) {
        finished.stage(run.folder);
        run.summary.put(
            Keys.CHAIN_SHARE,
            new ChainShareRecord(chains, first, last, data.fingerprint(), Json.values(options)));
      } else {
        PosteriorResults.stage(finished, posterior, run);
      }
      run.commit();
      checkpoint.delete();
      return Optional.ofNullable(posterior).map(found -> new NamedOrder(run.summary, found));
    }
  }

  private void checkShare() {
    if (first > 0 && sweeps == null) {
      throw new InputException(
          "--only-chains needs a number of --sweeps, since a share cannot tell when all the chains have settled.",
          "Give one, such as --sweeps 5000.");
    }
    if (last > chains) {
      throw new InputException(
          "--only-chains goes up to " + last + ", and there are " + chains + " chains.",
          "Give the number of all the chains with --chains.");
    }
  }

  private void takeUp(
      Checkpoint checkpoint, Sampler sampler, Destination out, Consumer<Notice> notices) {
    if (checkpoint.exists() && resume) {
      checkpoint.restore(sampler);
      notices.accept(
          new Notice(Notice.Kind.UNDERSTOOD, "Going on from sweep " + sampler.sweeps() + "."));
    } else if (checkpoint.exists() && !out.overwrite()) {
      throw new InputException(
          out.folder().toString(),
          "The folder holds the checkpoint of an unfinished run.",
          "Give --resume to go on from it, or --overwrite to start again.");
    } else if (resume) {
      notices.accept(
          new Notice(
              Notice.Kind.UNDERSTOOD,
              "There is no checkpoint, so the run starts from the beginning."));
    }
  }

  /** Returns the options on which the numbers depend, by their names in {@code summary.json}. */
  private Map<String, Object> describe(HistoryModel model) {
    Map<String, Object> set = new LinkedHashMap<>();
    set.put("method", "infer");
    set.put("seed", seed);
    set.put("chains", chains);
    set.put("sweeps", sweeps == null ? "auto" : sweeps.toString());
    set.put(
        "tipError",
        errors == HistoryModel.Errors.GIVEN
            ? Setting.of(givenError).toString()
            : errors.name().toLowerCase(Locale.ROOT));
    set.put("interactions", model.interactions() ? "auto" : "none");
    set.put("fastLineages", model.fastLineages() ? "auto" : "none");
    return set;
  }
}

package org.accrue.pipeline.job;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.posterior.Sampler;
import org.accrue.fitter.posterior.Schedule;
import org.accrue.fitter.posterior.TreeSampler;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Workers;
import org.accrue.pipeline.format.Ranges;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.job.step.HistoryData;
import org.accrue.pipeline.job.step.InferSettings;
import org.accrue.pipeline.job.step.PosteriorResults;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.job.step.TimeUnits;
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
  private static final int MOST_TREES = 1000;

  private final TableInput input;
  private final InferSettings settings = new InferSettings();
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean resume;
  private @Nullable Path checkpoints;
  private Progress progress = Progress.NONE;

  /** Takes the data. With a tree wrong calls are allowed for, and without one they are not. */
  public InferJob(TableInput input) {
    this.input = input;
    settings.errors = input.tree() == null ? HistoryModel.Errors.GIVEN : HistoryModel.Errors.SHARED;
  }

  /** Sets the number of chains, from 1 to 1,000; 4 by default. */
  @CanIgnoreReturnValue
  public InferJob chains(int count) {
    settings.chains = (int) Ranges.within("--chains", count, 1, MOST_CHAINS);
    return this;
  }

  /** Sets the sweeps of each chain, from 20. By default chains run until the results settle. */
  @CanIgnoreReturnValue
  public InferJob sweeps(int count) {
    settings.sweeps = (int) Ranges.within("--sweeps", count, Schedule.FEWEST_SWEEPS, 1e9);
    return this;
  }

  /**
   * Runs only some chains, counted from 1, for {@link MergeJob}. Fewer than all need {@link
   * #sweeps}.
   */
  @CanIgnoreReturnValue
  public InferJob onlyChains(int from, int to) {
    settings.onlyChains = range("--only-chains", from, to, MOST_CHAINS);
    return this;
  }

  private static InferSettings.Range range(String option, int from, int to, int most) {
    return new InferSettings.Range(
        (int) Ranges.within("The start of " + option, from, 1, most),
        (int) Ranges.within("The end of " + option, to, from, most));
  }

  /** Sets the seed; 1 by default. */
  @CanIgnoreReturnValue
  public InferJob seed(long value) {
    settings.seed = value;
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
    settings.errors =
        which == TipError.EACH ? HistoryModel.Errors.EACH : HistoryModel.Errors.SHARED;
    settings.givenError = 0;
    return this;
  }

  /** Sets the chance that a call is wrong, from 0 to below a half. */
  @CanIgnoreReturnValue
  public InferJob tipError(double chance) {
    if (!(chance >= 0 && chance < 0.5)) {
      throw new InputException(
          "--tip-error is " + chance + ".", "Give a chance from 0 to below 0.5.");
    }
    settings.errors = HistoryModel.Errors.GIVEN;
    settings.givenError = chance;
    return this;
  }

  /** Sets whether features may change each other's rates, as they may by default. */
  @CanIgnoreReturnValue
  public InferJob interactions(boolean allowed) {
    settings.interactions = allowed;
    return this;
  }

  /** Sets whether some lineages of a tree may gain everything faster, as they may by default. */
  @CanIgnoreReturnValue
  public InferJob fastLineages(boolean allowed) {
    settings.fastLineages = allowed;
    return this;
  }

  /** Lets features be lost again: those with these names, or with {@code all} every one. */
  @CanIgnoreReturnValue
  public InferJob reversible(List<String> features) {
    settings.reversible = List.copyOf(features);
    return this;
  }

  /** Takes the tree's lengths as times, in a unit such as {@code year}. */
  @CanIgnoreReturnValue
  public InferJob timeUnit(String name) {
    settings.timeUnit = TimeUnits.checked(name);
    return this;
  }

  /** Compares the groups in a column of a table. */
  @CanIgnoreReturnValue
  public InferJob group(String column) {
    settings.group = column;
    return this;
  }

  /** Pools so many trees, from 1 to 1,000, evenly spaced through a Newick or Nexus file. */
  @CanIgnoreReturnValue
  public InferJob trees(int count) {
    settings.trees = (int) Ranges.within("--trees", count, 1, MOST_TREES);
    return this;
  }

  /** Passes over the first trees of such a file: a share of them below 1, or a whole number. */
  @CanIgnoreReturnValue
  public InferJob burnIn(double shareOrCount) {
    if (!(shareOrCount >= 0 && (shareOrCount < 1 || shareOrCount % 1 == 0))) {
      throw new InputException(
          "--burn-in is " + shareOrCount + ".",
          "Give a share of the trees, such as 0.1, or a whole number of them.");
    }
    settings.burnIn = shareOrCount;
    return this;
  }

  /** Runs only some of the {@link #trees}, counted from 1, for {@link MergeJob}. */
  @CanIgnoreReturnValue
  public InferJob onlyTrees(int from, int to) {
    settings.onlyTrees = range("--only-trees", from, to, MOST_TREES);
    return this;
  }

  /** Goes on from the folder's checkpoint, if it has one, to the results of an unbroken run. */
  @CanIgnoreReturnValue
  public InferJob resume(boolean fromCheckpoint) {
    resume = fromCheckpoint;
    return this;
  }

  /**
   * Keeps the checkpoint in a folder that many runs may share, under a name that the data and the
   * options decide. A run that finds its own there goes on from it.
   */
  @CanIgnoreReturnValue
  public InferJob checkpoints(Path folder) {
    checkpoints = folder;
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
   *     or trees
   */
  public Optional<NamedOrder> run(Destination out, Consumer<Notice> notices) throws IOException {
    settings.check(input);
    try (Recording run = new Recording(out, input.paths(), notices)) {
      HistoryData data = new HistoryData(input, settings, run);
      HistoryModel model = settings.model(data.features(), data.forest.isTree());
      Schedule schedule = settings.schedule(data.forest);
      TreeSampler sampler = start(data, model, schedule);
      Map<String, Object> options = settings.describe(model, data.features());
      String job =
          String.join(
              " ",
              RunSummary.version(),
              data.fingerprint(),
              options + " " + schedule,
              settings.onlyChains + " " + settings.onlyTrees);
      Checkpoint checkpoint =
          checkpoints == null
              ? Checkpoint.inResults(run.folder, out.folder(), job)
              : Checkpoint.among(checkpoints, job);
      takeUp(checkpoint, sampler, out, run);
      run.summary.addOptions(options);
      data.write(model, new Workers(threads, progress), run);
      while (sampler.advance()) {
        checkpoint.offer(sampler);
      }
      ChainFile finished = data.with(sampler.records(), schedule.warmUp());
      Posterior posterior = null;
      if (settings.onlyChains != null || settings.onlyTrees != null) {
        finished.stage(run.folder);
        recordShare(data, options, run.summary);
      } else {
        posterior = sampler.posterior(threads);
        PosteriorResults.stage(finished, posterior, run);
      }
      run.commit();
      checkpoint.delete();
      return Optional.ofNullable(posterior).map(found -> new NamedOrder(run.summary, found));
    }
  }

  private TreeSampler start(HistoryData data, HistoryModel model, Schedule schedule) {
    InferSettings.Range chains = settings.chainRange();
    int trees = settings.treeCount();
    return new TreeSampler(
        tree ->
            new Sampler(
                data.forest(tree),
                model,
                schedule,
                settings.seed,
                tree,
                chains.first(),
                chains.last(),
                threads,
                trees == 1
                    ? progress
                    : (stage, done, total) ->
                        progress.report(
                            "Tree " + tree + " of " + trees + ": " + stage, done, total)),
        settings.chains,
        trees,
        settings.treeRange().first(),
        settings.treeRange().last());
  }

  private void recordShare(HistoryData data, Map<String, Object> options, RunSummary summary) {
    boolean ofTrees = settings.onlyTrees != null;
    InferSettings.Range share = ofTrees ? settings.treeRange() : settings.chainRange();
    summary.put(
        ofTrees ? Keys.TREE_SHARE : Keys.CHAIN_SHARE,
        new ChainShareRecord(
            ofTrees ? settings.trees : settings.chains,
            share.first(),
            share.last(),
            data.fingerprint(),
            Json.values(options)));
  }

  private void takeUp(
      Checkpoint checkpoint, TreeSampler sampler, Destination out, Consumer<Notice> notices) {
    if (checkpoint.exists() && (resume || checkpoints != null)) {
      checkpoint.restore(sampler);
      notices.accept(
          new Notice(
              Notice.Kind.UNDERSTOOD,
              "Going on from sweep "
                  + sampler.sweeps()
                  + (settings.trees > 1 ? " of tree " + sampler.tree() : "")
                  + "."));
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
}

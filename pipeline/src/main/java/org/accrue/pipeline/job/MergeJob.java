package org.accrue.pipeline.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.summary.Estimates;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.step.PosteriorResults;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.shards.ChainFile;
import org.accrue.pipeline.results.shards.ChainMerge;
import org.accrue.pipeline.results.shards.Merge;

/** {@code accrue merge}: joins shares into the folder that one process would have written. */
public final class MergeJob {
  private final List<Path> folders;

  /**
   * Takes shares of some chains or trees, or of a bootstrap, in any order. With the latter may come
   * one folder from {@link PruneJob}, which adds the tree. Shares that are missing, repeated, or
   * made from other data or options are refused.
   */
  public MergeJob(List<Path> folders) {
    this.folders = List.copyOf(folders);
  }

  /** Writes the folder. Its summary has the first share's command, and not the destination's. */
  public NamedOrder run(Destination out, Consumer<Notice> notices) throws IOException {
    List<FinishedRun> runs = folders.stream().map(FinishedRun::open).toList();
    List<Path> inputs = new ArrayList<>();
    runs.forEach(run -> run.files().forEach(file -> inputs.add(run.folder().resolve(file))));
    try (Recording run = new Recording(out, inputs, notices)) {
      if (runs.stream().anyMatch(share -> share.summary().isShareOfChains())) {
        ChainFile joined = ChainMerge.join(runs, run.folder, run.summary);
        Posterior posterior =
            Posterior.of(joined.chains(), Runtime.getRuntime().availableProcessors());
        PosteriorResults.stage(joined, posterior, run);
        run.commit();
        return new NamedOrder(run.summary, posterior);
      }
      Estimates estimates = Merge.write(runs, run.folder, run.summary);
      run.commit();
      return new NamedOrder(run.summary, estimates);
    }
  }
}

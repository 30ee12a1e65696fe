package org.accrue.pipeline.job;

import java.io.IOException;
import java.util.function.Consumer;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.results.tables.DatasetFiles;

/** {@code accrue prune}: matches tables to a tree, and keeps the edges that are independent. */
public final class PruneJob {
  private final TableInput input;

  /** Takes the data. Without a tree, each row becomes a pair whose ancestor has nothing. */
  public PruneJob(TableInput input) {
    this.input = input;
  }

  /** Writes the folder, and returns the data as they were kept. */
  public Dataset run(Destination out, Consumer<Notice> notices) throws IOException {
    try (Recording run = new Recording(out, input.paths(), notices)) {
      Dataset dataset = input.read(false, run);
      DatasetFiles.write(dataset, run.folder, run.summary);
      run.commit();
      return dataset;
    }
  }
}

package org.accrue.pipeline.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import org.accrue.pipeline.results.folder.StagedFolder;

/**
 * A result folder that is written whole or not at all.
 *
 * <p>Files are staged, and {@link #commit} puts them in place with {@code summary.json} last.
 * Closing without a commit, or Ctrl-C, leaves the folder as it was. Inputs are never replaced or
 * deleted, and nor is any file that the earlier run's summary does not list.
 */
public final class OutputFolder implements Closeable {
  final StagedFolder staged;

  private OutputFolder(StagedFolder staged) {
    this.staged = staged;
  }

  /**
   * Claims a folder, which need not exist. Call it before the work, so that a refusal comes early.
   *
   * @param overwrite whether a finished run in the folder may be replaced
   * @param inputs the files that this run reads
   * @throws org.accrue.pipeline.input.InputException if the folder cannot be written, another run
   *     is writing to it, or it holds a finished run that may not be replaced
   */
  public static OutputFolder open(Path target, boolean overwrite, Collection<Path> inputs)
      throws IOException {
    return new OutputFolder(StagedFolder.open(target, overwrite, inputs));
  }

  /**
   * Writes the summary with the list of all staged files, puts the run in place, and closes.
   *
   * @throws org.accrue.pipeline.input.InputException if an input or a foreign file is in the way
   * @throws java.util.concurrent.CancellationException if the folder is closed already
   */
  public void commit(Summary summary) throws IOException {
    staged.commit(summary.content);
  }

  /** Drops whatever was staged and not committed. Closing twice does nothing. */
  @Override
  public void close() throws IOException {
    staged.close();
  }
}

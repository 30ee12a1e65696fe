package org.accrue.pipeline.results.shards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.posterior.TreeSampler;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.folder.StagedFolder;

/** The saved state of an unfinished {@code accrue infer}, in its result folder. */
public final class Checkpoint {
  public static final String NAME = "checkpoint.bin";

  /** The least time between checkpoints. It decides how much a kill can lose, and no result. */
  private static final long LEAST_NANOS = 3_000_000_000L;

  /** On a slow disk they are further apart, so that writing takes a twentieth of the time. */
  private static final int WORK_PER_WRITE = 20;

  private final Path file;
  private final String job;
  private long due = System.nanoTime();

  /**
   * Takes a folder that this run has claimed, and a description of all that the chains depend on.
   */
  public Checkpoint(Path folder, String job) {
    file = folder.resolve(NAME);
    this.job = ChainRecord.LAYOUT + " " + job;
  }

  public boolean exists() {
    return Files.exists(file);
  }

  /**
   * Puts a sampler where the checkpoint left off, refusing one that is damaged or another job's.
   */
  public void restore(TreeSampler sampler) {
    boolean own =
        CheckedFile.read(
                file,
                in -> {
                  boolean same = CheckedFile.readText(in).equals(job);
                  if (same) {
                    sampler.read(in);
                  }
                  return same;
                })
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(),
                        "The checkpoint is damaged.",
                        "Give --overwrite in place of --resume, to start again."));
    if (!own) {
      throw new InputException(
          file.toString(),
          "The checkpoint was made from other data or options, or by another release.",
          "Repeat the command that made it, or give --overwrite in place of --resume to start again.");
    }
  }

  /** Saves a sampler, if it is time to. The last checkpoint stays until the new one is whole. */
  public void offer(TreeSampler sampler, StagedFolder folder) throws IOException {
    long start = System.nanoTime();
    if (start - due < 0) {
      return;
    }
    folder.keep(
        NAME,
        draft ->
            CheckedFile.write(
                draft,
                out -> {
                  CheckedFile.writeText(job, out);
                  sampler.write(out);
                }));
    long end = System.nanoTime();
    due = end + Math.max(LEAST_NANOS, WORK_PER_WRITE * (end - start));
  }

  public void delete() throws IOException {
    Files.deleteIfExists(file);
  }
}

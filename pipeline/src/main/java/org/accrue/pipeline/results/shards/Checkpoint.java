package org.accrue.pipeline.results.shards;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.posterior.TreeSampler;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.folder.FileTrees;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.jspecify.annotations.Nullable;

/**
 * The saved state of an unfinished {@code accrue infer}, in its result folder or in one that runs
 * share.
 */
public final class Checkpoint {
  public static final String NAME = "checkpoint.bin";

  /** The least time between checkpoints. It decides how much a kill can lose, and no result. */
  private static final long LEAST_NANOS = 3_000_000_000L;

  /** On a slow disk they are further apart, so that writing takes a twentieth of the time. */
  private static final int WORK_PER_WRITE = 20;

  private final Path file;
  private final String job;
  private final @Nullable StagedFolder results;
  private long due = System.nanoTime();

  private Checkpoint(Path file, @Nullable StagedFolder results, String job) {
    this.file = file;
    this.results = results;
    this.job = ChainRecord.LAYOUT + " " + job;
  }

  /**
   * Takes a folder that this run has claimed, and a description of all that the chains depend on.
   */
  public static Checkpoint inResults(StagedFolder results, Path folder, String job) {
    return new Checkpoint(folder.resolve(NAME), results, job);
  }

  /**
   * Takes a folder that holds the checkpoints of any runs, each named by a hash of that
   * description.
   */
  public static Checkpoint among(Path folder, String job) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          folder.toString(),
          "The folder for --checkpoints cannot be made.",
          "Choose one that you can write to.");
    }
    return new Checkpoint(folder.resolve(Fingerprint.of(job, List.of()) + ".bin"), null, job);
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
                        results == null
                            ? "Delete it, to start again."
                            : "Give --overwrite in place of --resume, to start again."));
    if (!own) {
      throw new InputException(
          file.toString(),
          "The checkpoint was made from other data or options, or by another release.",
          "Repeat the command that made it, or give --overwrite in place of --resume to start again.");
    }
  }

  /** Saves a sampler, if it is time to. The last checkpoint stays until the new one is whole. */
  public void offer(TreeSampler sampler) throws IOException {
    long start = System.nanoTime();
    if (start - due < 0) {
      return;
    }
    if (results != null) {
      results.keep(NAME, draft -> write(sampler, draft));
    } else {
      Path draft = Files.createTempFile(requireNonNull(file.getParent()), ".draft", "");
      try {
        write(sampler, draft);
        FileTrees.sync(draft);
        FileTrees.move(draft, file);
      } finally {
        Files.deleteIfExists(draft);
      }
    }
    long end = System.nanoTime();
    due = end + Math.max(LEAST_NANOS, WORK_PER_WRITE * (end - start));
  }

  private void write(TreeSampler sampler, Path draft) throws IOException {
    CheckedFile.write(
        draft,
        out -> {
          CheckedFile.writeText(job, out);
          sampler.write(out);
        });
  }

  public void delete() throws IOException {
    Files.deleteIfExists(file);
  }
}

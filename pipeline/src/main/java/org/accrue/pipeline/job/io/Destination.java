package org.accrue.pipeline.job.io;

import java.nio.file.Path;
import java.util.List;

/**
 * The result folder of a job.
 *
 * @param folder the folder, which need not exist
 * @param overwrite whether a finished run in it may be replaced
 * @param report whether to draw {@code report.html} and the figures
 * @param command what {@code summary.json} records as the command
 */
public record Destination(Path folder, boolean overwrite, boolean report, List<String> command) {
  /** Copies the command. */
  public Destination {
    command = List.copyOf(command);
  }

  /** Returns a folder that gets a report, and is refused if it holds a finished run. */
  public static Destination of(Path folder) {
    return new Destination(folder, false, true, List.of());
  }

  /** Returns this destination, with leave to replace a finished run. */
  public Destination overwriting() {
    return new Destination(folder, true, report, command);
  }

  /** Returns this destination, with only the tables. */
  public Destination withoutReport() {
    return new Destination(folder, overwrite, false, command);
  }
}

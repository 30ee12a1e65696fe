package org.accrue.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds published data sets, which may not be shipped, in {@code shared} beside the clone. */
public final class SharedData {
  private SharedData() {}

  /** Returns a file such as {@code data/toy/full.txt}. Without it a test skips, or in CI fails. */
  public static Path path(String name) {
    Path path = Path.of("..", "..", "shared", name).toAbsolutePath().normalize();
    if (!Files.exists(path)) {
      // .ci/run sets this only for someone who has no such folder at all.
      if ("true".equals(System.getenv("WITHOUT_SHARED"))) {
        throw Needs.skipping(path + ", which is not part of the repository");
      }
      throw Needs.missing(path + ", which is not part of the repository");
    }
    return path;
  }
}

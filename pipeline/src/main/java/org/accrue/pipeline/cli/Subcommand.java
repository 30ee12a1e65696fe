package org.accrue.pipeline.cli;

import java.io.IOException;
import picocli.CommandLine.Mixin;

/**
 * A command of {@code accrue}. A subclass has picocli's {@code @Command}, with an example in its
 * footer, and a line in {@link Commands}. Options of type {@code Path} arrive resolved against the
 * working directory, except {@code -}. Bad input or usage is an {@code InputException}.
 */
abstract class Subcommand {
  @Mixin final CommonOptions common = new CommonOptions();

  /** Does the job. */
  abstract void run(Console console) throws IOException, InterruptedException;
}

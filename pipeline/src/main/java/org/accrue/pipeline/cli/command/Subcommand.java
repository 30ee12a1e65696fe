package org.accrue.pipeline.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.option.CommonOptions;
import picocli.CommandLine.Mixin;

/**
 * A command of {@code accrue}. A subclass has picocli's {@code @Command}, with an example in its
 * footer, and a line in {@link Commands}. Options of type {@code Path} arrive resolved against the
 * working directory, except {@code -}. Bad input or usage is an {@code InputException}.
 */
public abstract class Subcommand {
  @Mixin public final CommonOptions common = new CommonOptions();

  /**
   * Takes the arguments without picocli if they are plain, and returns whether it did. Only a
   * command that is over in less than a second gains from this.
   */
  public boolean parseQuickly(List<String> arguments, Path workingDirectory) {
    return false;
  }

  /** Does the job. */
  public abstract void run(Console console) throws IOException, InterruptedException;
}

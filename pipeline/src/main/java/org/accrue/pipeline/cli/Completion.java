package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accrue.pipeline.cli.command.Commands;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the completion script for bash and zsh. The build runs it to make the archive. */
public final class Completion {
  private Completion() {}

  /** Writes the script to the file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), AutoComplete.bash("accrue", commands()));
  }

  /** Returns a parser that knows every command and option. */
  public static CommandLine commands() {
    CommandLine accrue = new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true));
    for (Commands.Entry entry : Commands.ALL) {
      accrue.addSubcommand(entry.name(), new CommandLine(entry.create()));
    }
    return accrue;
  }
}

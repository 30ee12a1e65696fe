package org.accrue.pipeline.cli.command;

import java.util.stream.Stream;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Takes out of a command's help what it shares with other commands, but has no use for. */
final class HelpEdits {
  private HelpEdits() {}

  /** For a command that writes no file. Scripts may still give the option. */
  static final class NoOverwrite implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec option = command.findOption("--overwrite");
      return command.remove(option).addOption(option.toBuilder().hidden(true).build());
    }
  }

  /** For a command that is given no tree. */
  static final class NoTreeMethod implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec option = command.findOption("--method");
      String[] lines =
          Stream.of(option.description())
              .filter(line -> !line.startsWith("tree:"))
              .toArray(String[]::new);
      return command.remove(option).addOption(option.toBuilder().description(lines).build());
    }
  }
}

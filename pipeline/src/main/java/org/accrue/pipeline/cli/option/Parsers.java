package org.accrue.pipeline.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets picocli up in the same way for every command. */
public final class Parsers {
  private Parsers() {}

  public static CommandLine create(String name, Object command, Path workingDirectory) {
    CommandLine parser = new CommandLine(command);
    parser.setCommandName("accrue " + name);
    // A name that starts with @ is a name, not a file of arguments.
    parser.setExpandAtFiles(false);
    parser.setCaseInsensitiveEnumValuesAllowed(true);
    parser.registerConverter(Path.class, new PathConverter(workingDirectory));
    parser.setUsageHelpLongOptionsMaxWidth(24);
    parser.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    return parser;
  }

  public static void parse(CommandLine parser, List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    if (words.stream().anyMatch(word -> word.endsWith("=--"))) {
      // picocli takes even the value of --missing=-- for the end of the options.
      String end = "\0--";
      parser.setEndOfOptionsDelimiter(end);
      if (words.contains("--")) {
        words.set(words.indexOf("--"), end);
      }
    }
    try {
      parser.parseArgs(words.toArray(new String[0]));
    } catch (ParameterException e) {
      String remedy = "See '" + parser.getCommandName() + " --help'.";
      if (e instanceof UnmatchedArgumentException unmatched
          && !unmatched.getSuggestions().isEmpty()) {
        remedy = "Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "? " + remedy;
      }
      String cause = String.valueOf(e.getMessage());
      throw new InputException(cause.endsWith(".") ? cause : cause + ".", remedy);
    }
  }

  private record PathConverter(Path workingDirectory) implements ITypeConverter<Path> {
    @Override
    public Path convert(String value) {
      if (value.isEmpty()) {
        // Most often an unset shell variable, and never meant as the working directory.
        throw new CommandLine.TypeConversionException("the path is empty");
      }
      return value.equals("-") ? Path.of(value) : workingDirectory.resolve(value);
    }
  }
}

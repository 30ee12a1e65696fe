package org.accrue.pipeline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.cli.command.Commands;
import org.accrue.pipeline.cli.command.Subcommand;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.option.Parsers;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.results.summary.RunSummary;
import picocli.CommandLine;

/** The {@code accrue} command. It exits with 0, with 2 for bad usage or input, or else with 1. */
public final class Main {
  private static final int FAILED = 1;
  private static final int REFUSED = 2;

  private Main() {}

  /** Runs a command and ends the process. */
  public static void main(String[] arguments) {
    // Apache POI logs through Log4j, which otherwise complains that it has nowhere to write.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");

    // Looking for converters and features that no option uses slows every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // Not System.out, which hides a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(List.of(arguments), System.in, out, System.err, Path.of("")));
  }

  /** Runs a command in this process and returns its exit code. Text is written as UTF-8. */
  public static int run(
      List<String> arguments,
      InputStream in,
      OutputStream stdout,
      OutputStream stderr,
      Path workingDirectory) {
    PrintWriter out = new PrintWriter(stdout, false, UTF_8);
    PrintWriter err = new PrintWriter(stderr, false, UTF_8);
    try {
      dispatch(arguments, in, out, err, workingDirectory);
      if (out.checkError()) {
        throw new IOException("standard output is closed or full");
      }
      return 0;
    } catch (IOException
        | InterruptedException
        | RuntimeException
        | VirtualMachineError
        | LinkageError e) {
      out.flush();
      err.append("Error: ").append(explain(e)).append('\n');
      if (Boolean.getBoolean("accrue.debug")) {
        e.printStackTrace(err);
      }
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return e instanceof InputException || e instanceof LimitException ? REFUSED : FAILED;
    } finally {
      err.flush();
    }
  }

  private static void dispatch(
      List<String> arguments, InputStream in, PrintWriter out, PrintWriter err, Path directory)
      throws IOException, InterruptedException {
    if (arguments.isEmpty()) {
      err.append(Commands.usage()).append('\n');
      throw new InputException("No command was given.", "Choose one from the list above.");
    }
    for (String argument : arguments) {
      // Java puts this sign for bytes that the locale's character set cannot read.
      if (argument.indexOf('\ufffd') >= 0) {
        throw new InputException(
            "The argument "
                + Wording.quote(argument)
                + " arrived damaged: it is not text in the character set of the locale.",
            "Set LC_ALL to an installed locale that suits it, such as C.UTF-8. 'locale -a' lists them.");
      }
    }
    String name = arguments.get(0);
    if (name.equals("help") && arguments.size() > 1) {
      dispatch(List.of(arguments.get(1), "--help"), in, out, err, directory);
      return;
    }
    if (List.of("help", "--help", "-h").contains(name)) {
      out.append(Commands.usage());
      return;
    }
    if (List.of("--version", "-V").contains(name)) {
      out.append(versionLine());
      return;
    }
    Commands.Entry entry = Commands.named(name);
    if (entry == null) {
      throw new InputException(
          Wording.quote(name) + " is not a command.",
          Commands.suggestion(name) + "'accrue --help' lists them.");
    }
    Subcommand command = entry.create();
    List<String> options = arguments.subList(1, arguments.size());
    if (!command.parseQuickly(options, directory)) {
      CommandLine parser = Parsers.create(name, command, directory);
      Parsers.parse(parser, options);
      if (command.common.help) {
        parser.usage(out, CommandLine.Help.Ansi.OFF);
        return;
      } else if (command.common.version) {
        out.append(versionLine());
        return;
      }
    }
    Console console = new Console(arguments, in, out, err, directory, command.common.quiet);
    try {
      command.run(console);
    } finally {
      console.finish();
    }
  }

  private static String versionLine() {
    return "accrue " + RunSummary.version() + "\n";
  }

  private static String explain(Throwable failure) {
    if (failure instanceof LimitException limit) {
      return Limits.explain(limit);
    }
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    }
    // A worker thread's failure arrives wrapped.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "The job does not fit in a heap of " + megabytes + " MB. " + Limits.moreHeap(0);
      }
    }
    if (failure instanceof InterruptedException || failure instanceof CancellationException) {
      return "The job was interrupted.";
    }
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof IOException) {
      return "A file could not be written or read ("
          + cause.getMessage()
          + "). Check the free space and the permissions.";
    }
    return "accrue failed through a fault of its own ("
        + failure
        + "). Please report it, with what ACCRUE_JAVA_OPTS=-Daccrue.debug=true prints.";
  }
}

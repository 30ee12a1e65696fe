package org.accrue.pipeline.cli.console;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.runtime.Progress;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.NameList;
import org.accrue.pipeline.job.io.Source;
import org.jspecify.annotations.Nullable;

/** A command's surroundings: its streams, its working directory and its arguments. */
public final class Console implements Consumer<Notice> {
  private final InputStream in;
  private final PrintWriter out;
  private final Path workingDirectory;
  private final boolean quiet;
  private final List<String> arguments;
  private final ProgressDisplay display;

  public Console(
      List<String> arguments,
      InputStream in,
      PrintWriter out,
      PrintWriter err,
      Path workingDirectory,
      boolean quiet) {
    this.in = in;
    this.out = out;
    this.workingDirectory = workingDirectory;
    this.quiet = quiet;
    this.arguments = arguments;
    this.display = new ProgressDisplay(err, Boolean.getBoolean("accrue.terminal"));
  }

  /** Returns standard output, which is for results, having taken any progress bar away. */
  public PrintWriter out() {
    display.erase();
    return out;
  }

  /** Prints a line of the result. */
  public void result(String line) {
    out().append(line).append('\n').flush();
  }

  public Path workingDirectory() {
    return workingDirectory;
  }

  /** Returns a file to be read, or standard input for {@code -}. */
  public Source source(Path path) {
    return isStandardStream(path) ? Source.of("standard input", in) : Source.of(path);
  }

  /** Returns the names that a value of {@code --feature-names} gives or points to. */
  public NameList names(@Nullable String listOrFile) {
    if (listOrFile == null) {
      return NameList.NONE;
    }
    return FeatureNames.file(listOrFile, workingDirectory)
        .map(file -> NameList.in(Source.of(file)))
        .orElseGet(() -> NameList.of(FeatureNames.ofList(listOrFile)));
  }

  public static boolean isStandardStream(Path path) {
    return path.toString().equals("-");
  }

  /** Returns a result folder, whose summary will record this command. */
  public Destination destination(Path folder, boolean overwrite, boolean report) {
    return new Destination(folder, overwrite, report, arguments);
  }

  /** Returns the progress display, which any thread may call. */
  public Progress progress() {
    return quiet ? Progress.NONE : display;
  }

  /** Says something on standard error, unless {@code --quiet} was given. */
  public void notice(String text) {
    if (!quiet) {
      display.print(text);
    }
  }

  @Override
  public void accept(Notice notice) {
    if (notice.isWarning()) {
      display.print("Warning: " + notice.text());
    } else {
      notice(notice.text());
    }
  }

  /** Takes any progress bar away. */
  public void finish() {
    display.erase();
  }
}

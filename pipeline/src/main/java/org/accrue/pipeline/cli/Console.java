package org.accrue.pipeline.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.runtime.Progress;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.output.Summary;

/** A command's surroundings: its streams, its working directory and the summary of its run. */
final class Console implements Consumer<Notice> {
  private final InputStream in;
  private final PrintWriter out;
  private final Path workingDirectory;
  private final boolean quiet;
  private final Summary summary;
  private final ProgressDisplay display;

  Console(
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
    this.summary = new Summary(arguments);
    this.display = new ProgressDisplay(err, Boolean.getBoolean("accrue.terminal"));
  }

  /** Returns standard output, which is for results, having taken any progress bar away. */
  PrintWriter out() {
    display.erase();
    return out;
  }

  /** Prints a line of the result. */
  void result(String line) {
    out().append(line).append('\n').flush();
  }

  Path workingDirectory() {
    return workingDirectory;
  }

  /** Reads a file, or standard input for {@code -}. */
  InputFile read(Path path) {
    return isStandardStream(path) ? InputFile.read("standard input", in) : InputFile.read(path);
  }

  static boolean isStandardStream(Path path) {
    return path.toString().equals("-");
  }

  /** Returns the summary of this run, which has the arguments and gathers every warning. */
  Summary summary() {
    return summary;
  }

  /** Returns the progress display, which any thread may call. */
  Progress progress() {
    return quiet ? Progress.NONE : display;
  }

  /** Says something on standard error, unless {@code --quiet} was given. */
  void notice(String text) {
    if (!quiet) {
      display.print(text);
    }
  }

  /** Warns on standard error and in the summary. */
  synchronized void warn(String text) {
    summary.addWarning(text);
    display.print("Warning: " + text);
  }

  @Override
  public void accept(Notice notice) {
    if (notice.isWarning()) {
      warn(notice.text());
    } else {
      notice(notice.text());
    }
  }

  /** Takes any progress bar away. */
  void finish() {
    display.erase();
  }
}

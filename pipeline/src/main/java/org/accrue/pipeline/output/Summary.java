package org.accrue.pipeline.output;

import java.util.List;
import org.accrue.pipeline.results.summary.RunSummary;

/** Gathers the content of {@code summary.json}, whose keys are listed in docs/outputs.md. */
public final class Summary {
  /** The name of the file that marks a finished run. */
  public static final String FILE = RunSummary.FILE;

  final RunSummary content;

  /** Starts the summary of a run that had these command-line arguments. */
  public Summary(List<String> command) {
    content = new RunSummary(command);
  }

  /** Returns the release, or {@code development} when not run from a jar. */
  public static String version() {
    return RunSummary.version();
  }

  /** Records a warning. */
  public void addWarning(String text) {
    content.addWarning(text);
  }
}

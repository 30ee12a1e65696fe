package org.accrue.pipeline.report;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.page.RunPage;
import org.accrue.pipeline.report.page.SideBySide;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.RunSummary;

/**
 * The page and figures of one result folder, or of several fits side by side. They are drawn from
 * the folders' files alone, and the same files give the same bytes.
 *
 * <pre>{@code
 * folder.stageSummary(summary);
 * Report.of(List.of(FinishedRun.open(folder.staged())), OptionalDouble.empty()).stage(folder);
 * folder.commit(summary);
 * }</pre>
 */
public final class Report {
  /** The name of the page in a result folder. */
  public static final String PAGE = FinishedRun.PAGE;

  private final Map<String, String> files;

  private Report(Map<String, String> files) {
    this.files = files;
  }

  /**
   * Draws a report in memory. A folder that is damaged or a shard, and a threshold that leaves no
   * edge or too many, are refused with an {@code InputException}.
   *
   * @param runs one run of any kind, or up to eight that each hold a model
   * @param fluxThreshold the least flux of an edge of the network; empty for one that keeps it
   *     clear
   */
  public static Report of(List<FinishedRun> runs, OptionalDouble fluxThreshold) throws IOException {
    checkArgument(!runs.isEmpty(), "there is no run to report");
    checkArgument(fluxThreshold.orElse(0) >= 0, "the flux threshold is %s", fluxThreshold);
    return new Report(
        runs.size() == 1
            ? RunPage.draw(new ResultFolder(runs.get(0), fluxThreshold))
            : SideBySide.draw(runs, fluxThreshold));
  }

  /** Stages {@link #PAGE} and {@code figures/*.svg}, for the caller to commit. */
  public void stage(StagedFolder folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.write(folder.file(file.getKey()), file.getValue().getBytes(UTF_8));
    }
  }

  /**
   * Replaces the report of a finished run, whole or not at all. Its other files are unchanged, as
   * is all of its summary but the list of files.
   */
  public static void redraw(Path run, OptionalDouble fluxThreshold) throws IOException {
    if (!Files.isDirectory(run)) {
      FinishedRun.open(run); // For its refusal.
    }
    // Claimed before it is read, so that no other run changes it in between.
    try (StagedFolder folder = StagedFolder.open(run, true, List.of())) {
      FinishedRun finished = FinishedRun.open(run);
      of(List.of(finished), fluxThreshold).stage(folder);
      for (String name : finished.files()) {
        if (!FinishedRun.isDrawn(name)
            && !name.equals(RunSummary.FILE)
            && Files.exists(run.resolve(name), NOFOLLOW_LINKS)) {
          carryOver(run.resolve(name), folder.file(name));
        }
      }
      folder.commit(finished.summary());
    }
  }

  /** Stages a file as a second name for itself, or as a copy where there are no hard links. */
  private static void carryOver(Path file, Path staged) throws IOException {
    try {
      Files.createLink(staged, file);
    } catch (FileSystemException | UnsupportedOperationException e) {
      Files.copy(file, staged, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
    }
  }
}

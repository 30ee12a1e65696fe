package org.accrue.pipeline.job;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.summary.EdgeTable;
import org.accrue.pipeline.format.HyperLauFiles;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.job.io.Source;
import org.accrue.pipeline.results.folder.OutputFile;

/** {@code accrue hyperlau}: fits pairs, and writes the files that HyperLAU would. */
public final class HyperLauJob {
  private final Source pairs;
  private final List<Path> files = new ArrayList<>();
  private final int bootstrap;
  private final Observations data;

  /**
   * Reads pairs of at most 20 features, and checks that the files can be written. Like HyperLAU,
   * the job replaces files of those names.
   *
   * @param label the end of the files' names
   * @param bootstrap the number of replicates, or 0
   */
  public HyperLauJob(
      Source pairs, Path directory, String label, int bootstrap, Consumer<Notice> notices)
      throws IOException {
    checkArgument(bootstrap >= 0, "the bootstrap is %s", bootstrap);
    this.pairs = pairs;
    this.bootstrap = bootstrap;
    if (label.isEmpty() || label.chars().anyMatch(c -> c == '/' || c == '\\' || c < ' ')) {
      throw new InputException(
          Wording.quote(label) + " cannot be part of a file name.", "Give a LABEL with no slash.");
    }
    for (String name : HyperLauFiles.names(label, bootstrap)) {
      files.add(directory.resolve(name));
      OutputFile.check(directory.resolve(name), true, pairs.paths());
    }
    InputFile file = pairs.read();
    data = Observations.of(PairsReader.read(file, notices));
    checkSize(file.name(), data.features());
  }

  private void checkSize(String file, int features) {
    if (features > EdgeTable.MAX_FEATURES) {
      throw new InputException(
          file,
          "HyperLAU's files list every edge, which allows "
              + EdgeTable.MAX_FEATURES
              + " features, and these pairs have "
              + features
              + ".",
          "Use 'accrue fit', which lists only the edges that matter.");
    }
    double table = Math.scalb((double) Double.BYTES * features, features);
    Memory.require(
        table * (bootstrap + 5),
        "Keeping every replicate's table",
        Remedy.of("a smaller %s", Control.BOOTSTRAP));
  }

  /** Returns the files to be written: transitions, trace, and then any replicates, mean and sd. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Fits and writes the files. HyperLAU's own procedure is {@code Method.PAPER}. */
  public Fit run(FitOptions options) throws IOException {
    Fit fit = Fitter.fit(data, options);
    List<EdgeTable> tables = new ArrayList<>();
    if (bootstrap > 0) {
      tables.addAll(
          fit.workers().map("Bootstrap", bootstrap, at -> EdgeTable.of(fit.replicate(at + 1))));
      tables.addAll(HyperLauFiles.meanAndSd(tables));
    }
    List<OutputFile.Content> contents = new ArrayList<>();
    contents.add(writer -> HyperLauFiles.write(EdgeTable.of(fit.model()), writer));
    contents.add(writer -> HyperLauFiles.write(fit.trace().get(0).objectives(), writer));
    for (EdgeTable table : tables) {
      contents.add(writer -> HyperLauFiles.write(table, writer));
    }
    for (int at = 0; at < files.size(); at++) {
      OutputFile.write(files.get(at), true, pairs.paths(), contents.get(at));
    }
    return fit;
  }
}

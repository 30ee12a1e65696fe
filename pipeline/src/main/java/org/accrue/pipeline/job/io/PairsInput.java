package org.accrue.pipeline.job.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;

/**
 * A file of ancestor and descendant pairs, in HyperLAU's format.
 *
 * @param file the pairs
 * @param names names for the features. Without any, those in the {@code summary.json} of the run
 *     that wrote the file are used, or else {@code feature1} and so on
 * @param alternating whether ancestors and descendants are on alternate lines, as for HyperTraPS
 */
public record PairsInput(Source file, NameList names, boolean alternating) implements JobInput {
  /** Takes a file with a pair a line. */
  public PairsInput(Source file, NameList names) {
    this(file, names, false);
  }

  /** Returns a file, with the names that came with it. */
  public static PairsInput of(Path file) {
    return new PairsInput(Source.of(file), NameList.NONE);
  }

  @Override
  public List<Path> paths() {
    return Stream.concat(file.paths().stream(), names.paths().stream()).toList();
  }

  /**
   * Reads the pairs.
   *
   * @throws InputException if the file is malformed or empty, or has another number of features
   *     than there are names
   */
  public Pairs read(Consumer<Notice> notices) {
    InputFile content = file.read();
    List<Observation> pairs =
        alternating
            ? PairsReader.readAlternating(content, notices)
            : PairsReader.read(content, notices);
    int features = pairs.get(0).ancestor().length();
    Optional<RunSummary> origin = origin();
    List<String> named =
        !names.isEmpty()
            ? names.read(notices)
            : origin
                .filter(run -> run.list(Keys.FEATURES).size() == features)
                .map(run -> FeatureNames.checked(run.list(Keys.FEATURES), run.file().toString()))
                .orElse(FeatureNames.allNumbered(features));
    if (named.size() != features) {
      throw new InputException(
          content.name(),
          "The pairs have "
              + Wording.count(features, "feature")
              + ", and --feature-names gives "
              + Wording.count(named.size(), "name")
              + ".",
          "Give one name for each position.");
    }
    return new Pairs(content, named, pairs, origin.orElse(null));
  }

  private Optional<RunSummary> origin() {
    try {
      return file.path().flatMap(RunSummary::thatLists);
    } catch (InputException e) {
      if (names.isEmpty()) {
        throw new InputException(
            file.paths().get(0).resolveSibling(RunSummary.FILE).toString(),
            "The feature names cannot be read, since this is not valid JSON.",
            "Give --feature-names.");
      }
      return Optional.empty();
    }
  }
}

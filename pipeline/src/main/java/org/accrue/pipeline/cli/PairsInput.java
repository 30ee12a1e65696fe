package org.accrue.pipeline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.output.Analysis;
import org.accrue.pipeline.output.FinishedRun;
import org.jspecify.annotations.Nullable;

/** Reads a pairs file with the names of its features. */
final class PairsInput {
  private PairsInput() {}

  static List<Path> paths(Path pairs, @Nullable String featureNames, Console console) {
    List<Path> paths = new ArrayList<>(List.of(pairs));
    if (featureNames != null) {
      FeatureNames.file(featureNames, console.workingDirectory()).ifPresent(paths::add);
    }
    return paths;
  }

  static Analysis read(
      Path path, @Nullable String featureNames, FitOptions options, Console console) {
    if (options.method() == Method.TREE) {
      throw new InputException(
          "--method tree needs a tree, and a pairs file has none.",
          "Give --tree and --profiles to 'accrue run'.");
    }
    InputFile file = console.read(path);
    List<Observation> pairs = PairsReader.read(file, console);
    int features = pairs.get(0).ancestor().length();
    List<String> names =
        featureNames != null
            ? FeatureNames.parse(featureNames, console.workingDirectory(), console)
            : FeatureNames.beside(path, features).orElse(numbered(features));
    if (names.size() != features) {
      throw new InputException(
          file.name(),
          "The pairs have "
              + Wording.count(features, "feature")
              + ", and --feature-names gives "
              + Wording.count(names.size(), "name")
              + ".",
          "Give one name for each position.");
    }
    console.summary().addInput(file.provenance("pairs"));
    Optional<FinishedRun> source = FinishedRun.thatWrote(path);
    source.ifPresent(run -> inherit(run, console));
    return source.filter(run -> !run.option("independence").isEmpty()).isPresent()
        ? Analysis.ofPruned(names, pairs)
        : Analysis.of(names, pairs);
  }

  /** Carries over what a reader must know of the run that made the pairs. */
  private static void inherit(FinishedRun source, Console console) {
    if (source.option("method").equals("tree") || source.option("independence").equals("none")) {
      console.warn(
          "These pairs are every edge of a tree. They are not independent, so the fit looks more"
              + " certain than it is. Take them from 'accrue prune' with its default rule.");
    }
    if (source.option("losses").equals("true")) {
      console.summary().options().addProperty("losses", true);
    }
  }

  static List<String> numbered(int features) {
    return IntStream.range(0, features).mapToObj(FeatureNames::numbered).toList();
  }
}

package org.accrue.pipeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Terms;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.simulation.RandomModel;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.output.Numbers;
import org.accrue.pipeline.output.SavedModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the model from which {@code simulate} draws. */
final class TruthOptions {
  @Option(
      names = "--features",
      order = 10,
      paramLabel = "N",
      description = "The number of features. Default: as many as are named, or 6.")
  @Nullable Integer features;

  @Option(
      names = "--feature-names",
      order = 11,
      paramLabel = "NAMES",
      description = "A list, or a file with one a line.")
  @Nullable String featureNames;

  @Option(
      names = "--model",
      order = 12,
      paramLabel = "1|2|3|4",
      description = "The order of the true interactions. Default: 2.")
  @Nullable Integer order;

  @Option(
      names = "--spread",
      order = 13,
      paramLabel = "X",
      description =
          "How far the log base rate falls from the first feature to the last. Default: 3.")
  @Nullable Double spread;

  @Option(
      names = "--synergy",
      order = 14,
      paramLabel = "X",
      description = "The mean effect of one feature on the log rate of another. Default: 0.")
  @Nullable Double synergy;

  @Option(
      names = "--effect-size",
      order = 15,
      paramLabel = "X",
      description = "The standard deviation of the interactions. Default: 1.")
  @Nullable Double effectSize;

  @Option(
      names = "--fit",
      order = 16,
      paramLabel = "DIR",
      description =
          "Draw from the model in a result folder, in place of a random one. Only its rates and depths are used, and only a fit by --method tree has rates that say how fast features come.")
  @Nullable Path fit;

  List<Path> paths(Console console) {
    if (fit != null) {
      return List.of(fit.resolve(SavedModel.FILE));
    }
    return featureNames == null
        ? List.of()
        : FeatureNames.file(featureNames, console.workingDirectory()).stream().toList();
  }

  /** Returns the truth. Pairs show only differences between effects, so theirs are centred. */
  SavedModel model(long seed, boolean centred, Console console) {
    if (fit != null) {
      if (Stream.of(features, featureNames, order, spread, synergy, effectSize)
          .anyMatch(Objects::nonNull)) {
        throw new InputException(
            "--fit gives the model, so the options that describe a random one do not apply.",
            "Leave them out.");
      }
      return SavedModel.read(fit);
    }
    List<String> names =
        featureNames == null
            ? PairsInput.numbered((int) within("--features", features, 6, 1, 1000))
            : FeatureNames.parse(featureNames, console.workingDirectory(), console);
    if (features != null && features != names.size()) {
      throw new InputException(
          "--features is " + features + ", and " + names.size() + " are named.",
          "Make them agree.");
    }
    Model model =
        RandomModel.draw(
            names.size(),
            (int) within("--model", order, 2, 1, 4),
            within("--spread", spread, 3, 0, 50),
            within("--synergy", synergy, 0, -5, 5),
            within("--effect-size", effectSize, 1, 0, 10),
            new KeyedRandom(seed, KeyedRandom.Purpose.SIMULATION, 0));
    if (centred) {
      double[] effects = new Terms(names.size(), model.order()).centred(model.parameters());
      model = Model.ofOrder(names.size(), model.order(), effects);
    }
    return new SavedModel(names, model, Depths.uniform(names.size()));
  }

  /** Returns an option's value or its default, having refused one out of range. */
  static double within(
      String option, @Nullable Number given, double otherwise, double least, double most) {
    double value = given == null ? otherwise : given.doubleValue();
    if (!(value >= least && value <= most)) {
      throw new InputException(
          option + " is " + given + ".",
          "Give a value from " + Numbers.precise(least) + " to " + Numbers.precise(most) + ".");
    }
    return value;
  }
}

package org.accrue.pipeline.cli.option;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.job.io.Truth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the model from which {@code simulate} draws. */
public final class TruthOptions {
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
      description = "How many features truly interact at once. Default: 2.")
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
      names = "--link",
      order = 15,
      arity = "3",
      hideParamSyntax = true,
      paramLabel = " FIRST SECOND X",
      description =
          "FIRST multiplies the rate of SECOND by X. Repeat it for more. With --effect-size 0 there are no other links.")
  @Nullable List<String> links;

  @Option(
      names = "--fit",
      order = 16,
      paramLabel = "DIR",
      description =
          "Draw from the model in a result folder, in place of a random one. Only its rates and depths are used, and only a fit by --method tree has rates that say how fast features come.")
  @Nullable Path fit;

  /** Returns the truth that the options describe. */
  public Truth truth(Console console) {
    if (fit != null) {
      if (Stream.of(features, featureNames, order, spread, synergy, effectSize, links)
          .anyMatch(Objects::nonNull)) {
        throw new InputException(
            "--fit gives the model, so the options that describe a random one do not apply.",
            "Leave them out.");
      }
      return Truth.of(fit);
    }
    Truth truth = Truth.random().names(console.names(featureNames));
    Optional.ofNullable(features).ifPresent(truth::features);
    Optional.ofNullable(order).ifPresent(truth::order);
    Optional.ofNullable(spread).ifPresent(truth::spread);
    Optional.ofNullable(synergy).ifPresent(truth::synergy);
    Optional.ofNullable(effectSize).ifPresent(truth::effectSize);
    for (List<String> link : Lists.partition(requireNonNullElse(links, List.<String>of()), 3)) {
      truth.link(
          link.get(0), link.get(1), requireNonNullElse(Doubles.tryParse(link.get(2)), Double.NaN));
    }
    return truth;
  }
}

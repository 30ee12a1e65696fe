package org.accrue.fitter.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.runtime.Workers;
import org.accrue.fitter.summary.Path;

/** The full paths with the highest mean probability over some draws, by beam search. */
final class MeanPaths {
  private static final int PATHS = 20;

  /** The beam is as wide as this many rates allow at each step, within bounds. */
  private static final int RATES = 2_000_000;

  /** A start of a path, with its probability and its next gains under each draw. */
  private static final class Prefix {
    final List<Integer> features;
    final double[] probabilities;
    final double[][] next;

    Prefix(List<Integer> features, double[] probabilities, double[][] next) {
      this.features = features;
      this.probabilities = probabilities;
      this.next = next;
    }
  }

  private record Extension(Prefix prefix, int feature, double probability) {}

  private MeanPaths() {}

  static List<Path> of(List<Draw> draws) {
    List<DrawOrder> orders = draws.stream().map(DrawOrder::of).toList();
    int features = orders.get(0).features;
    int width = Math.max(PATHS, Math.min(400, RATES / (draws.size() * features)));
    double[] ones = new double[draws.size()];
    Arrays.fill(ones, 1);
    List<Prefix> beam =
        List.of(
            new Prefix(
                List.of(), ones, orders.stream().map(DrawOrder::start).toArray(double[][]::new)));
    for (int step = 0; step < features; step++) {
      Workers.stopIfInterrupted();
      beam =
          beam.stream()
              .flatMap(MeanPaths::extensions)
              .sorted(Comparator.comparingDouble(extension -> -extension.probability))
              .limit(width)
              .map(extension -> extend(extension, orders))
              .toList();
    }
    return beam.stream()
        .limit(PATHS)
        .map(
            path ->
                new Path(path.features, Arrays.stream(path.probabilities).average().orElseThrow()))
        .toList();
  }

  private static Stream<Extension> extensions(Prefix prefix) {
    double[] sums = new double[prefix.next[0].length];
    for (int draw = 0; draw < prefix.next.length; draw++) {
      for (int feature = 0; feature < sums.length; feature++) {
        sums[feature] += prefix.probabilities[draw] * prefix.next[draw][feature];
      }
    }
    Set<Integer> held = Set.copyOf(prefix.features);
    return IntStream.range(0, sums.length)
        .filter(feature -> !held.contains(feature))
        .mapToObj(feature -> new Extension(prefix, feature, sums[feature]));
  }

  private static Prefix extend(Extension extension, List<DrawOrder> orders) {
    Prefix prefix = extension.prefix;
    double[] probabilities = new double[orders.size()];
    double[][] next = new double[orders.size()][prefix.next[0].length];
    for (int draw = 0; draw < next.length; draw++) {
      probabilities[draw] = prefix.probabilities[draw] * prefix.next[draw][extension.feature];
      orders.get(draw).gain(extension.feature, prefix.next[draw], next[draw]);
    }
    return new Prefix(
        Stream.concat(prefix.features.stream(), Stream.of(extension.feature)).toList(),
        probabilities,
        next);
  }
}

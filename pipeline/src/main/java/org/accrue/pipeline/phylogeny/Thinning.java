package org.accrue.pipeline.phylogeny;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.calls.Profile;
import org.accrue.pipeline.input.table.calls.Profiles;
import org.accrue.pipeline.input.table.calls.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the features that {@code --min-count} and {@code --top} ask for, counted over the samples
 * in use.
 */
final class Thinning {
  private final List<String> features;

  /** The features that are kept, in their order; null for all. */
  private final int @Nullable [] kept;

  Thinning(Profiles profiles, Collection<Profile> samples, Consumer<Notice> notices) {
    List<String> all = profiles.features();
    Selection selection = profiles.selection();
    if (!selection.thins()) {
      features = List.copyOf(all);
      kept = null;
      return;
    }
    int[] rarer = rarerCounts(all.size(), samples);
    // Ties go by name, so that the order of rows or columns cannot change which are kept.
    kept =
        IntStream.range(0, all.size())
            .filter(feature -> rarer[feature] >= selection.minCount())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(feature -> -rarer[feature])
                    .thenComparing(all::get, Names::compare))
            .limit(selection.top() > 0 ? selection.top() : all.size())
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    if (kept.length == 0) {
      throw new InputException(
          "No feature is present in "
              + Wording.count(selection.minCount(), "sample")
              + " and absent from as many; the most is "
              + Ints.max(rarer)
              + ".",
          "Lower --min-count.");
    }
    Limits.checkFeatures(kept.length, profiles.tables().get(0).source());
    features = Arrays.stream(kept).mapToObj(all::get).toList();
    notices.accept(
        new Notice(
            Notice.Kind.UNDERSTOOD,
            "Kept "
                + kept.length
                + " of "
                + Wording.count(all.size(), "feature")
                + ", each present in at least "
                + Wording.count(
                    Arrays.stream(kept).map(feature -> rarer[feature]).min().orElseThrow(),
                    "sample")
                + " and absent from as many."));
  }

  /**
   * Returns for each feature the smaller of its numbers of 1s and 0s. A probability is its likelier
   * call.
   */
  private static int[] rarerCounts(int features, Collection<Profile> samples) {
    int[] ones = new int[features];
    int[] notZeros = new int[features];
    for (Profile sample : samples) {
      sample.pattern().ones().stream().forEach(feature -> ones[feature]++);
      sample.pattern().support().stream().forEach(feature -> notZeros[feature]++);
      sample
          .probabilities()
          .forEach(
              (feature, chance) -> {
                ones[feature] += chance > 0.5 ? 1 : 0;
                notZeros[feature] -= chance < 0.5 ? 1 : 0;
              });
    }
    return IntStream.range(0, features)
        .map(feature -> Math.min(ones[feature], samples.size() - notZeros[feature]))
        .toArray();
  }

  List<String> features() {
    return features;
  }

  Profile apply(Profile sample) {
    if (kept == null) {
      return sample;
    }
    StringBuilder calls = new StringBuilder();
    Map<Integer, Double> chances = new HashMap<>();
    for (int feature : kept) {
      Double chance = sample.probabilities().get(feature);
      if (chance != null) {
        chances.put(calls.length(), chance);
      }
      calls.append(sample.pattern().at(feature));
    }
    return new Profile(Pattern.of(calls), Map.copyOf(chances), sample.group());
  }
}

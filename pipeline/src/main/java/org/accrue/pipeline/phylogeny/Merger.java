package org.accrue.pipeline.phylogeny;

import static org.accrue.pipeline.input.Wording.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.calls.Profile;

/** Merges the rows of each sample. A cell on which two rows disagree is unknown for good. */
final class Merger {
  private final List<String> features;
  private final Map<String, Profile> profiles = new HashMap<>();
  private final Map<String, BitSet> disagreements = new HashMap<>();
  private final Set<String> disputedGroups = new TreeSet<>(Names::compare);
  private int merged;

  Merger(List<String> features) {
    this.features = features;
  }

  void add(String name, Profile profile) {
    Profile earlier = profiles.put(name, profile);
    if (earlier != null) {
      merged++;
      profiles.put(name, merge(name, earlier, profile));
    }
  }

  /** Returns the samples that have been added. */
  Set<String> names() {
    return profiles.keySet();
  }

  private Profile merge(String name, Profile first, Profile second) {
    BitSet disputed = disagreements.getOrDefault(name, new BitSet());
    StringBuilder calls = new StringBuilder();
    Map<Integer, Double> probabilities = new HashMap<>();
    for (int feature = 0; feature < features.size(); feature++) {
      double one = chance(first, feature);
      double other = chance(second, feature);
      if (!Double.isNaN(one) && !Double.isNaN(other) && one != other) {
        disputed.set(feature);
      }
      double chance = disputed.get(feature) ? Double.NaN : Double.isNaN(one) ? other : one;
      calls.append(chance == 1 ? '1' : chance == 0 ? '0' : '?');
      if (chance > 0 && chance < 1) {
        probabilities.put(feature, chance);
      }
    }
    if (!disputed.isEmpty()) {
      disagreements.put(name, disputed);
    }
    if (!first.group().isEmpty()
        && !second.group().isEmpty()
        && !first.group().equals(second.group())) {
      disputedGroups.add(name);
    }
    String group =
        disputedGroups.contains(name)
            ? ""
            : first.group().isEmpty() ? second.group() : first.group();
    return new Profile(Pattern.of(calls), Map.copyOf(probabilities), group);
  }

  /** Returns the chance of a 1, or NaN if the cell says nothing. */
  private static double chance(Profile profile, int feature) {
    char call = profile.pattern().at(feature);
    return call == '?' ? profile.probabilities().getOrDefault(feature, Double.NaN) : call - '0';
  }

  /** Returns the samples by name, having said what was merged. */
  Map<String, Profile> finish(Consumer<Notice> notices) {
    if (merged > 0) {
      notices.accept(
          new Notice(
              Notice.Kind.UNDERSTOOD,
              "Joined "
                  + count(merged, "row")
                  + " to the same sample's row in this or another table."));
    }
    if (!disagreements.isEmpty()) {
      Map<String, BitSet> sorted = new TreeMap<>(Names::compare);
      sorted.putAll(disagreements);
      List<String> samples = new ArrayList<>();
      long cells = 0;
      for (Map.Entry<String, BitSet> sample : sorted.entrySet()) {
        List<String> disputed = sample.getValue().stream().mapToObj(features::get).toList();
        samples.add(sample.getKey() + " (" + Wording.list(disputed, 3) + ")");
        cells += disputed.size();
      }
      notices.accept(
          new Notice(
              Notice.Kind.DISAGREEING_ROWS,
              "Rows for the same sample disagree in "
                  + count(cells, "cell")
                  + ", now unknown: "
                  + Wording.list(samples)
                  + "."));
    }
    if (!disputedGroups.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.DISAGREEING_ROWS,
              "Rows for the same sample disagree on its group, now unknown: "
                  + Wording.list(disputedGroups)
                  + "."));
    }
    return profiles;
  }
}

package org.accrue.pipeline.phylogeny;

import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.list;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.calls.Profile;

/** Says what the samples hold, so that a misread table shows before any result does. */
final class FeatureReport {
  private static final int MOST_LINES = 40;

  private final List<String> features;
  private final int samples;
  private final BitSet[] ones;
  private final BitSet[] zeros;
  private final int[] probabilities;

  private FeatureReport(List<String> features, Collection<Profile> profiles) {
    this.features = features;
    this.samples = profiles.size();
    this.ones = new BitSet[features.size()];
    this.zeros = new BitSet[features.size()];
    this.probabilities = new int[features.size()];
    for (int feature = 0; feature < features.size(); feature++) {
      ones[feature] = new BitSet(samples);
      zeros[feature] = new BitSet(samples);
    }
    int sample = 0;
    for (Profile profile : profiles) {
      for (int feature = 0; feature < ones.length; feature++) {
        char call = profile.pattern().at(feature);
        if (call != '?') {
          (call == '1' ? ones : zeros)[feature].set(sample);
        }
      }
      for (int feature : profile.probabilities().keySet()) {
        probabilities[feature]++;
      }
      sample++;
    }
  }

  static void send(List<String> features, Collection<Profile> profiles, Consumer<Notice> notices) {
    FeatureReport report = new FeatureReport(features, profiles);
    notices.accept(new Notice(Notice.Kind.UNDERSTOOD, report.counts()));
    report.sendOddities(notices);
  }

  private String counts() {
    int shown = Math.min(features.size(), MOST_LINES);
    int width = "feature".length();
    for (String feature : features.subList(0, shown)) {
      width = Math.max(width, Wording.plain(feature).length());
    }
    StringBuilder table = new StringBuilder("Calls in " + count(samples, "sample") + ":");
    line(table, width, "feature", "0", "1", "unknown");
    for (int feature = 0; feature < shown; feature++) {
      int absent = zeros[feature].cardinality();
      int present = ones[feature].cardinality();
      line(
          table,
          width,
          features.get(feature),
          "" + absent,
          "" + present,
          "" + (samples - absent - present));
      if (probabilities[feature] > 0) {
        table.append(" (").append(probabilities[feature]).append(" with a probability)");
      }
    }
    return shown < features.size()
        ? table + "\n  and " + (features.size() - shown) + " more"
        : table.toString();
  }

  private static void line(StringBuilder table, int width, String name, String... counts) {
    table.append("\n  ").append(Strings.padEnd(Wording.plain(name), width, ' '));
    for (String count : counts) {
      table.append(Strings.padStart(count, 9, ' '));
    }
  }

  private void sendOddities(Consumer<Notice> notices) {
    List<String> constant = new ArrayList<>();
    Map<List<BitSet>, List<String>> alike = new LinkedHashMap<>();
    boolean anyKnown = false;
    for (int feature = 0; feature < features.size(); feature++) {
      boolean never = ones[feature].isEmpty();
      boolean always = zeros[feature].isEmpty();
      anyKnown |= !never || !always || probabilities[feature] > 0;
      if (probabilities[feature] == 0 && (never || always)) {
        constant.add(
            features.get(feature) + (!always ? " (0)" : !never ? " (1)" : " (never known)"));
      } else if (probabilities[feature] == 0) {
        List<BitSet> calls = List.of(ones[feature], zeros[feature]);
        alike.computeIfAbsent(calls, key -> new ArrayList<>()).add(features.get(feature));
      }
    }
    if (!anyKnown) {
      throw new InputException(
          "Every cell of every sample is unknown.", "Check --features and --missing.");
    }
    if (!constant.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.CONSTANT_FEATURES,
              "Constant where known: " + list(constant, MOST_LINES) + "."));
    }
    List<String> groups = new ArrayList<>();
    for (List<String> group : alike.values()) {
      if (group.size() > 1) {
        groups.add(String.join(" = ", group));
      }
    }
    if (!groups.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.IDENTICAL_FEATURES,
              "Identical in every sample, so the data cannot order them: " + list(groups) + "."));
    }
  }
}

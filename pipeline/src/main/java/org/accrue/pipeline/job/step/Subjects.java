package org.accrue.pipeline.job.step;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.tables.TipStatesFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds the patterns and tips that {@code predict} was asked about, refusing any that is neither.
 */
public final class Subjects {
  public final List<Subject> list = new ArrayList<>();

  /** The states of the tips, if the fit kept them and they are needed. */
  public final @Nullable TipStatesFile states;

  private final FinishedRun run;
  private final List<String> features;
  private final Map<String, String> callsOfTips = new LinkedHashMap<>();

  /** Takes patterns, among which a word that is none may name a tip, and then names of tips. */
  public Subjects(
      FinishedRun run,
      List<String> patterns,
      List<String> tips,
      @Nullable String group,
      boolean forecasts)
      throws IOException {
    this.run = run;
    features = run.summary().require(Keys.FEATURES);
    Set<String> named = new HashSet<>(tips);
    patterns.stream().filter(word -> !isPattern(word)).forEach(named::add);
    if (!named.isEmpty() && run.files().contains("edges.tsv")) {
      readTips();
    }
    states =
        (forecasts || !named.isEmpty()) && run.files().contains(TipStatesFile.NAME)
            ? new TipStatesFile(run, named)
            : null;
    int number = groupNumber(group);
    for (String word : patterns) {
      if (!isPattern(word) && !callsOfTips.containsKey(word)) {
        throw new InputException(
            Wording.quote(word)
                + " is not a pattern of "
                + features.size()
                + " features"
                + (callsOfTips.isEmpty() ? "." : ", nor a tip."),
            "Give a 0, 1 or ? for each of " + Wording.list(features) + ".");
      }
      list.add(isPattern(word) ? pattern(word, number) : tip(word, group));
    }
    tips.forEach(name -> list.add(tip(name, group)));
  }

  private boolean isPattern(String word) {
    return word.length() == features.size() && word.matches("[01?]+");
  }

  /**
   * Unknown positions are weighed by paths of gains, which a lineage that loses features leaves.
   */
  private Subject pattern(String word, int group) {
    if (word.contains("?") && !run.summary().options().reversible().isEmpty()) {
      throw new InputException(
          "The fit has features that are lost again, so its rates of gain cannot fill in the ? of "
              + Wording.quote(word)
              + ".",
          "Give a 0 or 1 for each feature, or name a tip of the tree with --tip.");
    }
    return new Subject("", Pattern.of(word), group, List.of());
  }

  private void readTips() throws IOException {
    Set<String> parents = new HashSet<>();
    try (TsvReader edges = TsvReader.open(run.file("edges.tsv", "tree"))) {
      while (edges.next()) {
        parents.add(edges.text("parent"));
        callsOfTips.put(edges.text("child"), edges.text("descendant"));
      }
    }
    callsOfTips.keySet().removeAll(parents);
  }

  private int groupNumber(@Nullable String group) {
    List<String> groups = run.summary().groupNames();
    if (group != null && !groups.contains(group)) {
      throw new InputException(
          "The fit has no group " + Wording.quote(group) + ".",
          groups.isEmpty()
              ? "Leave --group out, or give a fit by 'accrue infer --group'."
              : "Choose from: " + Wording.list(groups, 40) + ".");
    }
    return group == null ? 0 : groups.indexOf(group);
  }

  private Subject tip(String name, @Nullable String group) {
    String calls = callsOfTips.get(name);
    if (calls == null) {
      throw new InputException(
          "The fit has no tip " + Wording.quote(name) + ".",
          callsOfTips.isEmpty()
              ? "It has no tree, so give a pattern."
              : "Its tips are " + Wording.list(callsOfTips.keySet(), 5) + ".");
    }
    if (!isPattern(calls)) {
      throw Json.damaged(run.folder().resolve("edges.tsv"));
    }
    if (states == null && group == null && !run.summary().groupNames().isEmpty()) {
      throw new InputException(
          "Only a fit with --time-unit or --reversible keeps the group of each tip.",
          "Say which it is with --group.");
    }
    int number = groupNumber(group);
    List<TipStatesFile.Row> own =
        states == null ? List.of() : states.tips.getOrDefault(name, List.of());
    return new Subject(
        name,
        Pattern.of(calls),
        number,
        group == null ? own : own.stream().map(row -> row.in(number)).toList());
  }
}

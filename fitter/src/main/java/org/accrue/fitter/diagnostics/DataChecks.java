package org.accrue.fitter.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;

/** Finds what some data cannot say, whatever is fitted to them. */
public final class DataChecks {
  private static final double MOSTLY_UNKNOWN = 0.9;

  private DataChecks() {}

  /** Returns the findings on the features of pairs, or of tips as cross-sectional samples. */
  public static List<Finding> onFeatures(List<Observation> samples) {
    int features = samples.get(0).descendant().length();
    List<Integer> constant = new ArrayList<>();
    List<Integer> unknown = new ArrayList<>();
    Map<String, List<Integer>> byColumn = new LinkedHashMap<>();
    List<Observation> distinct = samples.stream().distinct().toList();
    for (int feature = 0; feature < features; feature++) {
      StringBuilder column = new StringBuilder();
      boolean absent = false;
      boolean present = false;
      for (Observation sample : distinct) {
        char call = sample.descendant().at(feature);
        column.append(sample.ancestor().at(feature)).append(call);
        present |= call == '1';
        // An ancestor with nothing at all says nothing about the order.
        absent |=
            call == '0'
                || (sample.ancestor().at(feature) == '0' && sample.ancestor().countOnes() > 0);
      }
      int own = feature;
      long hidden = samples.stream().filter(sample -> sample.descendant().at(own) == '?').count();
      if ((double) hidden >= MOSTLY_UNKNOWN * samples.size()) {
        unknown.add(feature);
      } else if (!absent || !present) {
        constant.add(feature);
      } else {
        byColumn.computeIfAbsent(column.toString(), unused -> new ArrayList<>()).add(feature);
      }
    }
    List<Finding> findings = new ArrayList<>();
    if (!constant.isEmpty()) {
      findings.add(new Finding.Constant(constant));
    }
    if (!unknown.isEmpty()) {
      findings.add(new Finding.MostlyUnknown(unknown));
    }
    for (List<Integer> same : byColumn.values()) {
      if (same.size() > 1) {
        findings.add(new Finding.Identical(same));
      }
    }
    int widest =
        distinct.stream().map(Observation::descendant).mapToInt(Pattern::countOnes).max().orElse(0);
    if (widest < features - 2) {
      findings.add(new Finding.Extrapolated(widest));
    }
    return findings;
  }

  /** Returns a finding if some edges lack a length, but not all. */
  public static Optional<Finding> onLengths(TreeData tree) {
    long missing =
        IntStream.range(0, tree.nodes())
            .filter(node -> tree.parent(node) >= 0 && Double.isNaN(tree.length(node)))
            .count();
    return missing == 0 || missing == tree.nodes() - 1
        ? Optional.empty()
        : Optional.of(new Finding.MissingLengths(missing));
  }

  /**
   * Returns each tip as a cross-sectional sample. A cell with a probability has its likelier call.
   */
  public static List<Observation> tipsAsSamples(TreeData tree) {
    return IntStream.range(0, tree.nodes())
        .filter(tree::isTip)
        .mapToObj(tip -> Observation.crossSectional(likelierCalls(tree, tip)))
        .toList();
  }

  private static Pattern likelierCalls(TreeData tree, int tip) {
    StringBuilder calls = new StringBuilder();
    for (int feature = 0; feature < tree.features(); feature++) {
      double prior = tree.prior(tip, feature);
      calls.append(prior > 0.5 ? '1' : prior < 0.5 ? '0' : tree.calls(tip).at(feature));
    }
    return Pattern.of(calls);
  }

  /** Returns the groups whose tips form one clade, with no tip of another group in it. */
  public static Optional<Finding.SingleClades> onGroups(Forest forest) {
    if (!forest.isTree() || forest.groups == 1) {
      return Optional.empty();
    }
    // Of each clade: how many of its tips have a known group, and the least and the greatest of
    // those.
    int[] known = new int[forest.nodes()];
    int[] least = new int[known.length];
    int[] greatest = new int[known.length];
    Arrays.fill(least, forest.groups);
    int[] sizes = new int[forest.groups];
    for (int at = 0; at < forest.tips.length; at++) {
      int group = forest.tipGroups[at];
      if (group >= 0) {
        sizes[group]++;
        known[forest.tips[at]] = 1;
        least[forest.tips[at]] = group;
        greatest[forest.tips[at]] = group;
      }
    }
    Set<Integer> clades = new TreeSet<>();
    for (int node = known.length - 1; node > 0; node--) {
      if (least[node] == greatest[node] && known[node] == sizes[least[node]]) {
        clades.add(least[node]);
      }
      int parent = forest.parents[node];
      known[parent] += known[node];
      least[parent] = Math.min(least[parent], least[node]);
      greatest[parent] = Math.max(greatest[parent], greatest[node]);
    }
    return clades.isEmpty()
        ? Optional.empty()
        : Optional.of(new Finding.SingleClades(List.copyOf(clades)));
  }
}

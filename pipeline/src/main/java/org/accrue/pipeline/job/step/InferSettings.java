package org.accrue.pipeline.job.step;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.method.Setting;
import org.accrue.fitter.posterior.Schedule;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.job.io.TableInput;
import org.jspecify.annotations.Nullable;

/** The options of {@code accrue infer}. Its job checks each, and this checks them together. */
public final class InferSettings {
  /** Some of the chains or of the trees, counted from 1. */
  public record Range(int first, int last) {}

  public int chains = 4;
  public @Nullable Integer sweeps;
  public @Nullable Range onlyChains;
  public long seed = 1;
  public HistoryModel.Errors errors = HistoryModel.Errors.SHARED;
  public double givenError;
  public boolean interactions = true;
  public boolean fastLineages = true;

  /** Names of features, or the one word {@code all}. */
  public List<String> reversible = List.of();

  public @Nullable String timeUnit;
  public @Nullable String group;

  /** How many trees of the file to pool, or 0 for a file of one. */
  public int trees;

  public double burnIn;
  public @Nullable Range onlyTrees;

  /** Refuses options that do not go with each other, or with the input. */
  public void check(TableInput input) {
    if (input.tree() == null && (!reversible.isEmpty() || timeUnit != null || trees > 0)) {
      throw new InputException(
          "--reversible, --time-unit and --trees need a tree: separate samples show neither losses nor times.",
          "Give --tree, or leave them out.");
    }
    if (trees == 0 && (burnIn > 0 || onlyTrees != null)) {
      throw new InputException(
          "--burn-in and --only-trees are for a sample of trees.",
          "Say how many to use with --trees.");
    }
    if (onlyChains != null && onlyTrees != null) {
      throw new InputException(
          "--only-chains and --only-trees are both given.", "Share out one or the other.");
    }
    if (sweeps == null && !chainRange().equals(new Range(1, chains))) {
      throw new InputException(
          "--only-chains needs a number of --sweeps, since a share cannot tell when all the chains have settled.",
          "Give one, such as --sweeps 5000.");
    }
    checkEnd(chainRange(), chains, "chain");
    checkEnd(treeRange(), treeCount(), "tree");
  }

  private static void checkEnd(Range range, int count, String noun) {
    if (range.last > count) {
      throw new InputException(
          "--only-%ss goes up to %s, and there are %s %1$ss."
              .formatted(noun, "" + range.last, "" + count),
          "Give the number of all the %1$ss with --%1$ss.".formatted(noun));
    }
  }

  public int treeCount() {
    return Math.max(1, trees);
  }

  public Range chainRange() {
    return onlyChains == null ? new Range(1, chains) : onlyChains;
  }

  public Range treeRange() {
    return onlyTrees == null ? new Range(1, treeCount()) : onlyTrees;
  }

  public Schedule schedule(Forest forest) {
    return sweeps == null
        ? Schedule.automatic(forest, treeCount())
        : Schedule.fixed(sweeps, treeCount());
  }

  public HistoryModel model(List<String> features, boolean hasTree) {
    return new HistoryModel(
        interactions,
        fastLineages && hasTree,
        errors,
        givenError,
        NamedFeatures.of(reversible, features, "--reversible"),
        timeUnit != null,
        Priors.DEFAULT);
  }

  /** Returns the options on which the numbers depend, by their names in {@code summary.json}. */
  public Map<String, Object> describe(HistoryModel model, List<String> features) {
    Map<String, Object> set = new LinkedHashMap<>();
    set.put("method", "infer");
    set.put("seed", seed);
    set.put("chains", chains);
    set.put("sweeps", sweeps == null ? "auto" : sweeps.toString());
    set.put(
        "tipError",
        errors == HistoryModel.Errors.GIVEN
            ? Setting.of(givenError).toString()
            : errors.name().toLowerCase(Locale.ROOT));
    set.put("interactions", model.interactions() ? "auto" : "none");
    set.put("fastLineages", model.fastLineages() ? "auto" : "none");
    if (!model.reversible().isEmpty()) {
      set.put("reversible", model.reversible().stream().sorted().map(features::get).toList());
    }
    if (timeUnit != null) {
      set.put("timeUnit", timeUnit);
    }
    if (trees > 0) {
      set.put("trees", trees);
      set.put("burnIn", burnIn);
    }
    return set;
  }
}

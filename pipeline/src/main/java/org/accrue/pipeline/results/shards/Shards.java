package org.accrue.pipeline.results.shards;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.ChainShareRecord;
import org.accrue.pipeline.results.summary.Key;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.ShareRecord;

/** Checks that some folders are the shares of one job, with each replicate or chain once. */
final class Shards {
  /** What is shared out. */
  private enum Unit {
    REPLICATE("replicate", 0, "--replicates", "bootstrap", "; 0 is the main fit."),
    CHAIN("chain", 1, "--only-chains", "chains", "."),
    TREE("tree", 1, "--only-trees", "trees", ".");

    final String noun;
    final int lowest;
    final String option;
    final String sizeOption;
    final String ending;

    Unit(String noun, int lowest, String option, String sizeOption, String ending) {
      this.noun = noun;
      this.lowest = lowest;
      this.option = option;
      this.sizeOption = sizeOption;
      this.ending = ending;
    }

    String range(int first, int last) {
      return first == last ? noun + " " + first : noun + "s " + first + "-" + last;
    }
  }

  private record Shard(
      FinishedRun run,
      Unit unit,
      int total,
      int first,
      int last,
      String data,
      Map<String, JsonElement> options,
      String fit) {
    String name() {
      return run.folder() + " (" + unit.range(first, last) + ")";
    }

    String version() {
      return run.summary().require(Keys.VERSION);
    }
  }

  private Shards() {}

  /** Returns the shares of a bootstrap in order, the main fit's first. */
  static List<FinishedRun> ofBootstrap(List<FinishedRun> runs) {
    if (runs.isEmpty()) {
      throw new InputException(
          "There is no shard to merge.",
          "Give folders made with --replicates, --only-chains or --only-trees.");
    }
    return inOrder(
        runs,
        run -> {
          ShareRecord share = run.summary().require(Keys.SHARE);
          return new Shard(
              run,
              Unit.REPLICATE,
              share.replicates(),
              share.first(),
              share.last(),
              share.data(),
              share.options(),
              share.fit());
        });
  }

  /** Returns the shares of some chains, or of some trees, in order. */
  static List<FinishedRun> ofChains(List<FinishedRun> runs, Key<ChainShareRecord> kind) {
    return inOrder(
        runs,
        run -> {
          ChainShareRecord share = run.summary().require(kind);
          return new Shard(
              run,
              kind.equals(Keys.TREE_SHARE) ? Unit.TREE : Unit.CHAIN,
              share.chains(),
              share.first(),
              share.last(),
              share.data(),
              share.options(),
              "");
        });
  }

  private static List<FinishedRun> inOrder(
      List<FinishedRun> runs, Function<FinishedRun, Shard> read) {
    List<Shard> shards =
        runs.stream()
            .map(read)
            .sorted(Comparator.comparingInt(Shard::first).thenComparing(Shard::name))
            .toList();
    List<String> problems = new ArrayList<>();
    for (Shard shard : shards) {
      String difference = difference(shard, shards.get(0));
      if (!difference.isEmpty()) {
        problems.add(shard.name() + " has " + difference + " than " + shards.get(0).name() + ".");
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(
          String.join(" ", problems),
          "Make every shard with the same release, inputs and options, and vary only "
              + shards.get(0).unit.option
              + ".");
    }
    checkCover(shards, shards.get(0).unit);
    return shards.stream().map(Shard::run).toList();
  }

  private static String difference(Shard shard, Shard first) {
    if (!shard.version().equals(first.version())) {
      return "another release (" + shard.version() + ", not " + first.version() + ")";
    }
    if (!shard.data.equals(first.data)) {
      return "other data or feature names";
    }
    TreeSet<String> differing = new TreeSet<>(shard.options.keySet());
    differing.addAll(first.options.keySet());
    differing.removeIf(
        key ->
            String.valueOf(shard.options.get(key)).equals(String.valueOf(first.options.get(key))));
    if (shard.total != first.total) {
      differing.add(shard.unit.sizeOption);
    }
    if (!differing.isEmpty()) {
      return "other options (" + String.join(", ", differing) + ")";
    }
    return shard.fit.equals(first.fit)
        ? ""
        : "another main fit, as another kind of processor or JVM can give,";
  }

  private static void checkCover(List<Shard> shards, Unit unit) {
    List<String> problems = new ArrayList<>();
    Shard furthest = shards.get(0);
    int next = unit.lowest;
    for (Shard shard : shards) {
      if (shard.first > next) {
        problems.add("No shard has " + unit.range(next, shard.first - 1) + ".");
      } else if (shard.first < next) {
        problems.add(
            furthest.name()
                + " and "
                + shard.name()
                + " both have "
                + unit.range(shard.first, Math.min(next - 1, shard.last))
                + ".");
      }
      if (shard.last >= next) {
        next = shard.last + 1;
        furthest = shard;
      }
    }
    if (next <= furthest.total) {
      problems.add("No shard has " + unit.range(next, furthest.total) + ".");
    }
    if (!problems.isEmpty()) {
      throw new InputException(
          String.join(" ", problems),
          "Give each of " + unit.range(unit.lowest, furthest.total) + " once" + unit.ending);
    }
  }
}

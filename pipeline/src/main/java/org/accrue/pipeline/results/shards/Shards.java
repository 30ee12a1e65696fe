package org.accrue.pipeline.results.shards;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.ShareRecord;
import org.jspecify.annotations.Nullable;

/** Checks that some folders are the shares of one job, each replicate once. */
final class Shards {
  /** A folder that was written with {@code --replicates}. */
  record Shard(FinishedRun run, ShareRecord share, String version) {
    static Shard of(FinishedRun run) {
      return new Shard(run, run.summary().require(Keys.SHARE), run.summary().require(Keys.VERSION));
    }

    String name() {
      return run.folder() + " (" + range(share.first(), share.last()) + ")";
    }
  }

  private Shards() {}

  /** Returns the shards in order, the main fit's first. */
  static List<Shard> inOrder(List<FinishedRun> runs) {
    List<Shard> shards = new ArrayList<>(runs.stream().map(Shard::of).toList());
    if (shards.isEmpty()) {
      throw new InputException(
          "There is no shard to merge.", "Give folders made with --replicates.");
    }
    shards.sort(
        Comparator.comparingInt((Shard shard) -> shard.share.first()).thenComparing(Shard::name));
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
          "Make every shard with the same release, inputs and options, and vary only --replicates.");
    }
    checkCover(shards);
    return shards;
  }

  private static String difference(Shard shard, Shard first) {
    if (!shard.version.equals(first.version)) {
      return "another release (" + shard.version + ", not " + first.version + ")";
    }
    if (!shard.share.data().equals(first.share.data())) {
      return "other data or feature names";
    }
    Map<String, JsonElement> own = shard.share.options();
    Map<String, JsonElement> others = first.share.options();
    TreeSet<String> differing = new TreeSet<>(own.keySet());
    differing.addAll(others.keySet());
    differing.removeIf(key -> text(own.get(key)).equals(text(others.get(key))));
    if (shard.share.replicates() != first.share.replicates()) {
      differing.add("bootstrap");
    }
    if (!differing.isEmpty()) {
      return "other options (" + String.join(", ", differing) + ")";
    }
    return shard.share.fit().equals(first.share.fit())
        ? ""
        : "another main fit, as another kind of processor or JVM can give,";
  }

  private static String text(@Nullable JsonElement value) {
    return String.valueOf(value);
  }

  private static void checkCover(List<Shard> shards) {
    List<String> problems = new ArrayList<>();
    Shard furthest = shards.get(0);
    int next = 0;
    for (Shard shard : shards) {
      int first = shard.share.first();
      if (first > next) {
        problems.add("No shard has " + range(next, first - 1) + ".");
      } else if (first < next) {
        String twice = range(first, Math.min(next - 1, shard.share.last()));
        problems.add(furthest.name() + " and " + shard.name() + " both have " + twice + ".");
      }
      if (shard.share.last() >= next) {
        next = shard.share.last() + 1;
        furthest = shard;
      }
    }
    if (next <= furthest.share.replicates()) {
      problems.add("No shard has " + range(next, furthest.share.replicates()) + ".");
    }
    if (!problems.isEmpty()) {
      throw new InputException(
          String.join(" ", problems),
          "Give each of " + range(0, furthest.share.replicates()) + " once; 0 is the main fit.");
    }
  }

  private static String range(int first, int last) {
    return first == last ? "replicate " + first : "replicates " + first + "-" + last;
  }
}

package org.accrue.pipeline.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.resampling.Bootstrap;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.output.Shards.Shard;

/** Joins the shares of a bootstrap into the folder that one process would have written. */
public final class Merge {
  private Merge() {}

  /**
   * Stages the joined result and fills in its summary.
   *
   * @param runs the shards in any order, and optionally the folder in which {@code prune} wrote
   *     their pairs, which adds the tree and its counts
   */
  public static PathwayTables write(List<FinishedRun> runs, OutputFolder folder, Summary summary)
      throws IOException {
    List<FinishedRun> others = runs.stream().filter(run -> !run.summary().has("share")).toList();
    for (int at = 0; at < others.size(); at++) {
      JsonObject other = others.get(at).summary();
      if (at > 0 || other.has("method") || !other.has("counts")) {
        throw new InputException(
            others.get(at).folder().toString(),
            "This run was not made with --replicates.",
            "Give shards, and at most one folder from prune.");
      }
    }
    List<Shard> shards =
        Shards.inOrder(runs.stream().filter(run -> !others.contains(run)).toList());
    Shard main = shards.get(0);
    SavedModel saved = SavedModel.read(main.run().folder());
    if (!Fingerprint.of(saved.model()).equals(main.fit())) {
      throw FinishedRun.damaged(main.run().folder().resolve(SavedModel.FILE));
    }
    PathwayTables tables = new PathwayTables(saved.features(), saved.model());
    int length = Bootstrap.length(saved.model(), tables.transitions());
    List<float[]> replicates = new ArrayList<>();
    for (Shard shard : shards) {
      int count = shard.share().last() - Math.max(1, shard.share().first()) + 1;
      if (count > 0) {
        Path file = shard.run().folder().resolve(ReplicateFile.NAME);
        replicates.addAll(ReplicateFile.read(file, count, length));
      }
    }
    copyFiles(main.run(), folder);
    JsonObject json = summary.json();
    main.run().summary().asMap().forEach((key, value) -> json.add(key, value.deepCopy()));
    json.remove("share");
    json.add("command", main.run().fromSummary(Merge::commandOfWhole));
    for (FinishedRun pruned : others) {
      addPruning(pruned, main, folder, summary);
    }
    FitFiles.recordBootstrap(replicates.size(), summary);
    tables.write(
        folder,
        replicates.isEmpty()
            ? null
            : Bootstrap.of(saved.model(), tables.transitions(), replicates));
    return tables;
  }

  private static void addPruning(
      FinishedRun pruned, Shard main, OutputFolder folder, Summary summary) throws IOException {
    InputFile pairs = InputFile.read(pruned.folder().resolve("observations.txt"));
    List<String> features = pruned.fromSummary(json -> FinishedRun.strings(json.get("features")));
    if (!Fingerprint.of(features, PairsReader.read(pairs, notice -> {})).equals(main.data())) {
      throw new InputException(
          pruned.folder().toString(),
          "These are not the pairs and features that " + main.name() + " was fitted to.",
          "Give the folder from which the shards' pairs came, or leave it out.");
    }
    copyFiles(pruned, folder);
    JsonObject json = summary.json();
    JsonArray warnings =
        pruned.fromSummary(
            own -> {
              json.add("inputs", own.get("inputs").getAsJsonArray());
              json.add("counts", own.get("counts").getAsJsonObject());
              json.add("pruneCommand", own.get("command").getAsJsonArray());
              own.getAsJsonObject("options").asMap().forEach(summary.options()::add);
              return own.get("warnings").getAsJsonArray().deepCopy();
            });
    for (JsonElement warning : json.getAsJsonArray("warnings")) {
      if (!warnings.contains(warning)) {
        warnings.add(warning);
      }
    }
    json.add("warnings", warnings);
  }

  private static void copyFiles(FinishedRun run, OutputFolder folder) throws IOException {
    for (String name : run.files()) {
      boolean drawn = name.equals("report.html") || name.startsWith("figures/");
      if (!drawn && !name.equals(Summary.FILE) && !name.equals(ReplicateFile.NAME)) {
        Path source = run.folder().resolve(name);
        if (!Files.isRegularFile(source)) {
          throw FinishedRun.damaged(source);
        }
        // Through a stream, so that a read-only shard does not make a read-only result.
        try (InputStream in = Files.newInputStream(source)) {
          Files.copy(in, folder.file(name), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  /** Returns the main shard's command without its share, which would make the whole result. */
  private static JsonArray commandOfWhole(JsonObject summary) {
    List<String> command = new ArrayList<>(FinishedRun.strings(summary.get("command")));
    int at = command.indexOf("--replicates");
    if (at >= 0) {
      command.subList(at, Math.min(at + 2, command.size())).clear();
    }
    command.removeIf(argument -> argument.startsWith("--replicates="));
    return Summary.array(command);
  }
}

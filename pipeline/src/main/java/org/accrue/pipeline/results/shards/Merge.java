package org.accrue.pipeline.results.shards;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.resampling.Bootstrap;
import org.accrue.fitter.summary.Estimates;
import org.accrue.fitter.summary.ModelEstimates;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.BootstrapRecord;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.accrue.pipeline.results.summary.ShareRecord;
import org.accrue.pipeline.results.tables.DatasetFiles;
import org.accrue.pipeline.results.tables.FitFiles;
import org.accrue.pipeline.results.tables.PathwayTables;
import org.accrue.pipeline.results.tables.SavedModel;

/** Joins the shares of a bootstrap into the folder that one process would have written. */
public final class Merge {
  private Merge() {}

  /**
   * Stages the joined result and fills in its summary.
   *
   * @param runs the shards in any order, and optionally the folder in which {@code prune} wrote
   *     their pairs, which adds the tree and its counts
   */
  public static Estimates write(List<FinishedRun> runs, StagedFolder folder, RunSummary summary)
      throws IOException {
    List<FinishedRun> others = runs.stream().filter(run -> !run.summary().has(Keys.SHARE)).toList();
    for (int at = 0; at < others.size(); at++) {
      RunSummary other = others.get(at).summary();
      if (at > 0 || other.has(Keys.METHOD) || !other.has(Keys.COUNTS)) {
        throw new InputException(
            others.get(at).folder().toString(),
            "This run was not made with --replicates or --only-chains.",
            "Give shards, and at most one folder from prune.");
      }
    }
    List<FinishedRun> shards =
        Shards.ofBootstrap(runs.stream().filter(run -> !others.contains(run)).toList());
    FinishedRun main = shards.get(0);
    SavedModel saved = SavedModel.read(main);
    if (!Fingerprint.of(saved.model()).equals(main.summary().require(Keys.SHARE).fit())) {
      throw Json.damaged(main.folder().resolve(SavedModel.FILE));
    }
    Estimates estimates = new ModelEstimates(saved.model());
    int length = Bootstrap.length(saved.model(), estimates.transitions());
    List<float[]> replicates = new ArrayList<>();
    for (FinishedRun shard : shards) {
      ShareRecord share = shard.summary().require(Keys.SHARE);
      int count = share.last() - Math.max(1, share.first()) + 1;
      if (count > 0) {
        Path file = shard.folder().resolve(ReplicateFile.NAME);
        replicates.addAll(ReplicateFile.read(file, count, length));
      }
    }
    copyFiles(main, folder);
    summary.replaceWith(main.summary());
    summary.remove(Keys.SHARE);
    summary.put(Keys.COMMAND, commandOfWhole(main.summary(), "--replicates"));
    for (FinishedRun pruned : others) {
      addPruning(pruned, main, folder, summary);
    }
    PathwayTables tables = new PathwayTables(saved.features(), estimates);
    if (replicates.isEmpty()) {
      tables.write(folder, null);
    } else {
      Bootstrap bootstrap = Bootstrap.of(saved.model(), estimates.transitions(), replicates);
      tables.write(folder, bootstrap);
      FitFiles.writeFirstSteps(saved.features(), bootstrap, folder);
      summary.put(Keys.BOOTSTRAP, new BootstrapRecord(replicates.size()));
    }
    return estimates;
  }

  private static void addPruning(
      FinishedRun pruned, FinishedRun main, StagedFolder folder, RunSummary summary)
      throws IOException {
    InputFile pairs = InputFile.read(pruned.folder().resolve(DatasetFiles.PAIRS));
    List<String> features = pruned.summary().require(Keys.FEATURES);
    if (!Fingerprint.of(features, PairsReader.read(pairs, notice -> {}))
        .equals(main.summary().require(Keys.SHARE).data())) {
      throw new InputException(
          pruned.folder().toString(),
          "These are not the pairs and features that " + main.folder() + " was fitted to.",
          "Give the folder from which the shards' pairs came, or leave it out.");
    }
    copyFiles(pruned, folder);
    RunSummary own = pruned.summary();
    summary.put(Keys.INPUTS, own.require(Keys.INPUTS));
    summary.put(Keys.COUNTS, own.require(Keys.COUNTS));
    summary.put(Keys.PRUNE_COMMAND, own.require(Keys.COMMAND));
    summary.addOptions(own.require(Keys.OPTIONS));
    List<String> warnings = new ArrayList<>(own.require(Keys.WARNINGS));
    for (String warning : summary.require(Keys.WARNINGS)) {
      if (!warnings.contains(warning)) {
        warnings.add(warning);
      }
    }
    summary.put(Keys.WARNINGS, warnings);
  }

  static void copyFiles(FinishedRun run, StagedFolder folder) throws IOException {
    for (String name : run.files()) {
      if (!FinishedRun.isDrawn(name)
          && !name.equals(RunSummary.FILE)
          && !name.equals(ReplicateFile.NAME)
          && !name.equals(ChainFile.NAME)) {
        Path source = run.folder().resolve(name);
        if (!Files.isRegularFile(source)) {
          throw Json.damaged(source);
        }
        // Through a stream, so that a read-only shard does not make a read-only result.
        try (InputStream in = Files.newInputStream(source)) {
          Files.copy(in, folder.file(name), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  /** Returns the main shard's command without its share, which would make the whole result. */
  static List<String> commandOfWhole(RunSummary summary, String option) {
    List<String> command = new ArrayList<>(summary.require(Keys.COMMAND));
    int at = command.indexOf(option);
    if (at >= 0) {
      command.subList(at, Math.min(at + 2, command.size())).clear();
    }
    command.removeIf(argument -> argument.startsWith(option + "="));
    return command;
  }
}

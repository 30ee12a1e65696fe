package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.RandomPairs;
import org.accrue.fitter.simulation.SimulatedTree;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.output.SavedModel;
import org.accrue.pipeline.output.SimulatedFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code accrue simulate}. */
@Command(
    customSynopsis = "accrue simulate --out DIR [OPTIONS]",
    description = {
      "Draws a model, and from it a tree with a table of calls, or independent pairs. The true model is written as a fit's would be, so that the two can be compared.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue simulate --tips 500 --features 8 --unknown 0.3 --out simulated"
    })
final class SimulateCommand extends Subcommand {
  @Mixin final TruthOptions truth = new TruthOptions();

  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "The folder.")
  Path out = Path.of("");

  @Option(
      names = "--tips",
      order = 2,
      paramLabel = "N",
      description = "The size of the tree. Default: 200.")
  @Nullable Integer tips;

  @Option(
      names = "--pairs",
      order = 3,
      paramLabel = "N",
      description = "Draw this many independent pairs, and no tree.")
  @Nullable Integer pairs;

  @Option(
      names = "--process",
      order = 20,
      paramLabel = "NAME",
      description = {
        "continuous (default): an edge lasts exactly its length.",
        "exponential: it lasts a random time of that mean, as --method tree assumes."
      })
  Evolution.@Nullable Clock process;

  @Option(
      names = "--gains",
      order = 21,
      paramLabel = "X",
      description = "About how many features a tip has on average. Default: a quarter of them.")
  @Nullable Double gains;

  @Option(
      names = "--max-gains",
      order = 22,
      paramLabel = "N",
      description = "Stop a lineage at this many features.")
  @Nullable Integer maxGains;

  @Option(
      names = "--tip-error",
      order = 23,
      paramLabel = "X",
      description = "The chance that a call is wrong. Default: 0.")
  @Nullable Double tipError;

  @Option(
      names = "--unknown",
      order = 24,
      paramLabel = "X|X-Y",
      description =
          "The share of cells to hide. A range rises from the first feature to the last. Default: 0.")
  String unknown = "0";

  @Option(names = "--seed", order = 30, paramLabel = "N", description = "The seed. Default: 1.")
  long seed = 1;

  @Override
  void run(Console console) throws IOException {
    Hiding hiding = hiding();
    SavedModel saved = truth.model(seed, pairs != null, console);
    try (OutputFolder folder = OutputFolder.open(out, common.overwrite, truth.paths(console))) {
      String drawn =
          pairs == null
              ? drawTree(saved, hiding, folder, console)
              : drawPairs(pairs, saved, hiding, folder, console);
      console.summary().options().addProperty("seed", seed);
      folder.commit(console.summary());
      console.result(
          "Drew " + drawn + " with " + Wording.count(saved.features().size(), "feature") + ".");
      console.result("Data and true model: " + out);
    }
  }

  private String drawTree(SavedModel saved, Hiding hiding, OutputFolder folder, Console console)
      throws IOException {
    int features = saved.features().size();
    int size = (int) TruthOptions.within("--tips", tips, 200, 2, 5_000_000);
    int most = (int) TruthOptions.within("--max-gains", maxGains, features, 1, features);
    double mean = TruthOptions.within("--gains", gains, most / 4.0, 0, most);
    double error = TruthOptions.within("--tip-error", tipError, 0, 0, 0.5);
    Memory.require(size * (900.0 + features), "A tree of " + size + " tips", "fewer --tips");
    Evolution evolution =
        new Evolution(saved.model(), process == null ? Evolution.Clock.CONTINUOUS : process, most);
    SimulatedTree tree = SimulatedTree.draw(size, evolution, mean, error, hiding, seed);
    SimulatedFiles.writeTree(tree, saved.features(), folder, console.summary());
    SavedModel sampled = new SavedModel(saved.features(), saved.model(), tree.depths());
    SimulatedFiles.writeTruth(sampled, folder, console.summary());
    return Wording.count(size, "tip");
  }

  private String drawPairs(
      int count, SavedModel saved, Hiding hiding, OutputFolder folder, Console console)
      throws IOException {
    if (tips != null || process != null || gains != null || maxGains != null || tipError != null) {
      throw new InputException(
          "--tips, --process, --gains, --max-gains and --tip-error are for a tree, and --pairs draws none.",
          "Leave them out.");
    }
    int size = (int) TruthOptions.within("--pairs", count, 0, 1, 5_000_000);
    Memory.require(size * (400.0 + saved.features().size()), "Drawing " + size + " pairs", "fewer");
    KeyedRandom random = new KeyedRandom(seed, KeyedRandom.Purpose.SIMULATION, 1);
    List<Observation> drawn = new ArrayList<>();
    for (Observation pair : RandomPairs.draw(saved.model(), saved.depths(), size, random)) {
      drawn.add(
          new Observation(
              hiding.hide(pair.ancestor(), random), hiding.hide(pair.descendant(), random)));
    }
    SimulatedFiles.writePairs(drawn, folder, console.summary());
    SimulatedFiles.writeTruth(saved, folder, console.summary());
    return Wording.count(size, "pair");
  }

  private Hiding hiding() {
    try {
      String[] ends = unknown.split("(?<![eE])-", 2);
      return new Hiding(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--unknown is " + Wording.quote(unknown) + ".",
          "Give a share from 0 to 1, as in 0.3, or a range, as in 0.1-0.7.");
    }
  }
}

package org.accrue.pipeline.cli.command;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.option.ScenarioOptions;
import org.accrue.pipeline.cli.option.TruthOptions;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.job.SimulateJob;
import org.accrue.pipeline.job.io.Destination;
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
  @Mixin final ScenarioOptions scenario = new ScenarioOptions();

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
  public void run(Console console) throws IOException {
    SimulateJob job = new SimulateJob(truth.truth(console)).seed(seed);
    setUnknown(job);
    scenario.applyTo(job, pairs == null);
    Destination folder = console.destination(out, common.overwrite, false);
    int size = pairs != null ? pairs : requireNonNullElse(tips, 200);
    List<String> features;
    if (pairs == null) {
      Optional.ofNullable(gains).ifPresent(job::gains);
      Optional.ofNullable(maxGains).ifPresent(job::maxGains);
      Optional.ofNullable(tipError).ifPresent(job::tipError);
      features =
          job.exponential(process == Evolution.Clock.EXPONENTIAL).tree(size, folder, console);
    } else if (Stream.of(tips, process, gains, maxGains, tipError).anyMatch(Objects::nonNull)) {
      throw new InputException(
          "--tips, --process, --gains, --max-gains and --tip-error are for a tree, and --pairs draws none.",
          "Leave them out.");
    } else {
      features = job.pairs(size, folder, console);
    }
    console.result(
        "Drew "
            + Wording.count(size, pairs == null ? "tip" : "pair")
            + " with "
            + Wording.count(features.size(), "feature")
            + ".");
    console.result("Data and true model: " + out);
  }

  private void setUnknown(SimulateJob job) {
    try {
      String[] ends = unknown.split("(?<![eE])-", 2);
      job.unknown(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--unknown is " + Wording.quote(unknown) + ".",
          "Give a share from 0 to 1, as in 0.3, or a range, as in 0.1-0.7.");
    }
  }
}

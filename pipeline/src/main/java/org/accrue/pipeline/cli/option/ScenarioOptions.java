package org.accrue.pipeline.cli.option;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.job.SimulateJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code simulate} for losses, dates, groups and samples of trees. */
public final class ScenarioOptions {
  @Option(
      names = "--reversible",
      order = 25,
      paramLabel = "all|NAMES",
      description = "Features that can be lost again. Tips then have fewer than --gains says.")
  List<String> reversible = new ArrayList<>();

  @Option(
      names = "--loss-rate",
      order = 25,
      paramLabel = "X",
      description =
          "Their rate of loss for each unit of length. Default: 2 over the height of the tree.")
  @Nullable Double lossRate;

  @Option(
      names = "--time-unit",
      order = 26,
      paramLabel = "NAME",
      description = "Date the tree in this unit, such as year.")
  @Nullable String timeUnit;

  @Option(
      names = "--height",
      order = 26,
      paramLabel = "X",
      description = "The time from the root to the tips, in that unit. Default: 50.")
  @Nullable Double height;

  @Option(
      names = "--groups",
      order = 27,
      paramLabel = "N",
      description =
          "Add a column 'group' with N values, from A, the commonest. Lineages change group now and then.")
  @Nullable Integer groups;

  @Option(
      names = "--group-feature",
      order = 27,
      paramLabel = "NAME",
      description = "The feature that group B gains at another rate. Default: the middle one.")
  @Nullable String groupFeature;

  @Option(
      names = "--group-factor",
      order = 27,
      paramLabel = "X",
      description = "How many times as fast B gains it; 1 for no difference. Default: 7.")
  @Nullable Double groupFactor;

  @Option(
      names = "--trees",
      order = 28,
      paramLabel = "N",
      description =
          "Also write trees.nwk, with N trees whose dates and close splits are a little wrong.")
  @Nullable Integer trees;

  /** Sets the options, refusing any that would do nothing. */
  public void applyTo(SimulateJob job, boolean drawsTree) {
    require(
        drawsTree || (reversible.isEmpty() && timeUnit == null && groups == null && trees == null),
        "--reversible, --time-unit, --groups and --trees are for a tree, and --pairs draws none.",
        "Leave them out.");
    require(
        lossRate == null || !reversible.isEmpty(),
        "--loss-rate is for features that can be lost.",
        "Name them with --reversible.");
    require(
        height == null || timeUnit != null,
        "--height is for a dated tree.",
        "Name its unit with --time-unit.");
    require(
        groups != null || (groupFeature == null && groupFactor == null),
        "--group-feature and --group-factor need groups.",
        "Give --groups, such as 2.");
    job.reversible(reversible, lossRate);
    if (timeUnit != null) {
      job.dated(timeUnit, requireNonNullElse(height, 50.0));
    }
    if (groups != null) {
      job.groups(groups, groupFeature, requireNonNullElse(groupFactor, 7.0));
    }
    Optional.ofNullable(trees).ifPresent(job::trees);
  }

  private static void require(boolean holds, String cause, String remedy) {
    if (!holds) {
      throw new InputException(cause, remedy);
    }
  }
}

package org.accrue.pipeline.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accrue.pipeline.job.InferJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code infer} for losses, dates, groups and samples of trees. */
public final class HistoryOptions {
  @Option(
      names = "--reversible",
      order = 2,
      paramLabel = "all|NAMES",
      description =
          "Features that can be lost again, such as plasmid genes. Each gets a rate of loss. Without it, a warning names those that seem to need it. (--losses is for data in which only losses accumulate.)")
  List<String> reversible = new ArrayList<>();

  @Option(
      names = "--time-unit",
      order = 2,
      paramLabel = "NAME",
      description =
          "The branch lengths are times in this unit, such as year. Gives waiting times and the date of each first gain, and allows 'accrue predict --within'.")
  @Nullable String timeUnit;

  @Option(
      names = "--group",
      order = 2,
      paramLabel = "COLUMN",
      description =
          "A column, such as lineage or country, whose groups may gain features at different rates. They are compared with the commonest. It can be in a table of its own.")
  @Nullable String group;

  @Option(
      names = "--trees",
      order = 2,
      paramLabel = "N",
      description =
          "Pool N trees, evenly spaced through a BEAST, MrBayes or Newick file of many. 20 is a good start.")
  public @Nullable Integer trees;

  @Option(
      names = "--burn-in",
      order = 2,
      paramLabel = "X",
      description =
          "Pass over the first trees of that file: a share such as 0.1, or a whole number. Default: 0.")
  double burnIn;

  public void applyTo(InferJob job) {
    job.reversible(reversible).burnIn(burnIn);
    Optional.ofNullable(timeUnit).ifPresent(job::timeUnit);
    Optional.ofNullable(group).ifPresent(job::group);
    Optional.ofNullable(trees).ifPresent(job::trees);
  }
}

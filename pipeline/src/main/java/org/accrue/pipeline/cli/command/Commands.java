package org.accrue.pipeline.cli.command;

import java.util.List;
import org.accrue.pipeline.phylogeny.NearMisses;
import org.jspecify.annotations.Nullable;

/** The commands, in the order of the help. Only the one that is named is ever built. */
public final class Commands {
  public static final List<Entry> ALL =
      List.of(
          new Entry(
              "infer", InferCommand.class, "Infer the order and the links, with honest intervals"),
          new Entry("run", RunCommand.class, "Reconstruct, prune and fit, as HyperLAU does"),
          new Entry("prune", PruneCommand.class, "Turn a tree and a table into pairs, with no fit"),
          new Entry("fit", FitCommand.class, "Fit a file of pairs"),
          new Entry("compare", CompareCommand.class, "Rank the models by held-out likelihood"),
          new Entry("predict", PredictCommand.class, "Predict the next feature, and unknown ones"),
          new Entry("score", ScoreCommand.class, "Print the log-likelihood of pairs under a model"),
          new Entry(
              "merge",
              MergeCommand.class,
              "Join the shares of a bootstrap, or of some chains or trees"),
          new Entry("report", ReportCommand.class, "Draw a report again, or set fits side by side"),
          new Entry(
              "export",
              ExportCommand.class,
              "Write files for iTOL, Microreact, Auspice or FigTree"),
          new Entry("hyperlau", HyperLauCommand.class, "Stand in for HyperLAU"),
          new Entry("simulate", SimulateCommand.class, "Draw data from a known model"),
          new Entry("mask", MaskCommand.class, "Hide cells of pairs or of a table at random"));

  private Commands() {}

  public record Entry(String name, Class<? extends Subcommand> type, String job) {
    public Subcommand create() {
      try {
        return type.getDeclaredConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot build the command " + name, e);
      }
    }
  }

  public static @Nullable Entry named(String name) {
    for (Entry entry : ALL) {
      if (entry.name().equals(name)) {
        return entry;
      }
    }
    return null;
  }

  /** Returns the help of {@code accrue} itself. */
  public static String usage() {
    StringBuilder usage =
        new StringBuilder(
            """
            Usage: accrue COMMAND [OPTIONS]
            Infers the order in which binary traits are acquired, from a tree and a table.

            Commands:
            """);
    for (Entry entry : ALL) {
      usage.append("  ").append(entry.name()).append(" ".repeat(12 - entry.name().length()));
      usage.append(entry.job()).append('\n');
    }
    return usage
        + """

        Example:
          accrue infer --tree tree.nwk --profiles profiles.csv --out results

        'accrue COMMAND --help' gives a command's options; 'accrue --version', the release.
        """;
  }

  /** Returns a question that names the command which a word is nearest to, if any is near. */
  public static String suggestion(String word) {
    // With the program's name in front, even the shortest is long enough to show a slip.
    String nearest =
        NearMisses.nearest(
            "accrue " + word, ALL.stream().map(entry -> "accrue " + entry.name()).toList());
    return nearest.isEmpty() ? "" : "Did you mean '" + nearest + "'? ";
  }
}

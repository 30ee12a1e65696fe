package org.accrue.pipeline.cli.command;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.cli.console.InferLines;
import org.accrue.pipeline.cli.option.HistoryOptions;
import org.accrue.pipeline.cli.option.InputOptions;
import org.accrue.pipeline.cli.option.ResultOptions;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.job.InferJob;
import org.accrue.pipeline.job.NamedOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code accrue infer}. */
@Command(
    customSynopsis = "accrue infer [--tree FILE] --profiles FILE --out DIR [OPTIONS]",
    description = {
      "Samples whole histories of gains on a tree, and gives the order of the features and the links between them, with 95%% intervals. It uses every tip and takes any number of features. Without a tree, each row is an independent sample.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue infer --tree tree.nwk --profiles profiles.csv --out results"
    })
final class InferCommand extends Subcommand {
  enum Allowed {
    AUTO,
    NONE
  }

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final ResultOptions result = new ResultOptions();
  @Mixin final HistoryOptions history = new HistoryOptions();

  @Option(
      names = "--chains",
      order = 5,
      paramLabel = "N",
      description =
          "The number of chains, which start apart and should agree; with --trees, for each tree. Default: 4.")
  int chains = 4;

  @Option(
      names = "--sweeps",
      order = 6,
      paramLabel = "auto|N",
      description =
          "The length of each chain. Default: auto, which runs until the results settle or a budget of work is spent. The progress line states the budget.")
  String sweeps = "auto";

  @Option(
      names = "--only-chains",
      order = 7,
      paramLabel = "A-B",
      description = "Run only these chains, from 1, for 'accrue merge'. Needs --sweeps N.")
  @Nullable String onlyChains;

  @Option(
      names = "--only-trees",
      order = 7,
      paramLabel = "A-B",
      description = "Run only these of the --trees, from 1, for 'accrue merge'.")
  @Nullable String onlyTrees;

  @Option(
      names = "--resume",
      order = 8,
      description = "Go on from the folder's checkpoint, to the results of an unbroken run.")
  boolean resume;

  @Option(
      names = "--checkpoints",
      order = 9,
      paramLabel = "DIR",
      description =
          "Keep the checkpoint here, and go on from it if it is there. For workflow managers, which clear a failed job's results. Runs can share the folder.")
  @Nullable Path checkpoints;

  @Option(
      names = "--seed",
      order = 10,
      paramLabel = "N",
      description = "The random seed. Default: 1.")
  long seed = 1;

  @Option(
      names = "--threads",
      order = 12,
      paramLabel = "N",
      description =
          "The most threads to use, one for each chain. No result depends on it. Default: all processors.")
  @Nullable Integer threads;

  @Option(
      names = "--tip-error",
      order = 15,
      paramLabel = "shared|each|none|X",
      description =
          "Wrong calls. shared (default with a tree): infer one false-positive and one false-negative rate. each: two for each feature, which imputes better but can hide a link. none (default without a tree): every call is true. X: the chance of either.")
  @Nullable String tipError;

  @Option(
      names = "--interactions",
      order = 16,
      paramLabel = "auto|none",
      description =
          "Whether a feature may change the rate of another. Default: auto, which infers which do.")
  Allowed interactions = Allowed.AUTO;

  @Option(
      names = "--fast-lineages",
      order = 17,
      paramLabel = "auto|none",
      description =
          "Whether some clades may gain everything faster. Default: auto. With none, such clades look like links.")
  Allowed fastLineages = Allowed.AUTO;

  @Override
  public void run(Console console) throws IOException {
    InferJob job =
        new InferJob(input.input(console, true))
            .chains(chains)
            .seed(seed)
            .resume(resume)
            .interactions(interactions == Allowed.AUTO)
            .fastLineages(fastLineages == Allowed.AUTO)
            .progress(console.progress());
    Optional.ofNullable(threads).ifPresent(job::threads);
    if (!sweeps.equalsIgnoreCase("auto")) {
      Integer count = Ints.tryParse(sweeps);
      if (count == null) {
        throw new InputException(
            "--sweeps is " + Wording.quote(sweeps) + ".",
            "Use auto, or a whole number such as 5000.");
      }
      job.sweeps(count);
    }
    if (onlyChains != null) {
      setShare("--only-chains", onlyChains, job::onlyChains);
    }
    if (onlyTrees != null) {
      setShare("--only-trees", onlyTrees, job::onlyTrees);
    }
    history.applyTo(job);
    if (checkpoints != null) {
      job.checkpoints(checkpoints);
    }
    if (tipError != null) {
      setTipError(tipError, job);
    }
    Optional<NamedOrder> found = job.run(result.destination(common, console), console);
    result.print(
        console,
        found
            .map(InferLines::of)
            .orElse(
                List.of(
                    "This is "
                        + (onlyTrees == null
                            ? "chains " + onlyChains + " of " + chains
                            : "trees " + onlyTrees + " of " + history.trees)
                        + ". Join the shares with 'accrue merge'.")),
        found.isEmpty());
  }

  private static void setShare(String option, String text, BiConsumer<Integer, Integer> setter) {
    int dash = text.indexOf('-');
    Integer first = Ints.tryParse(dash < 0 ? text : text.substring(0, dash));
    Integer last = Ints.tryParse(text.substring(dash + 1));
    if (first == null || last == null) {
      throw new InputException(
          option + " " + Wording.quote(text) + " is not a range.",
          "Give one such as 1-2, or one number.");
    }
    setter.accept(first, last);
  }

  private static void setTipError(String text, InferJob job) {
    switch (text.toLowerCase(Locale.ROOT)) {
      case "shared", "auto" -> job.tipError(InferJob.TipError.SHARED);
      case "each" -> job.tipError(InferJob.TipError.EACH);
      case "none" -> job.tipError(0);
      default -> {
        Double chance = Doubles.tryParse(text);
        if (chance == null) {
          throw new InputException(
              "--tip-error is " + Wording.quote(text) + ".",
              "Use shared, each, none or a chance such as 0.02.");
        }
        job.tipError(chance);
      }
    }
  }
}

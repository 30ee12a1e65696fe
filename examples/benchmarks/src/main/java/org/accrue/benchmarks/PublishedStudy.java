package org.accrue.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.resampling.Spread;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.input.table.TableOptions;
import org.accrue.pipeline.job.FitJob;
import org.accrue.pipeline.job.InferJob;
import org.accrue.pipeline.job.Inference;
import org.accrue.pipeline.job.MaskJob;
import org.accrue.pipeline.job.NamedOrder;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.Source;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.Reconstruction;
import org.accrue.pipeline.phylogeny.WholeTree;
import org.accrue.pipeline.report.page.PosteriorAnswer;

/**
 * {@code accrue infer} on public data: whether seeds agree, and how well hidden calls are
 * predicted.
 */
public final class PublishedStudy {
  private static final int SEEDS = 5;

  private final Path work;

  private PublishedStudy(Path work) {
    this.work = work;
  }

  /** Takes a folder to work in, and the folder of the public data. */
  public static void main(String[] arguments) throws IOException {
    PublishedStudy study = new PublishedStudy(Path.of(arguments[0]));
    Path tree = Path.of(arguments[1], "tb", "casali-tree.txt");
    Path calls = Path.of(arguments[1], "tb", "casali-phenotypes.csv");
    System.out.println("| Check | Result |\n|---|---|");
    study.compareSeeds(TableInput.of(tree, calls));
    TableInput hidden = TableInput.of(tree, study.mask(calls, 0.1));
    new InferJob(hidden).run(study.out(), notice -> {});
    study.score("Casali, a hidden tenth", TableInput.of(tree, calls));
    new InferJob(hidden).tipError(InferJob.TipError.EACH).run(study.out(), notice -> {});
    study.score("The same, with `--tip-error each`", TableInput.of(tree, calls));
    new FitJob(hidden, FitOptions.of(Method.TREE)).run(study.out(), notice -> {});
    study.score("The same, by `run --method tree`", TableInput.of(tree, calls));
    Path malaria = Path.of(arguments[1], "malaria", "symptoms.csv");
    NamedOrder order =
        new InferJob(TableInput.of(null, study.mask(malaria, 0.05)))
            .run(study.out(), notice -> {})
            .orElseThrow();
    study.score("Malaria, a hidden twentieth", TableInput.of(null, malaria));
    System.out.println(
        "| Malaria's chains | "
            + PosteriorAnswer.onChains(order.inference().orElseThrow().record())
            + " |");
  }

  private Destination out() {
    return Destination.of(work.resolve("fit")).overwriting().withoutReport();
  }

  private void compareSeeds(TableInput input) throws IOException {
    List<Inference> runs = new ArrayList<>();
    List<String> names = List.of();
    for (int seed = 1; seed <= SEEDS; seed++) {
      NamedOrder order = new InferJob(input).seed(seed).run(out(), notice -> {}).orElseThrow();
      runs.add(order.inference().orElseThrow());
      names = order.features();
    }
    double widest = 0;
    int[] decided = new int[SEEDS];
    for (int second = 0; second < names.size(); second++) {
      for (int first = 0; first < second; first++) {
        double[] means = new double[SEEDS];
        for (int run = 0; run < SEEDS; run++) {
          Spread spread = runs.get(run).precedence(first, second);
          means[run] = spread.mean();
          decided[run] += spread.low() > 0.5 || spread.high() < 0.5 ? 1 : 0;
        }
        widest = Math.max(widest, Doubles.max(means) - Doubles.min(means));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| Casali: the widest range of a precedence over five seeds | %.3f |%n",
        widest);
    System.out.println(
        "| Pairs whose interval excludes 0.5, by seed | " + Ints.join(", ", decided) + " |");
    System.out.println(
        "| Sweeps, by seed | "
            + runs.stream()
                .map(run -> run.record().sweeps() + (run.isSettled() ? "" : " (not settled)"))
                .collect(joining(", "))
            + " |");
    Map<String, Integer> links = new TreeMap<>();
    for (Inference run : runs) {
      for (Inference.FirmLink link : run.firmLinks()) {
        links.merge(names.get(link.first()) + " with " + names.get(link.second()), 1, Integer::sum);
      }
    }
    System.out.println("| Firm links, and in how many seeds | " + links + " |");
  }

  private Path mask(Path table, double fraction) throws IOException {
    Path masked = work.resolve("masked.csv");
    MaskJob.ofTable(Source.of(table), new TableOptions(), fraction, 1, notice -> {})
        .run(masked, true);
    return masked;
  }

  /** Prints the mean log-loss of the imputed cells that the whole table knows. */
  private void score(String name, TableInput whole) throws IOException {
    Dataset dataset = whole.read(whole.tree() != null, notice -> {});
    Reconstruction states = new WholeTree(dataset).states();
    Map<String, Pattern> calls = new HashMap<>();
    IntStream.range(0, states.tree().size())
        .forEach(node -> calls.put(states.tree().name(node), states.pattern(node)));
    DoubleStream.Builder losses = DoubleStream.builder();
    try (TsvReader rows = TsvReader.open(work.resolve("fit/imputed.tsv"))) {
      while (rows.next()) {
        char call =
            requireNonNull(calls.get(rows.text("tip")))
                .at(dataset.features().indexOf(rows.text("feature")));
        if (call != '?') {
          losses.add(
              -Math.log(
                  call == '1' ? rows.number("called_present") : 1 - rows.number("called_present")));
        }
      }
    }
    com.google.common.math.Stats stats = com.google.common.math.Stats.of(losses.build());
    System.out.printf(
        Locale.ROOT,
        "| %s | Log-loss %.3f ± %.3f, on %d cells |%n",
        name,
        stats.mean(),
        stats.sampleStandardDeviation() / Math.sqrt((double) stats.count()),
        stats.count());
  }
}

package org.accrue.benchmarks;

import com.google.common.math.Stats;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.accrue.pipeline.cli.Main;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.RunSummary;

/** One simulated data set in a folder of its own, on which commands are run in this process. */
final class Trial {
  private final Path folder;

  /** Simulates into {@code truth}. */
  Trial(Path parent, String simulation, int seed) {
    try {
      folder = Files.createTempDirectory(parent, "trial");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    run("simulate --out truth --seed " + seed + " " + simulation);
  }

  /** Runs a trial for each seed from 1, on all processors. */
  static <T> List<T> each(int seeds, IntFunction<T> trial) {
    return IntStream.rangeClosed(1, seeds).parallel().mapToObj(trial).toList();
  }

  /** Runs a command that fits the data, writing to {@code fit}. */
  void fit(String command, String options) {
    String data =
        Files.exists(folder.resolve("truth/tree.nwk"))
            ? " --tree truth/tree.nwk --profiles truth/profiles.tsv"
            : " truth/observations.txt";
    run(command + data + " --threads 1 --no-report --overwrite --out fit " + options);
  }

  /** Runs a command, and keeps what it prints as a file. */
  void run(String line, String file) {
    try (OutputStream out = Files.newOutputStream(folder.resolve(file))) {
      run(line, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  RunSummary summary(String name) {
    return FinishedRun.open(folder.resolve(name)).summary();
  }

  private void run(String line) {
    run(line, OutputStream.nullOutputStream());
  }

  private void run(String line, OutputStream out) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    List<String> words = List.of(line.trim().split(" +", -1));
    if (Main.run(words, InputStream.nullInputStream(), out, errors, folder) != 0) {
      throw new IllegalStateException(line + ": " + errors.toString(StandardCharsets.UTF_8));
    }
  }

  /**
   * Returns a column of a table such as {@code fit/steps.tsv}. Truth and fit have the same rows.
   */
  List<String> column(String table, String column) {
    try (TsvReader rows = TsvReader.open(folder.resolve(table))) {
      List<String> cells = new ArrayList<>();
      while (rows.next()) {
        cells.add(rows.text(column));
      }
      return cells;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double[] numbers(String table, String column) {
    return column(table, column).stream()
        .mapToDouble(
            cell ->
                cell.equals("NA")
                    ? Double.NaN
                    : Double.parseDouble(cell.replace("Inf", "Infinity")))
        .toArray();
  }

  /**
   * Returns the percentage of the fit's intervals that hold a true value, leaving out any that is
   * NaN.
   */
  double percentCovered(String table, String prefix, double[] truth) {
    double[] low = numbers("fit/" + table, prefix + "low");
    double[] high = numbers("fit/" + table, prefix + "high");
    return IntStream.range(0, truth.length)
        .filter(at -> !Double.isNaN(truth[at]))
        .mapToDouble(at -> low[at] <= truth[at] && truth[at] <= high[at] ? 100 : 0)
        .average()
        .orElseThrow();
  }

  /** Returns the mean absolute error of the fit's precedences. */
  double error() {
    double[] truth = numbers("truth/precedence.tsv", "probability");
    double[] found = numbers("fit/precedence.tsv", "probability");
    return IntStream.range(0, truth.length)
        .mapToDouble(at -> Math.abs(found[at] - truth[at]))
        .average()
        .orElseThrow();
  }

  /** Returns the sum of one figure of each trial. */
  static long sum(List<double[]> trials, int figure) {
    return Math.round(trials.stream().mapToDouble(trial -> trial[figure]).sum());
  }

  /** Returns the mean of one figure of each trial, with its standard error. */
  static String meanAndError(List<double[]> trials, int figure, String format) {
    Stats stats = Stats.of(trials.stream().mapToDouble(trial -> trial[figure]));
    double error = stats.sampleStandardDeviation() / Math.sqrt(trials.size());
    return String.format(Locale.ROOT, format + " ± " + format, stats.mean(), error);
  }
}

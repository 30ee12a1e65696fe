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

  private void run(String line) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    List<String> words = List.of(line.trim().split(" +", -1));
    if (Main.run(
            words, InputStream.nullInputStream(), OutputStream.nullOutputStream(), errors, folder)
        != 0) {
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
    return column(table, column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Returns the mean of one figure of each trial, with its standard error. */
  static String meanAndError(List<double[]> trials, int figure, String format) {
    Stats stats = Stats.of(trials.stream().mapToDouble(trial -> trial[figure]));
    double error = stats.sampleStandardDeviation() / Math.sqrt(trials.size());
    return String.format(Locale.ROOT, format + " ± " + format, stats.mean(), error);
  }
}

package org.accrue.pipeline.report.data;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.method.Convergence;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.report.draw.Estimate;
import org.accrue.pipeline.report.draw.Labels;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.BootstrapRecord;
import org.accrue.pipeline.results.summary.ConvergenceRecord;
import org.accrue.pipeline.results.summary.Counts;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.jspecify.annotations.Nullable;

/** A result folder as the figures see it: its features, its summary and its checked tables. */
public final class ResultFolder {

  private static final double ROUNDING = 1e-5;

  private final FinishedRun run;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> rawNames;
  private final List<String> labels;
  private final int replicates;
  private final boolean tested;
  private final boolean losses;
  private final OptionalDouble fluxThreshold;
  private @Nullable Ordering ordering;
  private @Nullable TipRows tips;
  private @Nullable Posteriors posteriors;

  /** Takes a run, and the least flux of an edge to draw if the reader has chosen one. */
  public ResultFolder(FinishedRun run, OptionalDouble fluxThreshold) {
    this.run = run;
    this.fluxThreshold = fluxThreshold;
    if (run.summary().isShare()) {
      throw new InputException(
          run.folder().toString(),
          "This is one shard of a bootstrap, or of some chains or trees, which has no report.",
          "Join the shards with 'accrue merge'.");
    }
    rawNames = run.summary().list(Keys.FEATURES);
    for (String name : rawNames) {
      numbers.put(name, names.size());
      names.add(Labels.isolate(name));
    }
    if (names.isEmpty()) {
      throw new InputException(
          run.folder().toString(),
          "The folder holds no data and no fit: its summary lists no features.",
          "Give a folder from infer, run, fit, prune, compare, merge or simulate.");
    }
    labels = Labels.shorten(names);
    replicates = run.summary().get(Keys.BOOTSTRAP).map(BootstrapRecord::replicates).orElse(0);
    // Intervals from pruned pairs miss the truth about half the time, so they test nothing.
    tested =
        hasDraws()
            || (replicates >= Firmness.ENOUGH_REPLICATES
                && observations() >= Firmness.ENOUGH_OBSERVATIONS
                && !run.summary().isPruned());
    losses = run.summary().options().losses();
  }

  public RunSummary summary() {
    return run.summary();
  }

  OptionalDouble fluxThreshold() {
    return fluxThreshold;
  }

  /** Returns what the model says about order, reading it the first time. */
  public Ordering ordering() throws IOException {
    if (ordering == null) {
      ordering = new Ordering(this);
    }
    return ordering;
  }

  /** Returns the tree and its calls, reading them the first time. */
  public TipRows tips() throws IOException {
    if (tips == null) {
      tips = new TipRows(this);
    }
    return tips;
  }

  /** Returns what was inferred of the nodes, reading it the first time. */
  public Posteriors posteriors() throws IOException {
    if (posteriors == null) {
      posteriors = new Posteriors(this, tips());
    }
    return posteriors;
  }

  public int features() {
    return names.size();
  }

  /** Returns a feature's whole name, for text. */
  public String name(int feature) {
    return names.get(feature);
  }

  /** Returns a feature's name at a length that fits beside an axis. */
  public String label(int feature) {
    return labels.get(feature);
  }

  /** Returns a feature's name just as it was given, for a file that another program reads. */
  public String rawName(int feature) {
    return rawNames.get(feature);
  }

  /** Returns the number of the feature with this {@link #name}, or -1. */
  public int feature(String name) {
    return names.indexOf(name);
  }

  public List<String> names(List<Integer> features) {
    return features.stream().map(names::get).toList();
  }

  public boolean isOfLosses() {
    return losses;
  }

  /** Returns what happens to a feature: "gained", or "lost" if it is losses that accumulate. */
  public String gained() {
    return losses ? "lost" : "gained";
  }

  /** Returns the state in which a feature acts on others: "having", or "lacking". */
  public String having() {
    return losses ? "lacking" : "having";
  }

  /** Returns what happens when that is undone: "lost", or "regained". */
  public String lost() {
    return losses ? "regained" : "lost";
  }

  /** Returns the noun of {@link #gained}. */
  public String gain() {
    return losses ? "loss" : "gain";
  }

  /** Returns the noun of {@link #lost}. */
  public String loss() {
    return losses ? "regain" : "loss";
  }

  /** Returns what a call of 0 or 1 means. */
  public String meaning(boolean one) {
    if (losses) {
      return one ? "1 (lost)" : "0 (not lost)";
    }
    return one ? "1 (present)" : "0 (absent)";
  }

  public int replicates() {
    return replicates;
  }

  /** Returns whether the estimates are means over posterior draws. */
  public boolean hasDraws() {
    return run.summary().has(Keys.POSTERIOR);
  }

  public boolean hasIntervals() {
    return replicates > 0 || hasDraws();
  }

  /** Returns whether the intervals are good enough to call a finding firm. */
  public boolean isTested() {
    return tested;
  }

  /** Returns what the intervals are, for a caption. */
  public String interval() {
    return hasDraws()
        ? "95% credible interval"
        : replicates >= Firmness.ENOUGH_REPLICATES
            ? "95% bootstrap interval"
            : "range of " + Words.count(replicates, "bootstrap replicate");
  }

  public boolean hasTree() {
    return has("edges.tsv");
  }

  /** Returns whether the states of the tree's nodes were inferred, so that no edge was pruned. */
  public boolean hasAncestors() {
    return has("ancestors.tsv");
  }

  public boolean hasModel() {
    return summary().has(Keys.MODEL);
  }

  /** Returns the model's label, or "" if there is none. */
  public String model() {
    return summary().get(Keys.MODEL).orElse("");
  }

  /** Returns whether the model is the truth of a simulation, and not a fit. */
  public boolean isSimulated() {
    return hasModel() && !summary().has(Keys.METHOD);
  }

  public int observations() {
    return summary().get(Keys.OBSERVATIONS).orElse(0);
  }

  public Counts counts() {
    return summary().get(Keys.COUNTS).orElse(Counts.withoutTree(0, 0));
  }

  /** Returns where each start of the search ended; none if it was one long anneal. */
  public List<Convergence.Start> starts() {
    return summary().get(Keys.CONVERGENCE).map(ConvergenceRecord::starts).orElse(List.of());
  }

  public boolean has(String file) {
    return run.files().contains(file);
  }

  public Path path(String file) {
    return run.folder().resolve(file);
  }

  /** Streams a table, and returns how many rows it had. */
  public int read(String file, Consumer<Row> reader) throws IOException {
    try (TsvReader table = TsvReader.open(path(file))) {
      Row row = new Row(file, table);
      while (table.next()) {
        row.count++;
        reader.accept(row);
      }
      return row.count;
    }
  }

  /** Refuses a table that does not agree with the rest of the folder. */
  public InputException damaged(String file, String cause) {
    return new InputException(
        path(file).toString(), cause, "Restore the file, or repeat the run that wrote it.");
  }

  public void expectRows(String file, long found, long expected) {
    if (found != expected) {
      throw damaged(
          file, "It has " + Words.count(found, "row") + ", and should have " + expected + ".");
    }
  }

  /** The current row of a table. */
  public final class Row {
    private final String file;
    private final TsvReader table;
    private int count;

    private Row(String file, TsvReader table) {
      this.file = file;
      this.table = table;
    }

    /** Returns the place of the row, from 0. */
    public int index() {
      return count - 1;
    }

    public String text(String column) {
      return table.text(column);
    }

    /** Returns a cell that may be infinite or NA. */
    public double number(String column) {
      return table.number(column);
    }

    public double finite(String column) {
      double value = number(column);
      if (!Double.isFinite(value)) {
        throw refuse(column, "a finite number");
      }
      return value;
    }

    public double probability(String column) {
      double value = table.number(column);
      if (!(value >= -ROUNDING && value <= 1 + ROUNDING)) {
        throw refuse(column, "a probability");
      }
      return Math.max(0, Math.min(1, value));
    }

    /** Adds the interval in {@code low} and {@code high}, if the tables have them. */
    public Estimate estimate(double value, String prefix) {
      return !hasIntervals()
          ? Estimate.of(value)
          : new Estimate(value, finite(prefix + "low"), finite(prefix + "high"));
    }

    /** Returns a column with those named for its low and high ends. Any may be infinite or NA. */
    public Estimate range(String column) {
      return new Estimate(number(column), number(column + "_low"), number(column + "_high"));
    }

    public int feature(String column) {
      Integer number = numbers.get(table.text(column));
      if (number == null) {
        throw refuse(column, "a feature of summary.json");
      }
      return number;
    }

    /** Returns numbers from 1 to L that are joined by hyphens, counted from 0 instead. */
    public List<Integer> positions(String column) {
      List<Integer> positions = new ArrayList<>();
      for (String part : Splitter.on('-').omitEmptyStrings().split(table.text(column))) {
        Integer number = Ints.tryParse(part);
        if (number == null || number < 1 || number > features()) {
          throw refuse(column, "made of numbers from 1 to " + features());
        }
        positions.add(number - 1);
      }
      return positions;
    }

    public String pattern(String column) {
      String pattern = table.text(column);
      boolean sound = pattern.length() == features();
      for (int at = 0; sound && at < pattern.length(); at++) {
        sound = "01?".indexOf(pattern.charAt(at)) >= 0;
      }
      if (!sound) {
        throw refuse(column, "a pattern of " + Words.count(features(), "feature"));
      }
      return pattern;
    }

    public InputException refuse(String column, String expected) {
      return damaged(
          file,
          Wording.quote(table.text(column))
              + " in row "
              + (count + 1)
              + ", column '"
              + column
              + "', is not "
              + expected
              + ".");
    }
  }
}

package org.accrue.pipeline.report;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.output.FinishedRun;
import org.accrue.pipeline.output.FitFiles;
import org.accrue.pipeline.output.TsvReader;

/** A result folder as the figures see it: its features, its summary and its checked tables. */
final class Results {
  /** Resamples of fewer observations differ too little to test anything. */
  static final int ENOUGH_OBSERVATIONS = 10;

  private static final double ROUNDING = 1e-5;

  private final FinishedRun run;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> labels;
  private final int replicates;
  private final boolean tested;
  private final boolean losses;

  Results(FinishedRun run) {
    this.run = run;
    if (run.summary().has("share")) {
      throw new InputException(
          run.folder().toString(),
          "This is one shard of a bootstrap, which has no report.",
          "Join the shards with 'accrue merge'.");
    }
    for (String name : strings("features")) {
      numbers.put(name, names.size());
      names.add(Labels.isolate(name));
    }
    if (names.isEmpty()) {
      throw new InputException(
          run.folder().toString(),
          "The folder holds no data and no fit: its summary lists no features.",
          "Give a folder from run, fit, prune, compare, merge or simulate.");
    }
    labels = Labels.shorten(names);
    replicates = count("bootstrap", "replicates");
    tested =
        replicates >= FitFiles.ENOUGH_REPLICATES && count("observations") >= ENOUGH_OBSERVATIONS;
    losses = text("options", "losses").equals("true");
  }

  int features() {
    return names.size();
  }

  /** Returns a feature's whole name, for text. */
  String name(int feature) {
    return names.get(feature);
  }

  /** Returns a feature's name at a length that fits beside an axis. */
  String label(int feature) {
    return labels.get(feature);
  }

  /** Returns the number of the feature with this {@link #name}, or -1. */
  int feature(String name) {
    return names.indexOf(name);
  }

  List<String> names(List<Integer> features) {
    return features.stream().map(names::get).toList();
  }

  boolean isOfLosses() {
    return losses;
  }

  /** Returns what happens to a feature: "gained", or "lost" if it is losses that accumulate. */
  String gained() {
    return losses ? "lost" : "gained";
  }

  /** Returns what a call of 0 or 1 means. */
  String meaning(boolean one) {
    if (losses) {
      return one ? "1 (lost)" : "0 (not lost)";
    }
    return one ? "1 (present)" : "0 (absent)";
  }

  int replicates() {
    return replicates;
  }

  /** Returns whether there are enough replicates and observations to call a finding firm. */
  boolean isTested() {
    return tested;
  }

  /** Returns what the intervals are, for a caption. */
  String interval() {
    return replicates >= FitFiles.ENOUGH_REPLICATES
        ? "95% bootstrap interval"
        : "range of " + Words.count(replicates, "bootstrap replicate");
  }

  boolean isWholeTree() {
    return text("method").equals("tree");
  }

  boolean hasModel() {
    return !text("model").isEmpty();
  }

  /** Returns whether the model is the truth of a simulation, and not a fit. */
  boolean isSimulated() {
    return hasModel() && text("method").isEmpty();
  }

  /** Returns a value of the summary by its keys, or "" if it has none. */
  String text(String... keys) {
    return value(JsonElement::getAsString, "", keys);
  }

  /** As {@link #text}, with NaN for none. */
  double number(String... keys) {
    return value(JsonElement::getAsDouble, Double.NaN, keys);
  }

  /** As {@link #text}, with 0 for none. */
  int count(String... keys) {
    return value(JsonElement::getAsInt, 0, keys);
  }

  List<String> strings(String... keys) {
    return list(JsonElement::getAsString, keys);
  }

  /** Reads each item of an array in the summary. An array that is absent is empty. */
  <T> List<T> list(Function<JsonElement, T> item, String... keys) {
    return value(
        array -> array.getAsJsonArray().asList().stream().map(item).toList(), List.of(), keys);
  }

  <T> T value(Function<JsonElement, T> reader, T absent, String... keys) {
    return run.fromSummary(
        summary -> {
          JsonElement element = summary;
          for (String key : keys) {
            element = element.getAsJsonObject().get(key);
            if (element == null || element.isJsonNull()) {
              return absent;
            }
          }
          return reader.apply(element);
        });
  }

  /** Returns a number of an object in the summary, where null stands for one that is not finite. */
  static double numberOf(JsonElement object, String key) {
    JsonElement value = ((JsonObject) object).get(key);
    return value.isJsonNull() ? Double.NaN : value.getAsDouble();
  }

  boolean has(String file) {
    return run.files().contains(file);
  }

  Path path(String file) {
    return run.folder().resolve(file);
  }

  /** Streams a table, and returns how many rows it had. */
  int read(String file, Consumer<Row> reader) throws IOException {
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
  InputException damaged(String file, String cause) {
    return new InputException(
        path(file).toString(), cause, "Restore the file, or repeat the run that wrote it.");
  }

  void expectRows(String file, long found, long expected) {
    if (found != expected) {
      throw damaged(
          file, "It has " + Words.count(found, "row") + ", and should have " + expected + ".");
    }
  }

  /** The current row of a table. */
  final class Row {
    private final String file;
    private final TsvReader table;
    private int count;

    private Row(String file, TsvReader table) {
      this.file = file;
      this.table = table;
    }

    /** Returns the place of the row, from 0. */
    int index() {
      return count - 1;
    }

    String text(String column) {
      return table.text(column);
    }

    /** Returns a cell that may be infinite or NA. */
    double number(String column) {
      return switch (table.text(column)) {
        case "Inf" -> Double.POSITIVE_INFINITY;
        case "-Inf" -> Double.NEGATIVE_INFINITY;
        default -> table.number(column);
      };
    }

    double finite(String column) {
      double value = number(column);
      if (!Double.isFinite(value)) {
        throw refuse(column, "a finite number");
      }
      return value;
    }

    double probability(String column) {
      double value = table.number(column);
      if (!(value >= -ROUNDING && value <= 1 + ROUNDING)) {
        throw refuse(column, "a probability");
      }
      return Math.max(0, Math.min(1, value));
    }

    /** Adds the interval in {@code low} and {@code high}, if there was a bootstrap. */
    Estimate estimate(double value, String prefix) {
      return replicates == 0
          ? Estimate.of(value)
          : new Estimate(value, finite(prefix + "low"), finite(prefix + "high"));
    }

    int feature(String column) {
      Integer number = numbers.get(table.text(column));
      if (number == null) {
        throw refuse(column, "a feature of summary.json");
      }
      return number;
    }

    /** Returns numbers from 1 to L that are joined by hyphens, counted from 0 instead. */
    List<Integer> positions(String column) {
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

    String pattern(String column) {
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

    InputException refuse(String column, String expected) {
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

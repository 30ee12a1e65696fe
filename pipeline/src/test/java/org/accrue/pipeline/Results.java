package org.accrue.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.results.folder.FinishedRun;

/** Reads what a command wrote. */
public final class Results {
  /** The shipped example. */
  public static final Path EXAMPLE =
      Path.of("..", "examples", "simulated").toAbsolutePath().normalize();

  private Results() {}

  /** Returns a command with the example's tree and table, and then the words of some options. */
  public static Object[] onExample(String command, String options) {
    List<Object> words = new ArrayList<>(List.of(command, "--tree", EXAMPLE.resolve("tree.nwk")));
    words.addAll(List.of("--profiles", EXAMPLE.resolve("profiles.tsv")));
    words.addAll(List.of(words(options)));
    return words.toArray();
  }

  public static Object[] words(String line) {
    return line.trim().split(" +", -1);
  }

  /** Returns a numeric column, keyed by some others joined with spaces. */
  public static Map<String, Double> column(Path table, String column, String... keys)
      throws IOException {
    Map<String, Double> values = new LinkedHashMap<>();
    try (TsvReader rows = TsvReader.open(table)) {
      while (rows.next()) {
        values.put(String.join(" ", Stream.of(keys).map(rows::text).toList()), rows.number(column));
      }
    }
    return values;
  }

  public static Map<String, Double> precedence(Path folder) throws IOException {
    return column(folder.resolve("precedence.tsv"), "probability", "first", "second");
  }

  /** Returns how far each precedence probability of one folder is from another's. */
  public static double[] differences(Path first, Path second) throws IOException {
    Map<String, Double> other = precedence(second);
    return precedence(first).entrySet().stream()
        .mapToDouble(entry -> Math.abs(entry.getValue() - other.get(entry.getKey())))
        .toArray();
  }

  public static JsonObject summary(Path folder) {
    try {
      return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
          .getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double logLikelihood(Path folder) {
    return summary(folder).get("logLikelihood").getAsDouble();
  }

  /** Returns the files whose bytes are promised, by name: all but those that hold the command. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String file : FinishedRun.open(folder).files()) {
      if (!file.equals("summary.json") && !file.equals("report.html")) {
        contents.put(file, Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1));
      }
    }
    assertThat(contents).containsKey("transitions.tsv");
    return contents;
  }
}

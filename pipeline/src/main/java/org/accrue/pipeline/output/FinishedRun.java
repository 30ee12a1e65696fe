package org.accrue.pipeline.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.accrue.pipeline.input.InputException;

/** A result folder that is opened for reading. */
public final class FinishedRun {
  private static final int NEWEST_FORMAT = 1;

  private final Path folder;
  private final JsonObject summary;
  private final List<String> files;

  private FinishedRun(Path folder, JsonObject summary) {
    this.folder = folder;
    this.summary = summary;
    int format = summary.get("format").getAsInt();
    if (format < 1 || format > NEWEST_FORMAT) {
      throw new InputException(
          folder.toString(),
          "The folder has format "
              + format
              + ", and this release reads format "
              + NEWEST_FORMAT
              + ".",
          "Use the release that wrote it, or a later one.");
    }
    files = strings(summary.get("files"));
    for (String file : files) {
      if (!Staging.isBelow(folder, file)) {
        throw new IllegalArgumentException(file + " is not inside the folder");
      }
    }
  }

  /** Opens a folder, refusing one that is unfinished, damaged or of a later format. */
  public static FinishedRun open(Path folder) {
    Path summary = folder.resolve(Summary.FILE);
    if (!Files.isRegularFile(summary)) {
      throw new InputException(
          folder.toString(),
          Files.isDirectory(folder)
              ? "The folder has no summary.json, so it is not a finished run."
              : Files.exists(folder) ? "This is a file, not a folder." : "There is no such folder.",
          "Give a folder that accrue wrote.");
    }
    return parse(summary, json -> new FinishedRun(folder, json));
  }

  /** Returns the run that lists a file as its own, looking beside it and then behind any link. */
  public static Optional<FinishedRun> thatWrote(Path file) {
    try {
      Path own = Files.exists(file.resolveSibling(Summary.FILE)) ? file : file.toRealPath();
      return Optional.of(open(own.resolveSibling("")))
          .filter(run -> run.files.contains("" + own.getFileName()));
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  /** Returns the folder. */
  public Path folder() {
    return folder;
  }

  /** Returns the content of {@code summary.json}. */
  public JsonObject summary() {
    return summary;
  }

  /** Returns the files that the run wrote, {@code summary.json} among them. */
  public List<String> files() {
    return files;
  }

  /** Returns an option that was in force, as text; empty if it was not. */
  public String option(String name) {
    return summary.get("options") instanceof JsonObject options
            && options.get(name) instanceof JsonPrimitive value
        ? value.getAsString()
        : "";
  }

  /** Returns what a function makes of the summary, refusing the folder if a key is amiss. */
  public <T> T fromSummary(Function<JsonObject, T> reader) {
    return interpret(folder.resolve(Summary.FILE), summary, reader);
  }

  <T> T read(String file, String content, Function<JsonObject, T> reader) {
    if (!files.contains(file)) {
      throw new InputException(
          folder.toString(),
          "The run has no " + content + " (" + file + ").",
          "Give the folder of a whole fit. Shares of a bootstrap go to 'accrue merge' first.");
    }
    return parse(folder.resolve(file), reader);
  }

  static List<String> strings(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  private static <T> T parse(Path file, Function<JsonObject, T> reader) {
    try (Reader text = Files.newBufferedReader(file)) {
      return interpret(file, JsonParser.parseReader(text), reader);
    } catch (IOException | JsonParseException e) {
      throw damaged(file);
    }
  }

  // Gson's tree answers a missing key with null, and a wrong type with any of these.
  private static <T> T interpret(Path file, JsonElement json, Function<JsonObject, T> reader) {
    try {
      return reader.apply(json.getAsJsonObject());
    } catch (NullPointerException
        | ClassCastException
        | IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException e) {
      throw damaged(file);
    }
  }

  static InputException damaged(Path file) {
    return new InputException(
        file.toString(),
        "The file is missing, damaged or was edited.",
        "Restore it, or repeat the run that wrote it.");
  }
}

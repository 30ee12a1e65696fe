package org.accrue.pipeline.input;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The sources of feature names, other than the header of a table. */
public final class FeatureNames {
  private FeatureNames() {}

  /** Returns the name of a feature that has none, counted from 0: "feature1" and so on. */
  public static String numbered(int feature) {
    return "feature" + (feature + 1);
  }

  /** Returns the file that a value of {@code --feature-names} means, unless it is a list. */
  public static Optional<Path> file(String listOrFile, Path workingDirectory) {
    try {
      Path path = workingDirectory.resolve(listOrFile);
      return Files.exists(path) && !Files.isDirectory(path) ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * Parses a value of {@code --feature-names}: a comma-separated list, or a file with one name a
   * line or with one line of names separated by tabs or commas.
   */
  public static List<String> parse(
      String listOrFile, Path workingDirectory, Consumer<Notice> notices) {
    Optional<Path> file = file(listOrFile, workingDirectory);
    if (file.isEmpty()) {
      if (!listOrFile.contains(",") && listOrFile.matches("(?is).*\\.(txt|csv|tsv)")) {
        throw new InputException(listOrFile, "There is no such file.", "Check the path.");
      }
      return checked(split(listOrFile, ','), "--feature-names");
    }
    List<String> lines = split(InputFile.read(file.get()).text(notices), '\n');
    lines.removeIf(String::isEmpty);
    if (lines.size() == 1) {
      lines = split(lines.get(0), lines.get(0).contains("\t") ? '\t' : ',');
    }
    return checked(lines, file.get().toString());
  }

  private static List<String> split(String text, char separator) {
    List<String> names = new ArrayList<>();
    for (String part : Splitter.on(separator).split(text)) {
      String name = Names.trim(part);
      boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
      quoted = quoted && name.indexOf('"', 1) == name.length() - 1;
      names.add(quoted ? name.substring(1, name.length() - 1) : name);
    }
    return names;
  }

  /** Returns the names, having refused none at all and an empty, repeated or unwritable one. */
  public static List<String> checked(List<String> names, String place) {
    if (names.isEmpty()) {
      throw new InputException(place, "There are no feature names.", "Give one for each feature.");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (name.isEmpty() || !Names.isWritable(name)) {
        throw new InputException(
            place,
            "The feature name " + Wording.quote(name) + " is empty or holds a control code.",
            "Give each feature a plain name.");
      }
      if (!seen.add(name)) {
        throw new InputException(
            place,
            "Two features are called " + Wording.quote(name) + ".",
            "Give each a name of its own.");
      }
    }
    return List.copyOf(names);
  }

  /**
   * Returns the names for a pairs file from the {@code summary.json} beside it, if that summary
   * lists the file as one of its own and has as many features.
   */
  public static Optional<List<String>> beside(Path pairs, int features) {
    try {
      // A workflow manager may link the two files into one folder, or only the pairs.
      Optional<List<String>> names = fromSummary(pairs, features);
      return names.isPresent() ? names : fromSummary(pairs.toRealPath(), features);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<List<String>> fromSummary(Path pairs, int features) {
    Path file = pairs.resolveSibling("summary.json");
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      JsonElement parsed = JsonParser.parseString(InputFile.read(file).text(notice -> {}));
      if (!parsed.isJsonObject()) {
        return Optional.empty();
      }
      List<String> names = strings(parsed.getAsJsonObject(), "features");
      boolean own = strings(parsed.getAsJsonObject(), "files").contains("" + pairs.getFileName());
      return own && names.size() == features
          ? Optional.of(checked(names, file.toString()))
          : Optional.empty();
    } catch (JsonParseException e) {
      throw new InputException(
          file.toString(),
          "The feature names cannot be read, since this is not valid JSON.",
          "Give --feature-names.");
    }
  }

  private static List<String> strings(JsonObject summary, String key) {
    List<String> strings = new ArrayList<>();
    if (summary.has(key) && summary.get(key).isJsonArray()) {
      for (JsonElement element : summary.getAsJsonArray(key)) {
        strings.add(element.isJsonPrimitive() ? element.getAsString() : "");
      }
    }
    return strings;
  }
}

package org.accrue.pipeline.input;

import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The sources of feature names, other than the header of a table. */
public final class FeatureNames {
  private FeatureNames() {}

  /** Returns the name of a feature that has none, counted from 0: "feature1" and so on. */
  public static String numbered(int feature) {
    return "feature" + (feature + 1);
  }

  /** Returns the names of so many features that have none. */
  public static List<String> allNumbered(int features) {
    return IntStream.range(0, features).mapToObj(FeatureNames::numbered).toList();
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

  /** Parses a comma-separated list of features. */
  public static List<String> ofList(String list) {
    return checked(itemsOf(list), "--feature-names");
  }

  /** Splits a list of any names, refusing what is plainly the path of a missing file. */
  public static List<String> itemsOf(String list) {
    if (!list.contains(",") && list.matches("(?is).*\\.(txt|csv|tsv)")) {
      throw new InputException(list, "There is no such file.", "Check the path.");
    }
    return split(list, ',');
  }

  /** Reads a file with one name a line, or with one line of names separated by tabs or commas. */
  public static List<String> read(InputFile file, Consumer<Notice> notices) {
    return checked(linesOf(file, notices), file.name());
  }

  /** Reads a file of any names, laid out in the same ways. */
  public static List<String> linesOf(InputFile file, Consumer<Notice> notices) {
    List<String> lines = split(file.text(notices), '\n');
    lines.removeIf(String::isEmpty);
    if (lines.size() == 1) {
      lines = split(lines.get(0), lines.get(0).contains("\t") ? '\t' : ',');
    }
    return lines;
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
}

package org.accrue.pipeline.input.tree;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The matrix of a Nexus file's DATA or CHARACTERS block. Its rows number the taxa of a file without
 * TAXLABELS, and if its states are 0 and 1 it can serve as the table.
 */
public final class NexusMatrix {
  private final Cursor cursor;
  private final Supplier<String> words;
  private final Map<String, StringBuilder> rows = new LinkedHashMap<>();
  private final Map<String, Integer> starts = new HashMap<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private final Map<String, String> settings = new HashMap<>();

  /** Why the matrix cannot be a table. It is no obstacle to reading the file's trees. */
  private @Nullable InputException fault;

  NexusMatrix(Cursor cursor, Supplier<String> words) {
    this.cursor = cursor;
    this.words = words;
  }

  /** Reads a file for its matrix, refusing one that has none of single digits. */
  public static NexusMatrix read(String file, String text) {
    NexusMatrix matrix = NexusReader.matrixOf(new Cursor(file, text));
    if (matrix.fault != null) {
      throw matrix.fault;
    }
    if (matrix.rows.isEmpty() || !matrix.holdsOnly("0123456789?")) {
      throw new InputException(
          file,
          "This is not a table: the Nexus file has no matrix of 0 and 1.",
          "Give --profiles a table, and this file to --tree.");
    }
    return matrix;
  }

  private boolean holdsOnly(String states) {
    return rows.values().stream()
        .allMatch(row -> row.chars().allMatch(state -> states.indexOf(state) >= 0));
  }

  /** Reads up to the end of a command, and returns whether it is one of a matrix. */
  boolean take(String command) {
    int start = cursor.position();
    try {
      switch (command) {
        case "dimensions", "format" -> readSettings();
        case "charlabels" -> {
          while (inCommand()) {
            labels.put(labels.size(), words.get());
          }
        }
        case "charstatelabels" -> readNumberedLabels();
        case "matrix" -> readRows();
        default -> {
          return false;
        }
      }
    } catch (InputException e) {
      fault = e;
      rows.clear();
      cursor.moveTo(start);
    }
    return true;
  }

  private boolean inCommand() {
    return cursor.peek() != ';' && cursor.peek() != Cursor.END;
  }

  private void readSettings() {
    while (inCommand()) {
      String key = words.get().toLowerCase(Locale.ROOT);
      settings.put(
          key, cursor.take('=') && inCommand() ? words.get().toLowerCase(Locale.ROOT) : "yes");
    }
  }

  private void readNumberedLabels() {
    while (inCommand()) {
      Integer number = Ints.tryParse(words.get());
      String label = cursor.atQuote() ? cursor.quoted() : cursor.bare(",;/", true);
      if (number != null && !label.isEmpty()) {
        labels.put(number - 1, label);
      }
      while (inCommand() && !cursor.take(',')) {
        String unused = words.get();
      }
    }
  }

  private void readRows() {
    Integer length = Ints.tryParse(settings.getOrDefault("nchar", ""));
    if (length == null
        || length < 1
        || !rows.isEmpty()
        || fault != null
        || settings.containsKey("transpose")
        || settings.containsKey("nolabels")) {
      throw cursor.refusal(
          "Only a single matrix can be read, with NCHAR and a named row for each taxon.",
          "Export it as CSV.");
    }
    boolean interleaved = !settings.getOrDefault("interleave", "no").equals("no");
    while (inCommand()) {
      starts.putIfAbsent(nameAt(), cursor.position());
      String taxon = words.get();
      StringBuilder row = rows.computeIfAbsent(taxon, unused -> new StringBuilder());
      boolean more = !cursor.passedLineEnd(cursor.position()) || !interleaved;
      while (more && inCommand() && row.length() < length) {
        row.append(state(row.length()));
        more = !cursor.passedLineEnd(cursor.position()) || !interleaved;
      }
      if (row.length() == length && more && inCommand() && interleaved) {
        throw wrongLength(taxon, length);
      }
    }
    rows.forEach(
        (taxon, row) -> {
          if (row.length() != length) {
            throw wrongLength(taxon, length);
          }
        });
  }

  private String nameAt() {
    int start = cursor.position();
    String name = words.get();
    cursor.moveTo(start);
    if (rows.containsKey(name) && settings.getOrDefault("interleave", "no").equals("no")) {
      throw cursor.refusal(
          "The matrix has two rows for " + Wording.quote(name) + ".",
          "Remove one, or add INTERLEAVE to FORMAT.");
    }
    return name;
  }

  private InputException wrongLength(String taxon, int length) {
    return cursor.refusalAt(
        starts.getOrDefault(taxon, 0),
        Wording.quote(taxon) + " does not have the " + length + " states that NCHAR gives.",
        "Correct this row, or the one above it.");
  }

  /** Takes one state. A gap, and a choice such as {01}, are unknown. */
  private char state(int place) {
    char state = (char) cursor.peek();
    cursor.take(state);
    if (state == '{' || state == '(') {
      while (inCommand() && !cursor.take(state == '{' ? '}' : ')')) {
        cursor.take((char) cursor.peek());
      }
      return '?';
    }
    String text = Character.toString(state).toLowerCase(Locale.ROOT);
    StringBuilder first = rows.values().iterator().next();
    if (text.equals(settings.get("matchchar")) && place < first.length()) {
      return first.charAt(place);
    }
    return text.equals(settings.get("missing")) || text.equals(settings.getOrDefault("gap", "-"))
        ? '?'
        : state;
  }

  /** Returns the names of the rows, in order. */
  public List<String> taxa() {
    return List.copyOf(rows.keySet());
  }

  public List<String> features() {
    int length = rows.values().iterator().next().length();
    return IntStream.range(0, length)
        .mapToObj(at -> labels.getOrDefault(at, FeatureNames.numbered(at)))
        .toList();
  }

  /** Returns a row's states, a character each. */
  public String states(String taxon) {
    return String.valueOf(rows.get(taxon));
  }

  public int line(String taxon) {
    return cursor.lineAt(starts.getOrDefault(taxon, 0));
  }

  /** Returns a tree with these characters, if they are binary. */
  TreeFile addTo(TreeFile tree) {
    if (rows.isEmpty() || !holdsOnly("01?")) {
      return tree;
    }
    Map<String, Pattern> characters = new LinkedHashMap<>();
    rows.forEach((taxon, row) -> characters.put(taxon, Pattern.of(row)));
    return new TreeFile(tree.tree(), tree.root(), features(), characters);
  }
}

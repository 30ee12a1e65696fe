package org.accrue.pipeline.results.summary;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Provenance;

/**
 * The content of {@code summary.json}: a typed value for each of some {@link Keys}. Keys stay in
 * the order in which they were put, and those of a later release survive being read and written.
 */
public final class RunSummary {
  /** The name of the file that marks a finished run. */
  public static final String FILE = "summary.json";

  /** The format of the folders that this release writes. */
  public static final int FORMAT = 1;

  private static final Key<OptionsInForce> OPTIONS_IN_FORCE =
      Key.of("options", OptionsInForce.class);

  private final Path file;
  private JsonObject json;

  private RunSummary(Path file, JsonObject json) {
    this.file = file;
    this.json = requireNonNull(json);
  }

  /** Starts the summary of a run that had these command-line arguments. */
  public RunSummary(List<String> command) {
    this(Path.of(FILE), new JsonObject());
    put(Keys.FORMAT, FORMAT);
    put(Keys.VERSION, version());
    put(Keys.COMMAND, command);
    put(Keys.FILES, List.of());
    put(Keys.INPUTS, List.of());
    put(Keys.OPTIONS, Map.of());
    put(Keys.WARNINGS, List.of());
  }

  /** Reads a summary. A value that is amiss is refused when it is asked for. */
  public static RunSummary read(Path file) {
    return Json.read(file, JsonObject.class, json -> new RunSummary(file, json));
  }

  /** Returns the files that a summary lists, or nothing if it is not one that accrue wrote. */
  public static Optional<List<String>> filesListedIn(Path file) {
    try {
      RunSummary summary = read(file);
      return summary.has(Keys.FORMAT) ? summary.get(Keys.FILES) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the summary that lists a file as its own. It looks beside the file and then behind any
   * link, since a workflow manager may link both files into one folder, or only the one.
   */
  public static Optional<RunSummary> thatLists(Path file) {
    try {
      Optional<RunSummary> beside = beside(file);
      return beside.isPresent() ? beside : beside(file.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<RunSummary> beside(Path file) {
    Path sibling = file.resolveSibling(FILE);
    // Another program's summary.json is passed over, but not one that is no JSON at all.
    return Files.isRegularFile(sibling)
            && Json.read(
                sibling,
                JsonElement.class,
                json ->
                    json instanceof JsonObject object
                        && object.get(Keys.FILES.name()) instanceof JsonArray files
                        && files.contains(new JsonPrimitive("" + file.getFileName())))
        ? Optional.of(read(sibling))
        : Optional.empty();
  }

  /** Returns the release, or {@code development} when not run from a jar. */
  public static String version() {
    String version = RunSummary.class.getPackage().getImplementationVersion();
    return version == null ? "development" : version;
  }

  /** Returns the file that it was read from. */
  public Path file() {
    return file;
  }

  public boolean has(Key<?> key) {
    return json.has(key.name());
  }

  /** Returns a value if there is one, and refuses the file if it has the wrong shape. */
  public <T> Optional<T> get(Key<T> key) {
    JsonElement value = json.get(key.name());
    if (value == null || value.isJsonNull()) {
      return Optional.empty();
    }
    try {
      T read = Json.value(value, key.type());
      checkArgument(!(read instanceof List<?> list && list.contains(null)));
      return Optional.of(read);
    } catch (RuntimeException e) {
      // Gson wraps whatever a record's constructor throws in a bare RuntimeException.
      throw Json.damaged(file);
    }
  }

  /** Returns a value, and refuses the file if it has none. */
  public <T> T require(Key<T> key) {
    return get(key).orElseThrow(() -> Json.damaged(file));
  }

  /** Returns a list, which is empty if the key is absent. */
  public <T> List<T> list(Key<List<T>> key) {
    return get(key).orElse(List.of());
  }

  public OptionsInForce options() {
    return get(OPTIONS_IN_FORCE)
        .orElse(new OptionsInForce(false, "", "", "", "", "", List.of(), "", ""));
  }

  /** Returns the groups, commonest first; none if the run had no column of them. */
  public List<String> groupNames() {
    return list(Keys.GROUPS).stream().map(GroupRecord::name).toList();
  }

  /** Returns whether the run is only some of the chains, or of the trees, of {@code infer}. */
  public boolean isShareOfChains() {
    return has(Keys.CHAIN_SHARE) || has(Keys.TREE_SHARE);
  }

  /** Returns whether the run is only a share of a bootstrap or of some chains. */
  public boolean isShare() {
    return has(Keys.SHARE) || isShareOfChains();
  }

  /** Returns whether the run's pairs were pruned from a tree, by it or by an earlier run. */
  public boolean isPruned() {
    // Before there was a key for it, a fit of pairs that came pruned showed so only in its warning.
    return !options().independence().isEmpty()
        || has(Keys.PRUNED)
        || list(Keys.WARNINGS).stream()
            .anyMatch(
                warning -> warning.startsWith("These estimates carry the bias of reconstruction"));
  }

  public <T> void put(Key<T> key, T value) {
    json.add(key.name(), Json.tree(value));
  }

  public void remove(Key<?> key) {
    json.remove(key.name());
  }

  /** Drops all that it holds, and takes a copy of another summary's content. */
  public void replaceWith(RunSummary other) {
    json = other.json.deepCopy();
  }

  /** Records options that are strings, numbers, flags or lists. */
  public void addOptions(Map<String, ?> options) {
    Json.values(options).forEach(json.getAsJsonObject(Keys.OPTIONS.name())::add);
  }

  public void addInput(Provenance input) {
    json.getAsJsonArray(Keys.INPUTS.name()).add(Json.tree(input));
  }

  public void addWarning(String text) {
    json.getAsJsonArray(Keys.WARNINGS.name()).add(text);
  }

  /** Writes the summary, and leaves the writer open. */
  public void write(Writer writer) throws IOException {
    Json.writePretty(json, writer);
  }
}

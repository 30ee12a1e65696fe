package org.accrue.pipeline.output;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.input.Provenance;

/** Gathers the content of {@code summary.json}, whose keys are listed in docs/outputs.md. */
public final class Summary {
  /** The name of the file that marks a finished run. */
  public static final String FILE = "summary.json";

  private static final int FORMAT = 1;

  private final JsonObject json = new JsonObject();

  /** Starts the summary of a run that had these command-line arguments. */
  public Summary(List<String> command) {
    json.addProperty("format", FORMAT);
    json.addProperty("version", version());
    json.add("command", array(command));
    json.add("files", new JsonArray());
    json.add("inputs", new JsonArray());
    json.add("options", new JsonObject());
    json.add("warnings", new JsonArray());
  }

  /** Returns the release, or {@code development} when not run from a jar. */
  public static String version() {
    String version = Summary.class.getPackage().getImplementationVersion();
    return version == null ? "development" : version;
  }

  /** Returns strings as a JSON array. */
  public static JsonArray array(List<String> strings) {
    JsonArray array = new JsonArray();
    for (String string : strings) {
      array.add(string);
    }
    return array;
  }

  /** Returns the summary itself, to add keys to. NaN and infinities are written as null. */
  public JsonObject json() {
    return json;
  }

  /** Returns the object of the options in force, to add keys to. */
  public JsonObject options() {
    return json.getAsJsonObject("options");
  }

  /** Records an input. */
  public void addInput(Provenance input) {
    JsonObject entry = new JsonObject();
    entry.addProperty("role", input.role());
    entry.addProperty("path", input.path());
    entry.addProperty("sha256", input.sha256());
    json.getAsJsonArray("inputs").add(entry);
  }

  /** Records a warning. */
  public void addWarning(String text) {
    json.getAsJsonArray("warnings").add(text);
  }

  void write(Writer writer) throws IOException {
    JsonWriter out = new JsonWriter(writer);
    out.setFormattingStyle(FormattingStyle.PRETTY);
    write(json, out);
    writer.write('\n');
  }

  // A Gson instance would do this, but building one loads a hundred classes at every start.
  private static void write(JsonElement element, JsonWriter out) throws IOException {
    if (element instanceof JsonObject object) {
      out.beginObject();
      for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
        write(entry.getValue(), out.name(entry.getKey()));
      }
      out.endObject();
    } else if (element instanceof JsonArray array) {
      out.beginArray();
      for (JsonElement item : array) {
        write(item, out);
      }
      out.endArray();
    } else if (!(element instanceof JsonPrimitive value)) {
      out.nullValue();
    } else if (value.isBoolean()) {
      out.value(value.getAsBoolean());
    } else if (value.isString()) {
      out.value(value.getAsString());
    } else if (Double.isFinite(value.getAsDouble())) {
      out.value(value.getAsNumber());
    } else {
      out.nullValue();
    }
  }
}

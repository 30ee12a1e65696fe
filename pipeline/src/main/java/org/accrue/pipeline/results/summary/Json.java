package org.accrue.pipeline.results.summary;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.input.InputException;
import org.jspecify.annotations.Nullable;

/** Maps records to JSON and back. A number that is not finite is null, and a null is left out. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .registerTypeAdapter(double.class, new NumberAdapter())
          .registerTypeAdapter(Double.class, new NumberAdapter())
          .registerTypeAdapter(double[].class, new TableAdapter())
          .create();

  private Json() {}

  /** Returns what a function makes of a file's record, refusing a file on which either fails. */
  public static <T, R> R read(Path file, Class<T> type, Function<T, R> meaning) {
    try (Reader text = Files.newBufferedReader(file)) {
      return meaning.apply(GSON.fromJson(text, type));
    } catch (LimitException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // A missing key or a wrong type can surface as almost any unchecked exception.
      throw damaged(file);
    }
  }

  /** Writes a record on one line, and leaves the writer open. */
  public static void writeLine(Object value, Writer writer) throws IOException {
    try {
      GSON.toJson(value, writer);
    } catch (com.google.gson.JsonIOException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    writer.write('\n');
  }

  /** Returns the refusal of a file of a result folder that is not as accrue wrote it. */
  public static InputException damaged(Path file) {
    return new InputException(
        file.toString(),
        "The file is missing, damaged or was edited.",
        "Restore it, or repeat the run that wrote it.");
  }

  /** Returns strings, numbers, flags and lists as JSON, in the same order. */
  public static Map<String, JsonElement> values(Map<String, ?> values) {
    Map<String, JsonElement> json = new LinkedHashMap<>();
    values.forEach((name, value) -> json.put(name, tree(value)));
    return json;
  }

  static JsonElement tree(Object value) {
    return GSON.toJsonTree(value);
  }

  static <T> T value(JsonElement json, TypeToken<T> type) {
    return GSON.fromJson(json, type);
  }

  static void writePretty(JsonElement json, Writer writer) throws IOException {
    JsonWriter out = new JsonWriter(writer);
    out.setFormattingStyle(com.google.gson.FormattingStyle.PRETTY);
    GSON.getAdapter(JsonElement.class).write(out, json);
    writer.write('\n');
  }

  private static final class NumberAdapter extends TypeAdapter<Double> {
    @Override
    public void write(JsonWriter out, @Nullable Double value) throws IOException {
      if (value != null && Double.isFinite(value)) {
        out.value(value.doubleValue());
        return;
      }
      boolean keepsNulls = out.getSerializeNulls();
      out.setSerializeNulls(value != null);
      out.nullValue();
      out.setSerializeNulls(keepsNulls);
    }

    @Override
    public Double read(JsonReader in) throws IOException {
      if (in.peek() == JsonToken.NULL) {
        in.nextNull();
        return Double.NaN;
      }
      return in.nextDouble();
    }
  }

  /** Tables of rates are largely zeros, which are written as one digit. */
  private static final class TableAdapter extends TypeAdapter<double[]> {
    @Override
    public void write(JsonWriter out, double[] values) throws IOException {
      out.beginArray();
      for (double value : values) {
        if (value == 0) {
          out.value(0L);
        } else {
          out.value(value);
        }
      }
      out.endArray();
    }

    @Override
    public double[] read(JsonReader in) throws IOException {
      DoubleStream.Builder values = DoubleStream.builder();
      in.beginArray();
      while (in.hasNext()) {
        values.add(in.nextDouble());
      }
      in.endArray();
      return values.build().toArray();
    }
  }
}

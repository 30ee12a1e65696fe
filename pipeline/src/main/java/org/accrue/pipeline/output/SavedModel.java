package org.accrue.pipeline.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;

/**
 * The content of {@code model.json}, which reads back to the last bit.
 *
 * @param features the names of the features
 * @param model the process
 * @param depths how far along it samples are taken
 */
public record SavedModel(List<String> features, Model model, Depths depths) {
  /** The name of the file. */
  public static final String FILE = "model.json";

  /** Reads the model of a finished result folder. */
  public static SavedModel read(Path folder) {
    FinishedRun run = FinishedRun.open(folder);
    return run.read(FILE, "fitted model", SavedModel::parse);
  }

  private static SavedModel parse(JsonObject json) {
    List<String> features = FinishedRun.strings(json.get("features"));
    Model model =
        Model.ofOrder(features.size(), json.get("order").getAsInt(), numbers(json.get("effects")));
    Map<Pattern, double[]> rates = new LinkedHashMap<>();
    json.getAsJsonObject("rates")
        .asMap()
        .forEach((state, row) -> rates.put(Pattern.of(state), numbers(row)));
    double[] ancestor = numbers(json.get("ancestorDepths"));
    if (ancestor.length != features.size() + 1) {
      throw new IllegalArgumentException("the depths do not fit the features");
    }
    return new SavedModel(
        features,
        rates.isEmpty() ? model : model.withRates(rates),
        Depths.of(ancestor, numbers(json.get("descendantDepths"))));
  }

  private static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  /** Writes the model, and leaves the writer open. */
  public void write(Writer writer) throws IOException {
    JsonWriter out = new JsonWriter(writer);
    out.beginObject().name("features").beginArray();
    for (String feature : features) {
      out.value(feature);
    }
    out.endArray().name("model").value(model.kind().label()).name("order").value(model.order());
    write(model.parameters(), out.name("effects"));
    write(depths.ancestor(), out.name("ancestorDepths"));
    write(depths.descendant(), out.name("descendantDepths"));
    out.name("rates").beginObject();
    for (Map.Entry<Pattern, double[]> state : model.listedRates().entrySet()) {
      write(state.getValue(), out.name(state.getKey().toString()));
    }
    out.endObject().endObject();
    writer.write('\n');
  }

  private static void write(double[] values, JsonWriter out) throws IOException {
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
}

package org.accrue.pipeline.export;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.report.draw.Palette;
import org.accrue.pipeline.results.folder.StagedFolder;

/**
 * A data set in Auspice's JSON, version 2. It is written without recursion, since a tree can be
 * deep.
 */
public final class Auspice implements Exporter {
  @Override
  public String write(Annotated data, StagedFolder folder) throws IOException {
    try (JsonWriter json = new JsonWriter(folder.writer("auspice.json"))) {
      json.beginObject().name("version").value("v2");
      writeMeta(data, json.name("meta"));
      json.name("tree");
      Tree tree = data.tree;
      double[] depths = new double[tree.size()];
      for (int node = 0; node < tree.size(); node++) {
        depths[node] =
            node == 0
                ? 0
                : depths[tree.parent(node)]
                    + (Double.isNaN(tree.length(node)) ? 1 : Math.max(0, tree.length(node)));
        writeNode(data, node, depths[node], json.beginObject());
        if (!tree.isTip(node)) {
          json.name("children").beginArray();
          continue;
        }
        json.endObject();
        int stillOpen = node + 1 < tree.size() ? tree.parent(node + 1) : -1;
        for (int above = tree.parent(node); above != stillOpen; above = tree.parent(above)) {
          json.endArray().endObject();
        }
      }
      json.endObject();
    }
    return "Drop auspice.json on auspice.us, or give its folder to 'auspice view'.";
  }

  private static void writeMeta(Annotated data, JsonWriter json) throws IOException {
    // The schema needs a date and allows this one, which keeps the file the same from day to day.
    json.beginObject().name("title").value("accrue").name("updated").value("XXXX-XX-XX");
    json.name("panels").beginArray().value("tree").endArray();
    json.name("display_defaults").beginObject().name("color_by").value(data.key(0)).endObject();
    json.name("colorings").beginArray();
    for (int feature = 0; feature < data.features.size(); feature++) {
      for (String part : List.of("", "_call")) {
        json.beginObject().name("key").value(data.key(feature) + part);
        json.name("title")
            .value(data.features.get(feature) + (part.isEmpty() ? "" : " (call)"))
            .name("type")
            .value("categorical");
        json.name("scale").beginArray();
        json.beginArray().value(data.one).value(Palette.PRESENT).endArray();
        json.beginArray().value(data.zero).value(Palette.FAINT).endArray();
        json.beginArray().value("unknown").value(Palette.UNKNOWN).endArray();
        json.endArray().endObject();
      }
    }
    json.endArray().endObject();
  }

  private static void writeNode(Annotated data, int node, double depth, JsonWriter json)
      throws IOException {
    json.name("name")
        .value(data.tree.name(node))
        .name("node_attrs")
        .beginObject()
        .name("div")
        .value(depth);
    for (int feature = 0; feature < data.features.size(); feature++) {
      double present = (double) Math.round(1000 * data.states.present(node, feature)) / 1000;
      json.name(data.key(feature)).beginObject().name("value");
      if (data.probability(node, feature).isEmpty()) {
        json.value("unknown");
      } else {
        json.value(present >= 0.5 ? data.one : data.zero);
        json.name("confidence")
            .beginObject()
            .name(data.one)
            .value(present)
            .name(data.zero)
            .value((double) Math.round(1000 * (1 - present)) / 1000)
            .endObject();
      }
      json.endObject();
      if (data.tree.isTip(node)) {
        json.name(data.key(feature) + "_call")
            .beginObject()
            .name("value")
            .value(data.call(node, feature))
            .endObject();
      }
    }
    json.endObject();
    if (!data.changeLabel(node).isEmpty()) {
      json.name("branch_attrs")
          .beginObject()
          .name("labels")
          .beginObject()
          .name("changes")
          .value(data.changeLabel(node))
          .endObject()
          .endObject();
    }
  }
}

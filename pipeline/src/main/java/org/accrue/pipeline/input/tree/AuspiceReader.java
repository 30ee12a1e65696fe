package org.accrue.pipeline.input.tree;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;

/** Reads the tree of an Auspice (Nextstrain) JSON file, version 2, without recursion. */
final class AuspiceReader implements TreeFormat {
  private static final int BYTES_PER_NODE = 600;

  private static final class Node {
    int parent;
    String name = "";
    double divergence = Double.NaN;
    double date = Double.NaN;
  }

  @Override
  public boolean recognises(Cursor start) {
    return start.peek() == '{';
  }

  @Override
  public TreeFile read(String file, String text, int index, Consumer<Notice> notices) {
    Choice<List<Node>> choice = new Choice<>(file, index);
    JsonReader json = new JsonReader(new StringReader(text));
    json.setNestingLimit(Integer.MAX_VALUE);
    try {
      json.beginObject();
      while (json.hasNext()) {
        if (!json.nextName().equals("tree")) {
          json.skipValue();
        } else if (json.peek() == JsonToken.BEGIN_ARRAY) {
          json.beginArray();
          while (json.hasNext()) {
            choice.offer(readNodes(json, file));
          }
          json.endArray();
        } else {
          choice.offer(readNodes(json, file));
        }
      }
      json.endObject();
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      Matcher place =
          java.util.regex.Pattern.compile("line \\d+ column \\d+").matcher(json.toString());
      throw new InputException(
          file + (place.find() ? ", " + place.group().replace(" column", ", column") : ""),
          "This is not Auspice's JSON, or it is cut short.",
          "Give a file from 'augur export v2', or a tree in Newick.");
    }
    return new TreeFile(tree(choice.chosen(), file), TreeFile.Root.ROOTED, List.of(), Map.of());
  }

  private static List<Node> readNodes(JsonReader json, String file) throws IOException {
    List<Node> nodes = new ArrayList<>();
    int current = open(json, -1, nodes);
    while (current >= 0) {
      switch (json.peek()) {
        case BEGIN_OBJECT -> {
          current = open(json, current, nodes);
          Limits.checkHeap((long) BYTES_PER_NODE * nodes.size(), file, "The tree");
        }
        case END_ARRAY -> json.endArray();
        case END_OBJECT -> {
          json.endObject();
          current = nodes.get(current).parent;
        }
        default -> readKey(json, nodes.get(current));
      }
    }
    return nodes;
  }

  private static int open(JsonReader json, int parent, List<Node> nodes) throws IOException {
    json.beginObject();
    Node node = new Node();
    node.parent = parent;
    nodes.add(node);
    return nodes.size() - 1;
  }

  private static void readKey(JsonReader json, Node node) throws IOException {
    switch (json.nextName()) {
      case "name" -> node.name = json.nextString();
      case "children" -> json.beginArray();
      case "node_attrs" -> {
        json.beginObject();
        while (json.hasNext()) {
          switch (json.nextName()) {
            case "div" -> node.divergence = number(json);
            case "num_date" -> node.date = number(json);
            default -> json.skipValue();
          }
        }
        json.endObject();
      }
      default -> json.skipValue();
    }
  }

  /** Takes a number, bare or as the {@code value} of an object. */
  private static double number(JsonReader json) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      return json.nextDouble();
    }
    double value = Double.NaN;
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("value")) {
        value = json.nextDouble();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    return value;
  }

  /** Lengths are differences of divergence if every node has one, and otherwise of date. */
  private static Tree tree(List<Node> nodes, String file) {
    ToDoubleFunction<Node> depth =
        nodes.stream().skip(1).allMatch(node -> Double.isFinite(node.divergence))
            ? node -> Double.isNaN(node.divergence) ? 0 : node.divergence
            : node -> node.date;
    Tree tree =
        Tree.of(
            nodes.stream().mapToInt(node -> node.parent).toArray(),
            nodes.stream().map(node -> node.name).toArray(String[]::new),
            nodes.stream()
                .mapToDouble(
                    node ->
                        node.parent < 0
                            ? Double.NaN
                            : depth.applyAsDouble(node)
                                - depth.applyAsDouble(nodes.get(node.parent)))
                .toArray());
    if (tree.size() < 2 || tree.tipNames().stream().anyMatch(name -> Names.trim(name).isEmpty())) {
      throw new InputException(
          file,
          "The tree has no tips, or a tip with no name.",
          "Give a file from 'augur export v2'.");
    }
    return tree;
  }
}

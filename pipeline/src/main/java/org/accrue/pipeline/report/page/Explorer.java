package org.accrue.pipeline.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.report.data.NodeStates;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.data.TipRows;
import org.accrue.pipeline.report.figures.Branches;
import org.accrue.pipeline.results.summary.Keys;

/** Packs the tree for explorer.js, which draws it. */
final class Explorer {
  private static final int MOST_NODES = 400_000;

  /** Pruning takes seconds, to which a larger tree's packing would add noticeably. */
  private static final int MOST_PRUNED_NODES = 50_000;

  private static final int CALLED_ZERO = 101;
  private static final int UNKNOWN = 103;

  private Explorer() {}

  static void addTo(Page page, ResultFolder results) throws IOException {
    if (!results.hasTree()) {
      return;
    }
    if (results.tips().tree.size() > (results.hasAncestors() ? MOST_NODES : MOST_PRUNED_NODES)) {
      page.paragraph(
          "The tree is too large to explore here. 'accrue export' writes it for other viewers.");
      return;
    }
    NodeStates states = new NodeStates(results);
    List<Integer> columns = states.tips.columns;
    Map<String, Object> facts = new HashMap<>();
    facts.put("packed", pack(states));
    facts.put("tips", states.tips.allTips.patterns());
    facts.put(
        "features",
        IntStream.range(0, columns.size())
            .mapToObj(at -> Map.of("number", at, "name", results.name(columns.get(at))))
            .toList());
    facts.put("gained", results.gained());
    facts.put("lost", results.lost());
    facts.put("one", results.meaning(true));
    facts.put("zero", results.meaning(false));
    facts.put("inferred", states.areInferred());
    facts.put("reversible", !results.summary().options().reversible().isEmpty());
    facts.put(
        "note",
        (states.areInferred()
                ? "A paler mark is less sure, and one under " + NodeStates.SHOWN + " is left out."
                : "Ancestors follow the rule of pruning, and are not estimates.")
            + results
                .summary()
                .get(Keys.TREES)
                .map(trees -> " This is tree " + trees.used().get(0) + " of the file.")
                .orElse("")
            + TipRows.onLeftOut(columns, results.features()));
    page.part("explorer", facts);
  }

  private static String pack(NodeStates states) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater quick = new Deflater(Deflater.BEST_SPEED);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(packed, quick)))) {
      write(states, out);
    } finally {
      quick.end();
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private static void write(NodeStates states, DataOutputStream out) throws IOException {
    Tree tree = states.tree;
    List<Integer> columns = states.tips.columns;
    out.writeInt(tree.size());
    out.writeInt(columns.size());
    for (int node = 0; node < tree.size(); node++) {
      out.writeInt(node - tree.parent(node));
    }
    Branches branches = new Branches(states.tips, true);
    for (int node = 0; node < tree.size(); node++) {
      out.writeInt((int) Math.round(1e6 * branches.across(node)));
    }
    byte[] values = new byte[tree.size()];
    for (int feature : columns) {
      for (int node = 0; node < values.length; node++) {
        char call = tree.isTip(node) ? states.tips.call(node, feature) : '?';
        double present = states.present(node, feature);
        values[node] =
            (byte)
                (call != '?'
                    ? CALLED_ZERO + call - '0'
                    : Double.isNaN(present) ? UNKNOWN : Math.round(100 * present));
      }
      out.write(values);
    }
    List<NodeStates.Change> changes =
        states.changes.stream()
            .filter(change -> Collections.binarySearch(columns, change.feature()) >= 0)
            .toList();
    out.writeInt(changes.size());
    for (NodeStates.Change change : changes) {
      out.writeInt(change.node());
      out.writeInt(Collections.binarySearch(columns, change.feature()));
      out.writeInt((int) Math.round(100 * change.size()));
    }
    byte[] names = String.join("\n", tree.names()).getBytes(UTF_8);
    out.writeInt(names.length);
    out.write(names);
  }
}

package org.accrue.pipeline.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.Provenance;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.Pruning;
import org.accrue.pipeline.phylogeny.Reconstruction;
import org.accrue.pipeline.phylogeny.Verdict;
import org.jspecify.annotations.Nullable;

/** Writes the files and summary keys that describe the data, as listed in docs/outputs.md. */
public final class DatasetFiles {
  private DatasetFiles() {}

  /**
   * Stages {@code observations.txt} and, with a tree, {@code edges.tsv}, {@code tree.nwk} and
   * {@code tree.xml}. Adds {@code inputs}, {@code options}, {@code features}, {@code observations}
   * and {@code counts} to the summary. Before a long fit, this also finds a file in the way early.
   */
  public static void write(Dataset dataset, OutputFolder folder, Summary summary)
      throws IOException {
    try (Writer writer = folder.writer("observations.txt")) {
      writePairs(dataset.observations(), writer);
    }
    if (dataset.pruning().isPresent()) {
      Pruning pruning = dataset.pruning().get();
      writeEdges(pruning, folder);
      try (Writer writer = folder.writer("tree.nwk")) {
        NewickWriter.write(pruning.states().tree(), writer);
      }
      writePhyloXml(dataset, null, folder);
    }
    summarise(dataset, summary);
  }

  /** Stages {@code tree.xml}, in place of any staged before. The data set must have a tree. */
  public static void writePhyloXml(
      Dataset dataset, PhyloXmlWriter.@Nullable Posteriors posteriors, OutputFolder folder)
      throws IOException {
    try (Writer writer = folder.writer("tree.xml")) {
      Reconstruction states = dataset.pruning().orElseThrow().states();
      PhyloXmlWriter.write(states, dataset.features(), posteriors, writer);
    }
  }

  /** Writes pairs in HyperLAU's format, and leaves the writer open. */
  public static void writePairs(List<Observation> observations, Writer writer) throws IOException {
    for (Observation observation : observations) {
      writer.write(observation + "\n");
    }
  }

  private static void writeEdges(Pruning pruning, OutputFolder folder) throws IOException {
    Reconstruction states = pruning.states();
    Tree tree = states.tree();
    try (TsvWriter edges =
        folder.table(
            "edges.tsv",
            "parent",
            "child",
            "ancestor",
            "descendant",
            "kept",
            "reason",
            "kept_instead",
            "clade")) {
      for (int node = 1; node < tree.size(); node++) {
        boolean kept = pruning.verdict(node) == Verdict.KEPT;
        edges.row(
            tree.name(tree.parent(node)),
            tree.name(node),
            states.pattern(tree.parent(node)),
            states.pattern(node),
            kept ? "yes" : "no",
            kept ? "" : reason(pruning.verdict(node)),
            nameOrBlank(tree, pruning.keptInstead(node)),
            nameOrBlank(tree, pruning.clade(node)));
      }
    }
  }

  private static String nameOrBlank(Tree tree, int node) {
    return node < 0 ? "" : tree.name(node);
  }

  private static String reason(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  private static void summarise(Dataset dataset, Summary summary) {
    for (Provenance input : dataset.inputs()) {
      summary.addInput(input);
    }
    for (Map.Entry<String, Object> option : dataset.options().entrySet()) {
      summary.options().add(option.getKey(), json(option.getValue()));
    }
    summary.json().add("features", Summary.array(dataset.features()));
    summary.json().addProperty("observations", dataset.observations().size());
    JsonObject counts = new JsonObject();
    counts.addProperty("rows", dataset.rows());
    counts.addProperty("kept", dataset.observations().size());
    if (dataset.pruning().isPresent()) {
      Pruning pruning = dataset.pruning().get();
      counts.addProperty("tips", dataset.tips());
      counts.addProperty("matched", dataset.matched());
      counts.addProperty("edges", pruning.states().tree().size() - 1);
      JsonObject dropped = new JsonObject();
      for (Map.Entry<Verdict, Integer> count : pruning.counts().entrySet()) {
        if (count.getKey() != Verdict.KEPT) {
          dropped.addProperty(reason(count.getKey()), count.getValue());
        }
      }
      counts.add("dropped", dropped);
    }
    summary.json().add("counts", counts);
  }

  private static JsonElement json(Object value) {
    if (value instanceof List<?> list) {
      return Summary.array(list.stream().map(String::valueOf).toList());
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    }
    return value instanceof Number number
        ? new JsonPrimitive(number)
        : new JsonPrimitive(value.toString());
  }
}

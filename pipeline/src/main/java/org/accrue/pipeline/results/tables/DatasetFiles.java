package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.format.NewickWriter;
import org.accrue.pipeline.format.PhyloXmlWriter;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.input.Provenance;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.Pruning;
import org.accrue.pipeline.phylogeny.Reconstruction;
import org.accrue.pipeline.phylogeny.Verdict;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.Counts;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.jspecify.annotations.Nullable;

/** Writes the files and summary keys that describe the data, as listed in docs/outputs.md. */
public final class DatasetFiles {
  /** The name of the file of pairs. */
  public static final String PAIRS = "observations.txt";

  private DatasetFiles() {}

  /**
   * Stages {@code observations.txt} and, with a tree, {@code edges.tsv}, {@code tree.nwk} and
   * {@code tree.xml}. Adds {@code inputs}, {@code options}, {@code features}, {@code observations}
   * and {@code counts} to the summary. Before a long fit, this also finds a file in the way early.
   */
  public static void write(Dataset dataset, StagedFolder folder, RunSummary summary)
      throws IOException {
    writePairs(dataset.observations(), folder);
    if (dataset.pruning().isPresent()) {
      Pruning pruning = dataset.pruning().get();
      writeEdges(pruning, folder);
      try (Writer writer = folder.writer("tree.nwk")) {
        NewickWriter.write(pruning.states().tree(), writer);
      }
      writePhyloXml(pruning.states(), dataset.features(), null, folder);
    }
    summarise(dataset, summary);
  }

  /** Stages {@code tree.xml}, in place of any staged before. */
  public static void writePhyloXml(
      Reconstruction states,
      List<String> features,
      PhyloXmlWriter.@Nullable Posteriors posteriors,
      StagedFolder folder)
      throws IOException {
    try (Writer writer = folder.writer("tree.xml")) {
      PhyloXmlWriter.write(states, features, posteriors, writer);
    }
  }

  /** Stages {@link #PAIRS}, in HyperLAU's format. */
  public static void writePairs(List<Observation> observations, StagedFolder folder)
      throws IOException {
    try (Writer writer = folder.writer(PAIRS)) {
      for (Observation observation : observations) {
        writer.write(observation + "\n");
      }
    }
  }

  private static void writeEdges(Pruning pruning, StagedFolder folder) throws IOException {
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
            "clade",
            "ancestor_text",
            "descendant_text")) {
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
            nameOrBlank(tree, pruning.clade(node)),
            TsvWriter.asText(states.pattern(tree.parent(node))),
            TsvWriter.asText(states.pattern(node)));
      }
    }
  }

  private static String nameOrBlank(Tree tree, int node) {
    return node < 0 ? "" : tree.name(node);
  }

  private static String reason(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  private static void summarise(Dataset dataset, RunSummary summary) {
    for (Provenance input : dataset.inputs()) {
      summary.addInput(input);
    }
    summary.addOptions(dataset.options());
    summary.put(Keys.FEATURES, dataset.features());
    int kept = dataset.observations().size();
    summary.put(Keys.OBSERVATIONS, kept);
    Pruning pruning = dataset.pruning().orElse(null);
    if (pruning == null) {
      summary.put(Keys.COUNTS, Counts.withoutTree(dataset.rows(), kept));
      return;
    }
    Map<String, Integer> dropped = new LinkedHashMap<>();
    pruning.counts().forEach((verdict, count) -> dropped.put(reason(verdict), count));
    dropped.remove(reason(Verdict.KEPT));
    int edges = pruning.states().tree().size() - 1;
    summary.put(
        Keys.COUNTS,
        new Counts(dataset.rows(), kept, dataset.tips(), dataset.matched(), edges, dropped));
  }
}

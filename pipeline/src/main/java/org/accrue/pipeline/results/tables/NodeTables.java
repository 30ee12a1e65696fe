package org.accrue.pipeline.results.tables;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.PhyloXmlWriter;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Reconstruction;
import org.accrue.pipeline.results.folder.StagedFolder;

/** The tables of what is inferred of single nodes and cells, as listed in docs/outputs.md. */
public final class NodeTables {
  private static final int DOUBTED = 100;
  private static final double LEAST_CHANGE = 0.05;

  private record Doubt(String tip, int feature, char call, double wrong) {}

  private static final Comparator<Doubt> MOST_DOUBTED_FIRST =
      Comparator.comparingDouble(Doubt::wrong)
          .reversed()
          .thenComparing(Doubt::tip)
          .thenComparingInt(Doubt::feature);

  /** Turns the probability that a tip has a feature into that of its being called present. */
  public interface Calling {
    double calledPresent(int feature, double present);
  }

  private final List<String> features;
  private final Reconstruction states;
  private final PhyloXmlWriter.Posteriors posteriors;
  private final Calling calling;

  /** Nothing, or the place in its file of the one tree of a sample that the tables are for. */
  private final List<Integer> treeNumber;

  /** Takes a tree with its calls, and the posteriors of its nodes by their numbers in it. */
  public NodeTables(
      List<String> features,
      Reconstruction states,
      PhyloXmlWriter.Posteriors posteriors,
      Calling calling,
      List<Integer> treeNumber) {
    this.treeNumber = treeNumber;
    this.features = features;
    this.states = states;
    this.posteriors = posteriors;
    this.calling = calling;
  }

  /**
   * Stages the tables of cells. With a true tree, also its ancestors, its changes and {@code
   * tree.xml}.
   */
  public void write(boolean hasTree, StagedFolder folder) throws IOException {
    writeCells(folder);
    if (!hasTree) {
      return;
    }
    Tree tree = states.tree();
    try (TsvWriter table = open(folder, "ancestors.tsv", "node", "feature", "present")) {
      for (int node = 0; node < tree.size(); node++) {
        for (int feature = 0; !tree.isTip(node) && feature < features.size(); feature++) {
          row(
              table,
              tree.name(node),
              features.get(feature),
              Numbers.rounded(posteriors.present(node, feature)));
        }
      }
    }
    writeChanges(folder);
    DatasetFiles.writePhyloXml(states, features, posteriors, folder);
  }

  private void writeChanges(StagedFolder folder) throws IOException {
    Tree tree = states.tree();
    try (TsvWriter table = open(folder, "changes.tsv", "node", "feature", "change")) {
      for (int node = 1; node < tree.size(); node++) {
        for (int feature = 0; feature < features.size(); feature++) {
          double change =
              posteriors.present(node, feature) - posteriors.present(tree.parent(node), feature);
          if (Math.abs(change) >= LEAST_CHANGE) {
            row(table, tree.name(node), features.get(feature), Numbers.format(change, 3));
          }
        }
      }
    }
  }

  private void writeCells(StagedFolder folder) throws IOException {
    Tree tree = states.tree();
    PriorityQueue<Doubt> doubts = new PriorityQueue<>(MOST_DOUBTED_FIRST.reversed());
    try (TsvWriter imputed =
        open(folder, "imputed.tsv", "tip", "feature", "present", "called_present")) {
      for (int node = 0; node < tree.size(); node++) {
        for (int feature = 0; tree.isTip(node) && feature < features.size(); feature++) {
          double present = posteriors.present(node, feature);
          char call = states.pattern(node).at(feature);
          double wrong = call == '1' ? 1 - present : present;
          if (call == '?') {
            row(
                imputed,
                tree.name(node),
                features.get(feature),
                Numbers.rounded(present),
                Numbers.rounded(calling.calledPresent(feature, present)));
          } else if (wrong > 1e-6) {
            doubts.add(new Doubt(tree.name(node), feature, call, wrong));
            if (doubts.size() > DOUBTED) {
              doubts.remove();
            }
          }
        }
      }
    }
    List<Doubt> sorted = new ArrayList<>(doubts);
    sorted.sort(MOST_DOUBTED_FIRST);
    try (TsvWriter table =
        open(folder, "doubted.tsv", "tip", "feature", "call", "probability_wrong")) {
      for (Doubt doubt : sorted) {
        row(
            table,
            doubt.tip,
            features.get(doubt.feature),
            doubt.call,
            Numbers.rounded(doubt.wrong));
      }
    }
  }

  private TsvWriter open(StagedFolder folder, String name, String... header) throws IOException {
    return folder.table(name, treeNumber.isEmpty() ? header : ObjectArrays.concat(header, "tree"));
  }

  private void row(TsvWriter table, Object... cells) throws IOException {
    table.row(treeNumber.isEmpty() ? cells : ObjectArrays.concat(cells, treeNumber.get(0)));
  }
}

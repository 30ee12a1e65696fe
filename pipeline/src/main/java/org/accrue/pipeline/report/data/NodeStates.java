package org.accrue.pipeline.report.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * What a folder says of every node of its tree, and of the changes on each branch. They are
 * posteriors if the fit used the whole tree, and otherwise what the rule of pruning makes of the
 * calls.
 */
public final class NodeStates {
  private static final String FILE = "changes.tsv";

  /** A change is shown from this size. */
  public static final double SHOWN = 0.2;

  /** How much likelier a node is than its parent to have a feature; below 0 for a loss. */
  public record Change(int node, int feature, double size) {}

  public final Tree tree;
  public final TipRows tips;

  /** The changes that are large enough to show, in order of node. */
  public final List<Change> changes = new ArrayList<>();

  private final @Nullable Posteriors posteriors;
  private final @Nullable TipPosteriors ofTips;

  /** Takes known calls as they are, which spares reading the largest file of a folder. */
  public NodeStates(ResultFolder results) throws IOException {
    // Changes that must be worked out need to know which calls the model doubts.
    this(results, !results.has(FILE));
  }

  /** Gives a tip with a known call its posterior too, if the run inferred one. */
  public static NodeStates withDoubtedCalls(ResultFolder results) throws IOException {
    return new NodeStates(results, true);
  }

  private NodeStates(ResultFolder results, boolean doubts) throws IOException {
    tips = results.tips();
    tree = tips.tree;
    posteriors = results.hasAncestors() ? results.posteriors() : null;
    ofTips = posteriors != null && doubts ? new TipPosteriors(results) : null;
    if (posteriors != null && results.has(FILE)) {
      Posteriors nodes = posteriors;
      results.read(
          FILE,
          row ->
              changes.add(
                  new Change(
                      nodes.node(row, "node"), row.feature("feature"), row.finite("change"))));
      changes.removeIf(change -> Math.abs(change.size) < SHOWN);
      return;
    }
    // No folder that lacks the file has losses.
    for (int node = 1; node < tree.size(); node++) {
      for (int feature = 0; feature < results.features(); feature++) {
        double rise = present(node, feature) - present(tree.parent(node), feature);
        if (rise >= SHOWN) {
          changes.add(new Change(node, feature, rise));
        }
      }
    }
  }

  public boolean areInferred() {
    return posteriors != null;
  }

  /** Returns the probability that a node has a feature, or NaN if nothing says. */
  public double present(int node, int feature) {
    if (ofTips != null && tree.isTip(node)) {
      return ofTips.present(node, feature);
    }
    if (posteriors != null) {
      return posteriors.present(node, feature);
    }
    char call = tips.call(node, feature);
    return call == '?' ? Double.NaN : call - '0';
  }
}

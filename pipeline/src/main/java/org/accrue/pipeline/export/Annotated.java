package org.accrue.pipeline.export;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.report.data.NodeStates;
import org.accrue.pipeline.report.data.ResultFolder;

/** A folder's tree with all that is said of its nodes, in the terms that every format needs. */
public final class Annotated {
  final NodeStates states;
  final Tree tree;
  final List<String> features;
  final List<Integer> tips;

  /** What 1 and 0 stand for. */
  final String one;

  final String zero;

  private final boolean losses;
  private final ListMultimap<Integer, NodeStates.Change> changes;

  public Annotated(ResultFolder results) throws IOException {
    states = NodeStates.withDoubtedCalls(results);
    losses = results.isOfLosses();
    tree = states.tree;
    features = IntStream.range(0, results.features()).mapToObj(results::rawName).toList();
    tips = IntStream.range(0, tree.size()).filter(tree::isTip).boxed().toList();
    one = results.isOfLosses() ? "lost" : "present";
    zero = results.isOfLosses() ? "kept" : "absent";
    changes = Multimaps.index(states.changes, NodeStates.Change::node);
  }

  /** Returns a tip's call as a word. */
  String call(int tip, int feature) {
    char call = states.tips.call(tip, feature);
    return call == '?' ? "unknown" : call == '1' ? one : zero;
  }

  /** Returns the probability of 1 to three digits, or empty if nothing says. */
  String probability(int node, int feature) {
    double present = states.present(node, feature);
    return Double.isNaN(present)
        ? ""
        : Numbers.format((double) Math.round(1000 * present) / 1000, 3);
  }

  /**
   * Returns the features that are more likely than not gained, or else lost, on the branch above a
   * node. If it is losses that accumulate, a loss is a change to 1.
   */
  List<Integer> gained(int node, boolean gained) {
    boolean toOne = gained != losses;
    return changes.get(node).stream()
        .filter(change -> (toOne ? change.size() : -change.size()) >= 0.5)
        .map(NodeStates.Change::feature)
        .toList();
  }

  /** Returns those changes with a sign before each, as in "+INH +RIF -tetM". */
  String changeLabel(int node, String gain, String loss, String separator) {
    return Stream.concat(
            gained(node, true).stream().map(at -> gain + features.get(at)),
            gained(node, false).stream().map(at -> loss + features.get(at)))
        .collect(joining(separator));
  }

  String changeLabel(int node) {
    return changeLabel(node, "+", "-", " ");
  }

  /**
   * Returns a name of letters, digits and underscores for a feature, which its number keeps apart
   * from others.
   */
  String key(int feature) {
    String plain = features.get(feature).replaceAll("[^A-Za-z0-9]+", "_");
    return "f" + (feature + 1) + "_" + plain.substring(0, Math.min(40, plain.length()));
  }
}

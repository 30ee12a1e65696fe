package org.accrue.pipeline.phylogeny;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.tree.Tree;

/**
 * Which edges are independent observations (Renz, Brun and Johnston, arXiv:2502.05872). An edge is
 * known by the node at its lower end.
 *
 * <p>Two edges conflict when the most recent common ancestor of their parents is flagged: it has a
 * 1, or under the strict rule is not all 0. A flagged node's descendants are flagged too, so
 * conflicts fall into classes, one for each maximal flagged clade, and each class keeps one edge.
 * That takes linear time, where the paper compares every pair.
 */
public final class Pruning {
  private final Reconstruction states;
  private final Tree tree;
  private final Independence rule;
  private final Verdict[] verdicts;

  /** The root of each node's maximal flagged clade, or -1 if the node is not flagged. */
  private final int[] clades;

  /** The edge that is kept in each class, at the node that the class is known by. */
  private final int[] winners;

  private Pruning(Reconstruction states, Independence rule) {
    this.states = states;
    this.tree = states.tree();
    this.rule = rule;
    this.verdicts = new Verdict[tree.size()];
    this.clades = new int[tree.size()];
    this.winners = new int[tree.size()];
    Arrays.fill(verdicts, Verdict.KEPT);
    Arrays.fill(clades, -1);
    Arrays.fill(winners, -1);
    verdicts[0] = Verdict.INTERNAL;
  }

  /** Applies a rule. */
  public static Pruning of(Reconstruction states, Independence rule) {
    Pruning pruning = new Pruning(states, rule);
    if (rule != Independence.NONE) {
      pruning.findClades();
      pruning.chooseWinners();
    }
    return pruning;
  }

  private void findClades() {
    for (int node = 0; node < tree.size(); node++) {
      Pattern pattern = states.pattern(node);
      if (node > 0 && clades[tree.parent(node)] >= 0) {
        clades[node] = clades[tree.parent(node)];
      } else if ((rule == Independence.STRICT ? pattern.width() : pattern.countOnes()) > 0) {
        clades[node] = node;
      }
    }
  }

  private void chooseWinners() {
    int[] heights = new int[tree.size()];
    for (int node = tree.size() - 1; node > 0; node--) {
      heights[tree.parent(node)] = Math.max(heights[tree.parent(node)], heights[node] + 1);
    }
    for (int node = 1; node < tree.size(); node++) {
      if (!tree.isTip(node)) {
        verdicts[node] = Verdict.INTERNAL;
      } else if (rule == Independence.STRICT
          && states.pattern(node).equals(states.pattern(tree.parent(node)))) {
        verdicts[node] = Verdict.UNCHANGED;
      } else {
        compete(node, heights);
      }
    }
  }

  private void compete(int tip, int[] heights) {
    int rivals = classOf(tip);
    int holder = winners[rivals];
    if (holder >= 0) {
      boolean wins =
          rule == Independence.STRICT
              ? heights[tree.parent(tip)] < heights[tree.parent(holder)]
              : isMoreInformative(tip, holder);
      verdicts[wins ? holder : tip] = clades[rivals] >= 0 ? Verdict.DEPENDENT : Verdict.SIBLING;
      winners[rivals] = wins ? tip : holder;
    } else {
      winners[rivals] = tip;
    }
  }

  /**
   * Returns the node that stands for a tip's class, which under the strict rule has its siblings.
   */
  private int classOf(int tip) {
    int parent = tree.parent(tip);
    return clades[parent] >= 0 ? clades[parent] : rule == Independence.STRICT ? parent : tip;
  }

  private boolean isMoreInformative(int tip, int rival) {
    int order = unknowns(tip) - unknowns(rival);
    if (order == 0) {
      order = states.pattern(rival).countOnes() - states.pattern(tip).countOnes();
    }
    return (order != 0 ? order : Names.compare(tree.name(tip), tree.name(rival))) < 0;
  }

  private int unknowns(int tip) {
    return states.pattern(tip).countUnknown() + states.pattern(tree.parent(tip)).countUnknown();
  }

  /** Returns the tree and its patterns. */
  public Reconstruction states() {
    return states;
  }

  /** Returns the rule that was applied. */
  public Independence rule() {
    return rule;
  }

  /** Returns what became of the edge above a node. The root has none, and counts as internal. */
  public Verdict verdict(int node) {
    return verdicts[node];
  }

  /** Returns the tip that was kept in place of a dependent or sibling one, and otherwise -1. */
  public int keptInstead(int node) {
    boolean beaten = verdicts[node] == Verdict.DEPENDENT || verdicts[node] == Verdict.SIBLING;
    return beaten ? winners[classOf(node)] : -1;
  }

  /** Returns the root of the clade that made a tip dependent, and otherwise -1. */
  public int clade(int node) {
    return verdicts[node] == Verdict.DEPENDENT ? classOf(node) : -1;
  }

  /** Returns the number of edges with each verdict that occurs. */
  public Map<Verdict, Integer> counts() {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (int node = 1; node < tree.size(); node++) {
      counts.put(verdicts[node], counts.getOrDefault(verdicts[node], 0) + 1);
    }
    return counts;
  }

  /** Returns the transitions that are kept, ordered by the name of the lower node. */
  public List<Observation> observations() {
    List<Integer> kept = new ArrayList<>();
    for (int node = 1; node < tree.size(); node++) {
      if (verdicts[node] == Verdict.KEPT) {
        kept.add(node);
      }
    }
    kept.sort((first, second) -> Names.compare(tree.name(first), tree.name(second)));
    List<Observation> observations = new ArrayList<>(kept.size());
    for (int node : kept) {
      observations.add(states.transition(node));
    }
    return observations;
  }
}

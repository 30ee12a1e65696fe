package org.accrue.pipeline.phylogeny;

import static org.accrue.pipeline.Fixtures.file;
import static org.accrue.pipeline.phylogeny.RandomTrees.commonAncestor;
import static org.accrue.pipeline.phylogeny.RandomTrees.lineage;
import static org.accrue.pipeline.phylogeny.RandomTrees.tipsBelow;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.pipeline.input.tree.Tree;

/** Holds the linear pruning against the paper's definition, pair by pair. */
class PruningTest {
  private static Dataset dataset(long seed, long order, int tips, int features) {
    String tree = RandomTrees.newick(tips, new Random(seed), new Random(order));
    String table = RandomTrees.table(tips, features, new Random(seed), new Random(order));
    return Dataset.read(file(tree), List.of(file(table)), new DatasetOptions(), notice -> {});
  }

  @Property(tries = 300, seed = "1")
  void anAncestorFollowsFromAllTheTipsBelowIt(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int tips) {
    Reconstruction states = dataset(seed, 0, tips, 3).pruning().orElseThrow().states();
    for (int node = 0; node < states.tree().size(); node++) {
      for (int feature = 0; feature < 3; feature++) {
        String calls = "";
        for (int tip : tipsBelow(states.tree(), node)) {
          calls += states.pattern(tip).at(feature);
        }
        assertThat(states.pattern(node).at(feature))
            .isEqualTo(calls.contains("0") ? '0' : calls.contains("?") ? '?' : '1');
      }
    }
  }

  @Property(tries = 1000, seed = "2")
  void keepsWhatPairwiseComparisonKeeps(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 25) int tips,
      @ForAll @IntRange(min = 1, max = 4) int features,
      @ForAll boolean strict) {
    Reconstruction states = dataset(seed, 0, tips, features).pruning().orElseThrow().states();
    Tree tree = states.tree();
    List<Integer> candidates = tipsBelow(tree, 0);
    if (strict) {
      candidates.removeIf(tip -> states.pattern(tip).equals(states.pattern(tree.parent(tip))));
      candidates.sort(Comparator.comparingInt(tip -> height(tree, tree.parent(tip))));
    } else {
      candidates.sort(
          Comparator.<Integer>comparingInt(tip -> count(states.transition(tip), '?'))
              .thenComparingInt(tip -> -count(states.pattern(tip), '1'))
              .thenComparing(tree::name));
    }
    Pruning pruning = Pruning.of(states, strict ? Independence.STRICT : Independence.COMPATIBLE);
    List<Integer> kept = new ArrayList<>();
    for (int tip : candidates) {
      int rival =
          kept.stream()
              .filter(other -> conflict(states, tip, other, strict))
              .findFirst()
              .orElse(-1);
      assertThat(pruning.keptInstead(tip)).isEqualTo(rival);
      if (rival < 0) {
        kept.add(tip);
      }
    }
    assertThat(
            IntStream.range(0, tree.size()).filter(node -> pruning.verdict(node) == Verdict.KEPT))
        .containsExactlyInAnyOrderElementsOf(kept);
    kept.sort(Comparator.comparing(tree::name));
    assertThat(pruning.observations()).isEqualTo(kept.stream().map(states::transition).toList());
  }

  private static boolean conflict(Reconstruction states, int tip, int other, boolean strict) {
    Tree tree = states.tree();
    String ancestor =
        states.pattern(commonAncestor(tree, tree.parent(tip), tree.parent(other))).toString();
    return ancestor.contains("1")
        || (strict && (ancestor.contains("?") || tree.parent(tip) == tree.parent(other)));
  }

  private static int height(Tree tree, int node) {
    return tipsBelow(tree, node).stream()
        .mapToInt(tip -> lineage(tree, tip).indexOf(node))
        .max()
        .orElseThrow();
  }

  private static int count(Object text, char wanted) {
    return (int) text.toString().chars().filter(c -> c == wanted).count();
  }

  @Property(tries = 300, seed = "3")
  void rotatingChildrenAndShufflingRowsChangesNothing(
      @ForAll long seed, @ForAll long order, @ForAll @IntRange(min = 2, max = 40) int tips) {
    assertThat(dataset(seed, order, tips, 4).observations())
        .isEqualTo(dataset(seed, 0, tips, 4).observations());
  }

  @Property(tries = 50, seed = "4")
  void withNoRuleEveryEdgeIsKept(@ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int tips) {
    Reconstruction states = dataset(seed, 0, tips, 70).pruning().orElseThrow().states();
    assertThat(Pruning.of(states, Independence.NONE).observations())
        .hasSize(states.tree().size() - 1);
  }
}

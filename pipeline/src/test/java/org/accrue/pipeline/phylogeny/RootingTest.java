package org.accrue.pipeline.phylogeny;

import static org.accrue.pipeline.Fixtures.canonical;
import static org.accrue.pipeline.Fixtures.tree;
import static org.accrue.pipeline.phylogeny.RandomTrees.distance;
import static org.accrue.pipeline.phylogeny.RandomTrees.lineage;
import static org.accrue.pipeline.phylogeny.RandomTrees.tipsBelow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.pipeline.input.tree.Tree;

/** Lengths here are multiples of a quarter, so sums and halves are exact. */
class RootingTest {
  private static Tree random(long seed, int tips) {
    return tree(RandomTrees.newick(tips, new Random(seed), new Random(seed)));
  }

  private static Map<List<String>, Double> distances(Tree tree) {
    Map<List<String>, Double> distances = new HashMap<>();
    for (int first : tipsBelow(tree, 0)) {
      for (int second : tipsBelow(tree, 0)) {
        distances.put(List.of(tree.name(first), tree.name(second)), distance(tree, first, second));
      }
    }
    return distances;
  }

  private static Set<String> namesBelow(Tree tree, int node) {
    return new HashSet<>(tipsBelow(tree, node).stream().map(tree::name).toList());
  }

  @Property(tries = 300, seed = "1")
  void theMidpointKeepsDistancesAndHalvesTheLongest(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int tips) {
    Tree tree = random(seed, tips);
    Tree rooted = Restriction.keep(Rooting.atMidpoint(tree, "tree"), tip -> true);
    assertThat(distances(rooted)).isEqualTo(distances(tree));
    double longest = distances(tree).values().stream().max(Double::compare).orElseThrow();
    assertThat(
            tipsBelow(rooted, 0).stream().map(tip -> distance(rooted, 0, tip)).max(Double::compare))
        .contains(longest / 2);
  }

  @Property(tries = 300, seed = "2")
  void anOutgroupOnEitherSideOfAnEdgeBecomesAChildOfTheRoot(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int tips, @ForAll boolean above) {
    Tree tree = random(seed, tips);
    Set<String> clade = namesBelow(tree, 1 + new Random(seed).nextInt(tree.size() - 1));
    List<String> outgroup =
        tree.tipNames().stream().filter(tip -> clade.contains(tip) != above).toList();
    Tree rooted = Restriction.keep(Rooting.byOutgroup(tree, outgroup, "tree"), tip -> true);
    assertThat(distances(rooted)).isEqualTo(distances(tree));
    assertThat(Rooting.childrenOfRoot(rooted)).isEqualTo(2);
    int secondChild =
        lineage(rooted, rooted.size() - 1).stream()
            .filter(node -> node > 0)
            .min(Integer::compare)
            .orElseThrow();
    assertThat(List.of(namesBelow(rooted, 1), namesBelow(rooted, secondChild)))
        .contains(Set.copyOf(outgroup));
  }

  @Property(tries = 300, seed = "3")
  void removingTipsKeepsTheDistancesOfTheRest(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 14) int tips) {
    Tree tree = random(seed, tips);
    Tree kept = Restriction.keep(tree, tip -> tree.name(tip).matches(".*[02468]"));
    assertThat(kept.tipNames()).hasSize((tips + 1) / 2);
    assertThat(distances(tree)).containsAllEntriesOf(distances(kept));
    for (int node = 0; node < kept.size(); node++) {
      int parent = node;
      assertThat(Arrays.stream(kept.parents()).filter(above -> above == parent).count())
          .isNotEqualTo(1);
    }
  }

  @Example
  void anOutgroupNeedsNoLengthsButTheMidpointDoes() {
    Tree tree = tree("(A,B,(C,D));");
    assertThat(canonical(Rooting.byOutgroup(tree, List.of("C"), "tree")))
        .isEqualTo("(((A,B),D),C)");
    assertThatThrownBy(() -> Rooting.atMidpoint(tree, "tree"))
        .hasMessageContaining("length on every edge");
  }

  @Example
  void refusesAnOutgroupThatIsNoCladeOrNoTip() {
    Tree tree = tree("((Alpha,B),(C,D));");
    assertThatThrownBy(() -> Rooting.byOutgroup(tree, List.of("B,C"), "tree"))
        .hasMessageContaining("No edge parts");
    assertThatThrownBy(() -> Rooting.byOutgroup(tree, List.of("alpah"), "tree"))
        .hasMessageContaining("Did you mean 'Alpha'");
  }

  @Example
  void innerNodesGetNamesThatNoOtherNodeHas() {
    Tree tree = Restriction.nameInnerNodes(tree("(((node1,B)95/100,(C,D)Genus)x,(E,F)x,(G,H)B);"));
    assertThat(tree.names())
        .doesNotHaveDuplicates()
        .contains("node1", "Genus")
        .doesNotContain("95/100", "x", "");
  }
}

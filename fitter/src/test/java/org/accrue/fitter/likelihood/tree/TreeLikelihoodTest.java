package org.accrue.fitter.likelihood.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.LimitException;
import org.junit.jupiter.api.Test;

class TreeLikelihoodTest {
  private static final ParameterLayout.Extras EXTRAS = ParameterLayout.Extras.TREE_PROCESS;

  private static final List<CallErrors> ERRORS =
      List.of(CallErrors.NONE, CallErrors.FITTED, new CallErrors(false, 0.1));

  /** Returns a factored or tabulated order, or order 2 with a term for each edge. */
  private static RateFamily family(TreePlan plan, Random random) {
    int kind = 1 + random.nextInt(5);
    int order = kind == 5 ? 2 : kind;
    return new RateFamily(
        plan.cubes(), order, kind == 5, kind > 2 || random.nextBoolean(), Kernels.cubes(true));
  }

  private static double[] point(RateFamily family, Random random) {
    return Cases.normal(random, family.layout(EXTRAS).length(), 0.7);
  }

  @Property(tries = 150, seed = "10")
  void likelihoodAndPosteriorsEqualTheSumOverAllAncestralStates(@ForAll long seed) {
    Random random = new Random(seed);
    int features = 1 + random.nextInt(4);
    TreeData tree = Cases.tree(random, 2 + random.nextInt(features == 4 ? 4 : 5), features);
    CallErrors errors = ERRORS.get(random.nextInt(3));
    TreePlan plan = new TreePlan(tree, errors);
    RateFamily family = family(plan, random);
    double[] x = point(family, random);
    BruteForceTree expected =
        new BruteForceTree(
            tree, family.model(x), TreeLikelihood.process(family.layout(EXTRAS), x, errors));
    TreeLikelihood likelihood = new TreeLikelihood(plan, family);
    assertThat(likelihood.value(x)).isCloseTo(Math.log(expected.likelihood), within(1e-10));
    TreePosterior posterior = likelihood.posterior(x);
    for (int feature = 0; feature < features; feature++) {
      double gains = 0;
      for (int node = 0; node < tree.nodes(); node++) {
        double present = expected.present[node][feature] / expected.likelihood;
        assertThat(posterior.present(node, feature)).isCloseTo(present, within(1e-10));
        gains += present * (1 - tree.children(node).length);
      }
      assertThat(posterior.gains(feature)).isCloseTo(gains, within(1e-9));
    }
  }

  @Property(tries = 25, seed = "11")
  void allTipTablesTogetherHaveProbabilityOne(@ForAll long seed) {
    Random random = new Random(seed);
    int features = 1 + random.nextInt(3);
    TreeData shape = Cases.tree(random, 3 + random.nextInt(2), features);
    CallErrors errors = ERRORS.get(random.nextInt(3));
    RateFamily whole = family(new TreePlan(shape, CallErrors.FITTED), random);
    double[] x = point(whole, random);
    List<Integer> tips = IntStream.range(0, shape.nodes()).filter(shape::isTip).boxed().toList();
    boolean perEdge = whole.parameters() > whole.terms().parameters();
    double total = 0;
    for (int table = 0; table < 1 << (features * tips.size()); table++) {
      int own = table;
      TreePlan plan =
          new TreePlan(
              shape.withCalls(
                  tip ->
                      Plain.state(
                          features, (own >> (features * tips.indexOf(tip))) % (1 << features))),
              errors);
      RateFamily family =
          RateFamily.of(plan.cubes(), whole.terms().order(), perEdge, Kernels.cubes(true));
      total += Math.exp(new TreeLikelihood(plan, family).value(family.adopt(x, whole, EXTRAS)));
    }
    assertThat(total).isCloseTo(1, within(1e-10));
  }

  @Property(tries = 80, seed = "12")
  void gradientsMatchFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    TreeData tree = Cases.tree(random, 2 + random.nextInt(14), 1 + random.nextInt(6));
    TreePlan plan = new TreePlan(tree, ERRORS.get(random.nextInt(3)));
    RateFamily family = family(plan, random);
    Cases.assertGradient(new TreeLikelihood(plan, family), point(family, random));
  }

  @Property(tries = 40, seed = "13")
  void aHiddenTipCountsAsOneOfWhichNothingIsKnown(@ForAll long seed) {
    Random random = new Random(seed);
    TreeData drawn = Cases.tree(random, 12, 4);
    TreeData tree = drawn.withCalls(drawn::calls);
    BitSet hidden = new BitSet();
    IntStream.range(0, 11)
        .filter(node -> tree.isTip(node) && random.nextBoolean())
        .forEach(hidden::set);
    TreeData blank = tree.withCalls(tip -> hidden.get(tip) ? Pattern.of("????") : tree.calls(tip));
    double[] x = Cases.normal(random, new ParameterLayout(4, 20, 0, EXTRAS).length(), 0.7);
    assertThat(likelihood(new TreePlan(tree, CallErrors.NONE, hidden), 2).value(x))
        .isCloseTo(likelihood(new TreePlan(blank, CallErrors.NONE), 2).value(x), within(1e-10));
  }

  private static TreeLikelihood likelihood(TreePlan plan, int order) {
    return new TreeLikelihood(plan, RateFamily.of(plan.cubes(), order, false, Kernels.cubes(true)));
  }

  private static TreeData ladder(int tips, IntPredicate present) {
    int[] parents = new int[2 * tips - 1];
    Arrays.setAll(parents, node -> node == 0 ? -1 : (node - 1) / 2 * 2);
    return TreeData.of(
        parents,
        new double[parents.length],
        node -> Pattern.of(present.test(node / 2) ? "1" : "0"));
  }

  /** With one feature and every parameter 0, each edge keeps state 0 with probability a half. */
  @Test
  void aStarOfTenThousandTipsKeepsAStateThatFallsFarBehind() {
    int tips = 10_000;
    int present = 3000;
    int[] parents = new int[tips + 1];
    parents[0] = -1;
    TreeData star =
        TreeData.of(parents, new double[tips + 1], tip -> Pattern.of(tip <= present ? "1" : "0"));
    TreeLikelihood likelihood = likelihood(new TreePlan(star, new CallErrors(false, 0.1)), 1);
    double[] x = new double[new ParameterLayout(1, 1, 0, EXTRAS).length()];
    // The root's state 1 leads by e^1763 after the first tips, and trails by e^9503 at the end.
    assertThat(likelihood.value(x)).isCloseTo((tips + 1) * Math.log(0.5), within(1e-6));
    assertThat(likelihood.posterior(x).present(1, 0)).isCloseTo(0.9, within(1e-9));
  }

  @Test
  void aLadderOfTenThousandTipsDoesNotUnderflow() {
    TreeData ladder = ladder(10_000, rung -> false);
    double[] x = new double[new ParameterLayout(1, 1, 0, EXTRAS).length()];
    assertThat(likelihood(new TreePlan(ladder, CallErrors.NONE), 1).value(x))
        .isCloseTo(ladder.nodes() * Math.log(0.5), within(1e-6));
    Cases.assertGradient(
        likelihood(new TreePlan(ladder(40, rung -> rung % 3 == 0), CallErrors.FITTED), 1), x);
    TreeData mixed = ladder(10_000, rung -> rung % 3 == 0);
    assertThat(likelihood(new TreePlan(mixed, new CallErrors(false, 0.1)), 1).value(x))
        .isCloseTo(ladderInLogs(mixed), within(1e-6));
  }

  private static double ladderInLogs(TreeData ladder) {
    double[][] messages = new double[ladder.nodes()][2];
    for (int node = ladder.nodes() - 1; node >= 0; node--) {
      double[] below = messages[node];
      if (ladder.isTip(node)) {
        int call = ladder.calls(node).countOnes();
        below[call] = Math.log(0.9);
        below[1 - call] = Math.log(0.1);
      }
      below[0] =
          Math.max(below[0], below[1])
              + Math.log1p(Math.exp(-Math.abs(below[0] - below[1])))
              + Math.log(0.5);
      for (int state = 0; node > 0 && state < 2; state++) {
        messages[ladder.parent(node)][state] += below[state];
      }
    }
    return messages[0][0];
  }

  @Test
  void aTreeThatContradictsItselfBeyondTheArithmeticIsRefused() {
    TreeData ladder = ladder(10_000, rung -> rung < 9000);
    TreeLikelihood likelihood = likelihood(new TreePlan(ladder, new CallErrors(false, 0.1)), 1);
    assertThatThrownBy(
            () -> likelihood.posterior(new double[new ParameterLayout(1, 1, 0, EXTRAS).length()]))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("tip error none");
  }
}

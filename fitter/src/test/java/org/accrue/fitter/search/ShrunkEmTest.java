package org.accrue.fitter.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.Cases;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.pairs.ExpectedCounts;
import org.accrue.fitter.likelihood.pairs.PairPlan;
import org.accrue.fitter.likelihood.rates.Lattice;
import org.accrue.fitter.likelihood.rates.OrderTable;
import org.accrue.fitter.model.Terms;
import org.accrue.fitter.pattern.Observations;

class ShrunkEmTest {
  private static final class Problem {
    final ShrunkEm em;
    final double[] start;
    final ExpectedCounts counts;
    final int features;
    final int entries;
    final ParameterLayout layout;

    Problem(long seed, double strength, boolean learnt) {
      Random random = new Random(seed);
      features = 2 + random.nextInt(4);
      Observations data = Observations.of(Cases.pairs(random, features, 25));
      PairPlan plan = new PairPlan(data);
      Lattice lattice = new Lattice(plan.cubes(), 8);
      entries = lattice.entries();
      Terms terms = new Terms(features, 2);
      OrderTable table = new OrderTable(lattice.index(), terms);
      double[] prior = table.probabilities(Cases.normal(random, terms.parameters(), 1));
      counts = new ExpectedCounts(plan, lattice, data.counts(), Kernels.cubes(true));
      layout =
          new ParameterLayout(
              features,
              0,
              entries,
              learnt ? ParameterLayout.Extras.DEPTHS : ParameterLayout.Extras.NONE);
      em = new ShrunkEm(counts, prior, layout, strength, strength > 0 ? 0.02 : 0);
      start =
          Arrays.copyOf(
              table.probabilities(Cases.normal(random, terms.parameters(), 1)), layout.length());
    }

    double objective(double[] point) {
      return counts.count(point, layout.depths(point), new double[entries]) - em.penalty(point);
    }
  }

  @Property(tries = 60, seed = "16")
  void neitherAPlainNorAnExtrapolatedStepLowersTheObjective(
      @ForAll long seed, @ForAll @IntRange(max = 3) int root, @ForAll boolean learnt) {
    Problem problem = new Problem(seed, root * root, learnt);
    double[] point = problem.start;
    for (int step = 0; step < 30; step++) {
      double[] next = new double[point.length];
      problem.em.step(point, next);
      assertThat(problem.objective(next)).isGreaterThan(problem.objective(point) - 1e-9);
      point = next;
    }
    Climb climb = problem.em.maximise(problem.start, 1e-4);
    for (int cycle = 1; cycle < climb.trace().size(); cycle++) {
      assertThat(climb.trace().get(cycle)).isGreaterThan(climb.trace().get(cycle - 1) - 1e-9);
    }
    assertThat(climb.value()).isCloseTo(problem.objective(climb.point()), within(1e-9));
  }

  @Property(tries = 20, seed = "17")
  void noNearbyPointIsBetterThanWhereItStops(@ForAll long seed) {
    Problem problem = new Problem(seed, 2, true);
    Climb climb = problem.em.maximise(problem.start, 1e-7);
    Random random = new Random(seed);
    for (int attempt = 0; attempt < 30; attempt++) {
      double[] near = climb.point();
      int first = random.nextInt(problem.entries / problem.features) * problem.features;
      near[first + random.nextInt(problem.features)] *= Math.exp(0.001 * random.nextGaussian());
      double total = Arrays.stream(near, first, first + problem.features).sum();
      for (int edge = first; total > 0 && edge < first + problem.features; edge++) {
        near[edge] /= total;
      }
      near[problem.entries + random.nextInt(2 * problem.features + 2)] +=
          0.001 * random.nextGaussian();
      assertThat(problem.objective(near)).isLessThan(climb.value() + 1e-8);
    }
  }
}

package org.accrue.fitter.likelihood.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.rates.Lattice;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Walk;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.LimitException;
import org.junit.jupiter.api.Test;

class PairLikelihoodTest {
  @Property(tries = 150, seed = "5")
  void theSweepEqualsDenseEquationOne(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int features) {
    Random random = new Random(seed);
    List<Observation> pairs = Cases.pairs(random, features, 1 + random.nextInt(12));
    Model model = Cases.model(random, features);
    Depths depths = Cases.depths(random, features);
    assertThat(Fitter.score(Observations.of(pairs), model, depths))
        .isCloseTo(Plain.logLikelihood(pairs, Plain.transitions(model), depths), within(1e-9));
  }

  @Property(tries = 150, seed = "6")
  void theCompiledScheduleEqualsDenseEquationOne(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int features) {
    Random random = new Random(seed);
    List<Observation> pairs = Cases.pairs(random, features, 1 + random.nextInt(20));
    Model model = Cases.model(random, features);
    Observations data = Observations.of(pairs);
    SweepSchedule schedule = new SweepSchedule(data.distinct(), data.counts());
    double[] table = new double[schedule.index().size() * features];
    Walk walk = model.walk();
    double[] next = new double[features];
    for (int row = 0; row < schedule.index().size(); row++) {
      walk.moveTo(schedule.index().state(row));
      walk.probabilities(next);
      System.arraycopy(next, 0, table, row * features, features);
    }
    double[] values = schedule.newValues();
    schedule.edges().gather(table, values);
    assertThat(schedule.logLikelihood(values))
        .isCloseTo(
            Plain.logLikelihood(pairs, Plain.transitions(model), Depths.uniform(features)),
            within(1e-9));
  }

  @Property(tries = 80, seed = "7")
  void everyOrderHasTheRightValueAndGradient(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int features,
      @ForAll @IntRange(min = 1, max = 4) int order,
      @ForAll boolean factored,
      @ForAll boolean learnt) {
    Random random = new Random(seed);
    List<Observation> pairs = Cases.pairs(random, features, 8);
    Observations data = Observations.of(pairs);
    PairPlan plan = new PairPlan(data);
    RateFamily family =
        new RateFamily(plan.cubes(), order, false, order > 2 || !factored, Kernels.cubes(true));
    ParameterLayout layout =
        family.layout(learnt ? ParameterLayout.Extras.DEPTHS : ParameterLayout.Extras.NONE);
    double[] x = Cases.normal(random, layout.length(), 0.6);
    Likelihood likelihood = new PairLikelihood(plan, family, layout, data.counts());
    Depths depths = layout.depths(x);
    assertThat(likelihood.value(x))
        .isCloseTo(
            Plain.logLikelihood(pairs, Plain.transitions(family.model(x)), depths), within(1e-9));
    Cases.assertGradient(likelihood, x);
  }

  @Property(tries = 40, seed = "8")
  void expectedCountsAreTheDerivativesByLogProbabilities(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int features) {
    Random random = new Random(seed);
    Observations data = Observations.of(Cases.pairs(random, features, 8));
    PairPlan plan = new PairPlan(data);
    Lattice lattice = new Lattice(plan.cubes(), 8);
    ExpectedCounts counts = new ExpectedCounts(plan, lattice, data.counts(), Kernels.cubes(true));
    Depths depths = Cases.depths(random, features);
    Cases.assertGradient(
        new Likelihood() {
          @Override
          public double value(double[] x) {
            return gradient(x, new double[x.length]);
          }

          @Override
          public double gradient(double[] x, double[] gradient) {
            return counts.count(Arrays.stream(x).map(Math::exp).toArray(), depths, gradient);
          }

          @Override
          public void information(double[] x, double[] information) {
            gradient(x, information);
          }
        },
        Cases.normal(random, lattice.entries(), 0.5));
  }

  @Property(tries = 5, seed = "9")
  void factorsAndTablesAgreeOnMoreThanSixtyFourFeatures(@ForAll long seed) {
    Random random = new Random(seed);
    int features = 70;
    List<Observation> pairs = new ArrayList<>();
    for (Observation narrow : Cases.pairs(random, 12, 10)) {
      char[] ancestor = "0".repeat(features).toCharArray();
      char[] descendant = ancestor.clone();
      int[] places = Cases.stream(random.nextInt(3)).permutation(features);
      for (int at = 0; at < 12; at++) {
        ancestor[places[at]] = narrow.ancestor().at(at);
        descendant[places[at]] = narrow.descendant().at(at);
      }
      pairs.add(Observation.of(new String(ancestor), new String(descendant)));
    }
    Observations data = Observations.of(pairs);
    PairPlan plan = new PairPlan(data);
    double[] x = Cases.normal(random, features * (features + 1), 0.3);
    double[][] gradients = new double[2][x.length];
    for (int way = 0; way < 2; way++) {
      RateFamily family = new RateFamily(plan.cubes(), 2, false, way == 0, Kernels.cubes(true));
      assertThat(
              new PairLikelihood(
                      plan, family, family.layout(ParameterLayout.Extras.NONE), data.counts())
                  .gradient(x, gradients[way]))
          .isCloseTo(Fitter.score(data, family.model(x), Depths.uniform(features)), within(1e-9));
    }
    assertThat(gradients[1]).containsExactly(gradients[0], within(1e-10));
  }

  @Test
  void aLikelihoodBelowTheLeastDoubleIsStillExact() {
    // Either of the first two features has probability e^-400 until the third is gained.
    Model model = Model.ofOrder(3, 1, new double[] {-400, -400, 0});
    Observations data = Observations.of(List.of(Observation.of("000", "110")));
    assertThat(Fitter.score(data, model, Depths.uniform(3)))
        .isCloseTo(-800 + Math.log(2.0 / 10), within(1e-9));
  }

  @Test
  void aPairThatIsTooWideIsRefusedWithTheLimit() {
    Observations data =
        Observations.of(List.of(Observation.crossSectional(Pattern.of("?".repeat(23)))));
    assertThatThrownBy(() -> new PairPlan(data))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("the limit is 22");
  }
}

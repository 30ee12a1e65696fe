package org.accrue.fitter.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.accrue.fitter.Cases;
import org.accrue.fitter.Plain;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.resampling.Bootstrap;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.RandomModel;
import org.accrue.fitter.simulation.RandomPairs;
import org.accrue.fitter.simulation.SimulatedTree;
import org.accrue.fitter.summary.Pathways;
import org.accrue.fitter.summary.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitterTest {
  private static final Observations TOY =
      Observations.of(
          List.of(
              Observation.of("0?0", "?00"),
              Observation.of("10?", "1?0"),
              Observation.of("11?", "?11")));

  private static Observations drawn(Model truth, int count, long seed) {
    return Observations.of(
        RandomPairs.draw(truth, Depths.uniform(truth.features()), count, Cases.stream(seed)));
  }

  private static TreeData tree(Model truth, int tips, double error, long seed) {
    Evolution evolution = new Evolution(truth, Evolution.Clock.EXPONENTIAL, 8);
    return SimulatedTree.draw(
            tips, evolution, Math.min(2, truth.features() / 3.0), error, Hiding.NONE, seed)
        .data();
  }

  @ParameterizedTest
  @EnumSource(names = {"FULL", "ORDER_1", "ORDER_2"})
  void thePapersToyTakesOnePath(ModelKind kind) {
    Fit fit = Fitter.fit(TOY, FitOptions.of(Method.PAPER).withModel(kind));
    assertThat(
            Pathways.of(fit.model()).transitions().stream()
                .filter(edge -> edge.flux() > 0.99)
                .map(edge -> edge.from() + "-" + edge.to()))
        .containsExactly("000-100", "100-110", "110-111");
    assertThat(fit.trace().get(0).objectives()).hasSize(13_823);
    // The paper works the maximum out by hand as 0.008.
    assertThat(fit.logLikelihood()).isBetween(Math.log(0.008) - 0.005, Math.log(0.008));
  }

  @Property(tries = 15, seed = "22")
  void noResultDependsOnThreadsVectorsOrTheOrderOfPairs(
      @ForAll Method method, @ForAll ModelKind kind) {
    Random random = new Random(kind.order());
    List<Observation> pairs = Cases.pairs(random, 5, 40);
    TreeData tree = Cases.tree(random, 25, 4);
    List<List<Object>> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      FitOptions options =
          FitOptions.of(method)
              .withModel(kind)
              .withRate(1.02)
              .withThreads(threads)
              .withVectors(threads > 1);
      Collections.shuffle(pairs, random);
      Fit fit =
          method == Method.TREE
              ? Fitter.fit(tree, options)
              : Fitter.fit(Observations.of(pairs), options);
      List<Transition> transitions = Pathways.of(fit.model()).transitions();
      List<String> replicates =
          Bootstrap.run(fit, transitions, 1, 3).replicates().stream()
              .map(Arrays::toString)
              .toList();
      results.add(List.of(transitions, fit.trace(), fit.logLikelihood(), replicates));
    }
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void theReportedLikelihoodIsThatOfTheReportedModel(ModelKind kind) {
    List<Observation> pairs = Cases.pairs(new Random(3), 5, 50);
    Fit fit = Fitter.fit(Observations.of(pairs), FitOptions.of(Method.REFINED).withModel(kind));
    assertThat(fit.model().kind()).isEqualTo(kind);
    assertThat(fit.convergence().orElseThrow().converged()).isTrue();
    assertThat(fit.logLikelihood())
        .isCloseTo(
            Plain.logLikelihood(pairs, Plain.transitions(fit.model()), fit.depths()), within(1e-8));
  }

  @Test
  void theRefinedMethodRecoversAKnownModel() {
    Model truth = Cases.order(new Random(4), 5, 2);
    Fit fit = Fitter.fit(drawn(truth, 5000, 4), FitOptions.of(Method.REFINED));
    assertThat(Pathways.of(fit.model()).distance(Pathways.of(truth))).isLessThan(0.04);
  }

  @Test
  void theTreeMethodRecoversAKnownModelAndItsCallErrors() {
    Model truth = Cases.order(new Random(5), 4, 2);
    Fit fit = Fitter.fit(tree(truth, 3000, 0.05, 5), FitOptions.of(Method.TREE));
    TreeProcess process = fit.tree().orElseThrow().process();
    assertThat(Pathways.of(fit.model()).distance(Pathways.of(truth))).isLessThan(0.12);
    assertThat(process.falsePositive()).isCloseTo(0.05, within(0.015));
    assertThat(process.falseNegative()).isCloseTo(0.05, within(0.015));
    assertThat(process.lengthScale()).isGreaterThan(0.9);
  }

  @Test
  void manyFeaturesFitByEveryMethodWhileSamplesAreNarrow() {
    Model truth = RandomModel.draw(70, 1, 6, 0, 0, Cases.stream(6));
    TreeData tree = tree(truth, 150, 0, 6);
    Observations tips =
        Observations.of(
            IntStream.range(0, tree.nodes())
                .filter(tree::isTip)
                .mapToObj(tip -> Observation.crossSectional(tree.calls(tip)))
                .toList());
    Fit whole = Fitter.fit(tree, FitOptions.of(Method.TREE).withModel(ModelKind.ORDER_1));
    assertThat(whole.tree().orElseThrow().errorsFitted()).isFalse();
    for (Model model :
        List.of(
            whole.model(),
            whole.replicate(1),
            Fitter.fit(tips, FitOptions.of(Method.REFINED).withModel(ModelKind.ORDER_1)).model(),
            Fitter.fit(
                    tips, FitOptions.of(Method.PAPER).withModel(ModelKind.ORDER_1).withRate(1.01))
                .model())) {
      double[] rates = model.parameters();
      assertThat(Arrays.stream(rates, 0, 20).sum())
          .isGreaterThan(Arrays.stream(rates, 50, 70).sum());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void comparisonRecommendsTheGeneratingOrder(int order) {
    Observations data =
        drawn(RandomModel.draw(5, order, 2, 0, 1.5, Cases.stream(order)), 3000, order);
    List<Comparison.Row> rows =
        Comparison.of(
            Arrays.stream(ModelKind.values())
                .map(kind -> Fitter.fit(data, FitOptions.of(Method.REFINED).withModel(kind)))
                .toList());
    assertThat(rows.stream().filter(Comparison.Row::recommended).map(row -> row.model().label()))
        .containsExactly(Integer.toString(order));
    assertThat(rows)
        .isSortedAccordingTo(Comparator.comparingDouble(row -> -row.heldOut()))
        .allMatch(row -> row.aic().isEmpty());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anInterruptedThreadStopsTheFit(Method method) {
    Thread caller = Thread.currentThread();
    FitOptions options =
        FitOptions.of(method)
            .withThreads(1)
            .withProgress((stage, done, total) -> caller.interrupt());
    try {
      assertThatThrownBy(
              () -> {
                if (method == Method.TREE) {
                  Fitter.fit(Cases.tree(new Random(1), 9, 3), options);
                } else {
                  Fitter.fit(TOY, options);
                }
              })
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void thePapersModelFRefusesTooManyFeaturesAndSaysWhatWouldFit() {
    Observations wide = Observations.of(List.of(Observation.crossSectional(Pattern.zeros(30))));
    assertThatThrownBy(() -> Fitter.fit(wide, FitOptions.of(Method.PAPER)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("at most 20 features")
        .hasMessageContaining("method refined");
  }
}

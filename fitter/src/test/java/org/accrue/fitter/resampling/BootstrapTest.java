package org.accrue.fitter.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Fitter;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.summary.Pathways;
import org.accrue.fitter.summary.Transition;
import org.junit.jupiter.api.Test;

class BootstrapTest {
  @Test
  void spreadIsTheSampleSdAndTheQuantilesAtRankQTimesNPlusOne() {
    Spread spread =
        Spread.of(IntStream.rangeClosed(1, 199).mapToDouble(value -> 200 - value).toArray());
    assertThat(new double[] {spread.mean(), spread.sd(), spread.low(), spread.high()})
        .containsExactly(new double[] {100, Math.sqrt(199 * 200 / 12.0), 5, 195}, within(1e-9));
  }

  @Test
  void aProportionGetsItsBinomialStandardError() {
    List<Observation> pairs = new ArrayList<>(Collections.nCopies(120, Observation.of("00", "10")));
    pairs.addAll(Collections.nCopies(280, Observation.of("00", "01")));
    Fit fit =
        Fitter.fit(
            Observations.of(pairs), FitOptions.of(Method.REFINED).withModel(ModelKind.ORDER_1));
    List<Transition> transitions = Pathways.of(fit.model()).transitions();
    Bootstrap whole = Bootstrap.run(fit, transitions, 1, 300);
    assertThat(whole.precedence(0, 1).mean()).isCloseTo(0.3, within(0.005));
    assertThat(whole.precedence(0, 1).sd()).isCloseTo(Math.sqrt(0.3 * 0.7 / 400), within(0.003));
    assertThat(transitions.get(1).to()).hasToString("10");
    assertThat(whole.flux(1)).isEqualTo(whole.precedence(0, 1));
    assertThat(whole.effect(1).mean() - whole.effect(0).mean())
        .isCloseTo(Math.log(7 / 3.0), within(0.03));
    assertThat(Bootstrap.run(fit, transitions, 17, 18).replicates().get(1))
        .isEqualTo(whole.replicates().get(17));
  }

  @Test
  void aFeatureThatIsAlwaysUnknownGetsAWideInterval() {
    List<Observation> pairs = new ArrayList<>();
    for (String sample : List.of("00?", "10?", "01?", "11?")) {
      pairs.addAll(Collections.nCopies(100, Observation.of("000", sample)));
    }
    Fit fit = Fitter.fit(Observations.of(pairs), FitOptions.of(Method.REFINED));
    Bootstrap bootstrap = Bootstrap.run(fit, List.of(), 1, 60);
    assertThat(bootstrap.precedence(2, 0).high() - bootstrap.precedence(2, 0).low())
        .isGreaterThan(0.8);
    assertThat(bootstrap.precedence(1, 0).high() - bootstrap.precedence(1, 0).low())
        .isLessThan(0.3);
  }
}

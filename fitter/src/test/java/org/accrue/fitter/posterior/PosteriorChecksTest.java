package org.accrue.fitter.posterior;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Finding;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.history.chain.Chain;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.junit.jupiter.api.Test;

class PosteriorChecksTest {
  private static final int CLADES = 4;
  private static final int NODES = 1 + CLADES + 160;

  /** Runs a chain on four star-like clades, of which some gain a lot and the others little. */
  private static ChainRecord chain(int number, int fastClades, double chanceOfFirst, int sweeps) {
    int[] parents =
        IntStream.range(0, NODES)
            .map(at -> at == 0 ? -1 : at <= CLADES ? 0 : 1 + at % CLADES)
            .toArray();
    double[] lengths = new double[NODES];
    Arrays.fill(lengths, 1);
    Random random = new Random(1);
    Pattern[] calls = new Pattern[NODES];
    for (int node = 0; node < NODES; node++) {
      StringBuilder row = new StringBuilder();
      for (int feature = 0; feature < 4; feature++) {
        double chance = parents[node] > fastClades ? 0.02 : feature == 0 ? chanceOfFirst : 0.5;
        row.append(random.nextDouble() < chance ? '1' : '0');
      }
      calls[node] = Pattern.of(row);
    }
    HistoryModel model =
        new HistoryModel(false, true, HistoryModel.Errors.GIVEN, 0, Set.of(), Priors.DEFAULT);
    Chain chain =
        new Chain(
            Forest.ofTree(TreeData.of(parents, lengths, node -> calls[node])),
            model,
            1,
            1,
            number,
            200);
    while (chain.sweeps() < 200 + sweeps) {
      chain.sweep();
    }
    return chain.record();
  }

  private static List<Finding> findings(int fastClades, int sweeps) {
    return PosteriorChecks.of(
        Posterior.of(List.of(chain(1, 1, 0.2, sweeps), chain(2, fastClades, 0.8, sweeps)), 1),
        false);
  }

  /** Chains on different calls stand in for chains that are stuck in different modes. */
  @Test
  void longChainsThatDifferOnTheFastLineagesAreToldFromThoseThatJustDiffer() {
    Finding rivals = new Finding.RivalFastLineages();

    assertThat(findings(3, 1000)).contains(rivals);
    assertThat(findings(3, 200))
        .hasAtLeastOneElementOfType(Finding.Unsettled.class)
        .doesNotContain(rivals);
    assertThat(findings(1, 1000))
        .hasAtLeastOneElementOfType(Finding.Unsettled.class)
        .doesNotContain(rivals);
  }
}

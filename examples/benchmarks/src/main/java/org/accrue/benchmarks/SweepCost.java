package org.accrue.benchmarks;

import com.google.common.collect.Lists;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.Priors;
import org.accrue.fitter.history.chain.Chain;
import org.accrue.fitter.history.chain.Draw;

/** The time and memory of one chain's sweep, as the tree grows and as the chain goes on. */
public final class SweepCost {
  private static final int FEATURES = 20;
  private static final int WARM_UP = 60;

  private SweepCost() {}

  /** Prints a row for each size, and the memory of a small tree's chain at two lengths. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Tips | Events | Links | A sweep | For each edge and feature | Memory of a chain |\n|---|---|---|---|---|---|");
    for (int tips : new int[] {10_000, 100_000}) {
      Forest forest = forest(tips);
      long before = used();
      Chain chain = chain(forest);
      run(chain, WARM_UP);
      int sweeps = 2_000_000 / tips;
      long start = System.nanoTime();
      run(chain, sweeps);
      double nanos = (double) (System.nanoTime() - start) / sweeps;
      double megabytes = (double) (used() - before) / 1e6;
      Draw last = Lists.reverse(chain.record().draws()).get(0);
      System.out.printf(
          Locale.ROOT,
          "| %,d | %,.0f | %d | %.1f ms | %.0f ns | %.0f MB |%n",
          tips,
          IntStream.range(0, FEATURES)
              .mapToDouble(feature -> last.get(Draw.OfFeature.GAINS, feature))
              .sum(),
          IntStream.range(0, FEATURES * FEATURES)
              .filter(at -> last.effect(at / FEATURES, at % FEATURES) != 0)
              .count(),
          nanos / 1e6,
          nanos / forest.nodes() / FEATURES,
          megabytes);
    }
    Forest small = forest(100);
    long before = used();
    Chain chain = chain(small);
    try {
      for (int sweeps : new int[] {1950, 7800, 31_200}) {
        run(chain, WARM_UP + sweeps - chain.sweeps());
        System.out.printf(
            Locale.ROOT,
            "%nA chain on 100 tips holds %.1f MB after %,d sweeps.",
            (double) (used() - before) / 1e6,
            chain.sweeps());
      }
    } finally {
      // Otherwise the chain may be collected before it is last weighed.
      Reference.reachabilityFence(chain);
    }
    System.out.println();
  }

  private static Forest forest(int tips) {
    return Forest.ofTree(
        new PosteriorTrial(PosteriorTrial.Truth.SPARSE, tips, FEATURES, 10, 5, 1).data);
  }

  private static Chain chain(Forest forest) {
    return new Chain(
        forest,
        new HistoryModel(true, true, HistoryModel.Errors.SHARED, 0, Set.of(), Priors.DEFAULT),
        1,
        1,
        1,
        WARM_UP);
  }

  private static void run(Chain chain, int sweeps) {
    for (int done = 0; done < sweeps; done++) {
      chain.sweep();
    }
  }

  private static long used() {
    // The serial collector compacts fully only every fourth time.
    for (int round = 0; round < 4; round++) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}

package org.accrue.benchmarks;

import com.google.common.math.Stats;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.simulation.Lineage;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.input.tree.TreeReader;
import org.accrue.pipeline.job.io.SavedFit;
import org.accrue.pipeline.results.summary.Keys;

/**
 * Whether {@code predict --within} is calibrated: tips of a dated tree are left to evolve further.
 */
public final class ForecastStudy {
  private static final int SETS = 16;
  private static final int TIPS = 500;
  private static final int FEATURES = 6;
  private static final int EVERY = 10;
  private static final int FUTURES = 50;
  private static final double YEARS = 20;
  private static final double HEIGHT = 50;
  private static final double[] BINS = {0, 0.02, 0.05, 0.1, 0.2, 0.4, 0.7, 1.01};

  private ForecastStudy() {}

  /** Takes a folder to work in. */
  public static void main(String[] arguments) {
    String simulation =
        "--tips "
            + TIPS
            + " --features "
            + FEATURES
            + " --gains 2.5 --effect-size 0.7 --unknown 0.2 --time-unit year --reversible feature1 --height "
            + HEIGHT;
    List<double[][]> trials =
        Trial.each(
            SETS, seed -> measure(new Trial(Path.of(arguments[0]), simulation, 200 + seed), seed));
    System.out.println(
        "| Forecast | Forecasts | Mean forecast | Share that came true |\n|---|---|---|---|");
    for (int bin = 0; bin < BINS.length - 1; bin++) {
      int own = bin;
      List<double[]> sums = trials.stream().map(trial -> trial[own]).toList();
      double count = (double) Trial.sum(sums, 0);
      double forecast = sums.stream().mapToDouble(sum -> sum[1]).sum() / count;
      double observed = sums.stream().mapToDouble(sum -> sum[2]).sum() / count;
      // Tips of one tree err together, so the error is taken over trees.
      double error =
          Math.sqrt(
                  sums.stream()
                      .mapToDouble(
                          sum -> Math.pow(sum[2] - sum[1] - (observed - forecast) * sum[0], 2))
                      .sum())
              / count;
      System.out.printf(
          Locale.ROOT,
          "| %.2f to %.2f | %.0f | %.3f | %.3f ± %.3f |%n",
          BINS[bin],
          Math.min(1, BINS[bin + 1]),
          count,
          forecast,
          observed,
          error);
    }
  }

  /** Returns by bin: the number of forecasts, their sum, and the sum of what happened. */
  private static double[][] measure(Trial trial, int seed) {
    trial.fit("infer", "--time-unit year --reversible feature1");
    List<String> names = trial.column("truth/profiles.tsv", "tip");
    List<String> tips =
        IntStream.range(0, TIPS / EVERY).mapToObj(at -> names.get(at * EVERY)).toList();
    trial.run("predict --fit fit --within " + YEARS + " " + String.join(" ", tips), "forecast.tsv");
    double[] forecasts = trial.numbers("forecast.tsv", "within");
    List<String> calls = trial.column("forecast.tsv", "call");
    List<String> nodes = trial.column("truth/states.tsv", "node");
    List<String> states = trial.column("truth/states.tsv", "state");
    double[][] sums = new double[BINS.length - 1][3];
    for (int tip = 0; tip < tips.size(); tip++) {
      double[] gained =
          futures(
              trial,
              Pattern.of(states.get(nodes.indexOf(tips.get(tip)))),
              new KeyedRandom(seed, KeyedRandom.Purpose.WALKS, tip));
      for (int feature = 0; feature < FEATURES; feature++) {
        double forecast = forecasts[tip * FEATURES + feature];
        if (!calls.get(tip * FEATURES + feature).equals("1")) {
          double[] bin =
              sums[(int) Arrays.stream(BINS).filter(edge -> edge <= forecast).count() - 1];
          bin[0]++;
          bin[1] += forecast;
          bin[2] += gained[feature];
        }
      }
    }
    return sums;
  }

  /** Returns the share of true futures in which each absent feature is gained. */
  private static double[] futures(Trial trial, Pattern state, KeyedRandom random) {
    Tree tree =
        TreeReader.read(InputFile.read(trial.path("truth/tree.nwk")), 0, notice -> {}).tree();
    double pace =
        trial.summary("truth").require(Keys.TREE).lengthScale()
            / Stats.meanOf(Arrays.copyOfRange(tree.lengths(), 1, tree.size()));
    double[] losses =
        Arrays.stream(trial.numbers("truth/rates.tsv", "loss")).map(rate -> rate / pace).toArray();
    Lineage lineage = new Lineage(SavedFit.open(trial.path("truth")).model(), losses, FEATURES);
    double[] ones = new double[FEATURES];
    Arrays.fill(ones, 1);
    double[] gained = new double[FEATURES];
    for (int future = 0; future < FUTURES; future++) {
      BitSet changed = new BitSet();
      lineage.run(
          state.ones(),
          pace * YEARS,
          ones,
          random,
          (feature, isGain, time) -> changed.set(feature));
      changed.andNot(state.ones());
      changed.stream().forEach(feature -> gained[feature] += 1.0 / FUTURES);
    }
    return gained;
  }
}

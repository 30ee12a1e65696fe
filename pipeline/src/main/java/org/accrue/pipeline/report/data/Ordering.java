package org.accrue.pipeline.report.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.pipeline.report.draw.Estimate;

/** What a model says about order: {@code steps.tsv}, {@code precedence.tsv}, {@code paths.tsv}. */
public final class Ordering {
  public record FullPath(List<Integer> features, double probability) {}

  private final boolean tested;
  private final Estimate[][] steps;
  private final Estimate[][] precedence;
  private final boolean[][] disputed;
  private final double[] meanSteps;
  private final List<FullPath> paths = new ArrayList<>();
  private final List<Integer> earliestFirst = new ArrayList<>();

  Ordering(ResultFolder results) throws IOException {
    int features = results.features();
    tested = results.isTested();
    steps = new Estimate[features][features];
    precedence = new Estimate[features][features];
    disputed = new boolean[features][features];
    meanSteps = new double[features];
    results.read(
        "steps.tsv",
        row -> {
          List<Integer> step = row.positions("step");
          if (step.size() != 1) {
            throw row.refuse("step", "a step");
          }
          steps[row.feature("feature")][step.get(0)] =
              row.estimate(row.probability("probability"), "");
        });
    results.read(
        "precedence.tsv",
        row -> {
          int first = row.feature("first");
          int second = row.feature("second");
          precedence[first][second] = row.estimate(row.probability("probability"), "");
          disputed[first][second] = results.hasDraws() && !(row.number("rhat") <= Mixing.MOST_RHAT);
        });
    results.read(
        "paths.tsv",
        row -> {
          List<Integer> path = row.positions("feature_numbers");
          if (path.size() != features) {
            throw row.refuse("feature_numbers", "a path through every feature");
          }
          paths.add(new FullPath(path, row.probability("probability")));
        });
    if (paths.isEmpty()) {
      throw results.damaged("paths.tsv", "It has no rows.");
    }
    for (int feature = 0; feature < features; feature++) {
      precedence[feature][feature] = Estimate.of(0);
      requireAll(results, "steps.tsv", steps[feature]);
      requireAll(results, "precedence.tsv", precedence[feature]);
      for (int step = 0; step < features; step++) {
        meanSteps[feature] += (step + 1) * steps[feature][step].value();
      }
      earliestFirst.add(feature);
    }
    earliestFirst.sort(Comparator.comparingDouble(feature -> meanSteps[feature]));
  }

  private static void requireAll(ResultFolder results, String file, Estimate[] row) {
    if (Arrays.asList(row).contains(null)) {
      throw results.damaged(file, "Rows are missing.");
    }
  }

  /** Returns the probability that a feature is gained at a step, counted from 0. */
  public Estimate step(int feature, int step) {
    return steps[feature][step];
  }

  public Estimate before(int first, int second) {
    return precedence[first][second];
  }

  /** Returns whether the model clearly favours an ordering, whatever a bootstrap may say. */
  public boolean isStrong(int first, int second) {
    return precedence[first][second].value() >= Firmness.STRONG;
  }

  /**
   * Returns whether an ordering is strong, its interval confirms its direction, and no chains
   * disagree.
   */
  public boolean isFirm(int first, int second) {
    Estimate estimate = precedence[first][second];
    return tested && !disputed[first][second] && Firmness.isFirm(estimate.value(), estimate.low());
  }

  /** Returns whether an ordering is firm or, where none can be tested, strong. */
  public boolean stands(int first, int second) {
    return tested ? isFirm(first, second) : isStrong(first, second);
  }

  /** Returns the expected step of a feature, counted from 1. */
  public double meanStep(int feature) {
    return meanSteps[feature];
  }

  /** Returns the features by mean step, which is their order in the figures. */
  public List<Integer> earliestFirst() {
    return earliestFirst;
  }

  /** Returns at most so many of the features likeliest to come first, the likeliest leading. */
  public List<Integer> leaders(int most) {
    return earliestFirst.stream()
        .sorted(Comparator.comparingDouble(feature -> -step(feature, 0).value()))
        .limit(most)
        .toList();
  }

  /** Returns the likeliest paths, best first. */
  public List<FullPath> paths() {
    return paths;
  }
}

package org.accrue.pipeline.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.accrue.fitter.method.Convergence;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.TreeFit;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.pipeline.input.Wording;

/** The reasons to doubt a fit, in words. */
final class FitWarnings {
  private static final double DISAGREEMENT = 0.02;
  private static final double MOSTLY_UNKNOWN = 0.9;
  private static final double DOUBTFUL_ERROR_RATE = 0.2;

  /** A penalised fit needs about this many observations for each feature. */
  private static final int OBSERVATIONS_PER_FEATURE = 5;

  private final List<String> features;
  private final List<Observation> samples;
  private final List<String> warnings = new ArrayList<>();

  private FitWarnings(List<String> features, List<Observation> samples) {
    this.features = features;
    this.samples = samples;
  }

  /**
   * Returns the warnings on a fit.
   *
   * @param samples the pairs, or for the tree method each tip as a cross-sectional sample
   * @param replicates the size of the bootstrap
   */
  static List<String> of(
      Fit fit, List<String> features, List<Observation> samples, int replicates) {
    FitWarnings check = new FitWarnings(features, samples);
    fit.convergence().ifPresent(check::checkSearch);
    check.checkFeatures();
    check.checkSize(fit);
    fit.tree().ifPresent(check::checkErrors);
    if (replicates > 0 && replicates < FitFiles.ENOUGH_REPLICATES) {
      check.warnings.add(
          "With "
              + Wording.count(replicates, "bootstrap replicate")
              + " each interval is just their range, which covers less than 95%. Use 100 or more"
              + " for a result to publish.");
    }
    return check.warnings;
  }

  /** Returns what the tree method makes of edges without a length, if only some lack one. */
  static Optional<String> onLengths(TreeData tree) {
    long missing =
        IntStream.range(0, tree.nodes())
            .filter(node -> tree.parent(node) >= 0 && Double.isNaN(tree.length(node)))
            .count();
    return missing == 0 || missing == tree.nodes() - 1
        ? Optional.empty()
        : Optional.of(
            "The tree has "
                + Wording.count(missing, "edge")
                + " with no length; the mean is used.");
  }

  private void checkSearch(Convergence convergence) {
    if (!convergence.converged()) {
      warnings.add(
          "The search stopped short of its tolerance (gradient "
              + Numbers.format(convergence.gradient(), 2)
              + ", tolerance "
              + Numbers.format(convergence.tolerance(), 2)
              + "), so the result may not be the optimum. More shrinkage or a lower order helps.");
    }
    List<Convergence.Start> others =
        convergence.starts().stream().filter(start -> start.disagreement() > DISAGREEMENT).toList();
    if (!others.isEmpty()) {
      warnings.add(
          "The starts disagree: "
              + others.size()
              + " of "
              + convergence.starts().size()
              + " ended at another optimum, the nearest "
              + Numbers.format(best(convergence.starts()) - best(others), 2)
              + " log units below the best, with precedence probabilities up to "
              + Numbers.format(convergence.disagreement(), 2)
              + " away. The best is reported; a gap under 2 means that the data hardly favour it.");
    }
  }

  private static double best(List<Convergence.Start> starts) {
    return starts.stream().mapToDouble(Convergence.Start::objective).max().orElseThrow();
  }

  private void checkFeatures() {
    List<String> constant = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    Map<String, List<String>> byColumn = new LinkedHashMap<>();
    List<Observation> distinct = samples.stream().distinct().toList();
    for (int feature = 0; feature < features.size(); feature++) {
      StringBuilder column = new StringBuilder();
      boolean absent = false;
      boolean present = false;
      for (Observation sample : distinct) {
        char call = sample.descendant().at(feature);
        column.append(sample.ancestor().at(feature)).append(call);
        present |= call == '1';
        // An ancestor with nothing at all says nothing about the order.
        absent |=
            call == '0'
                || (sample.ancestor().at(feature) == '0' && sample.ancestor().countOnes() > 0);
      }
      int own = feature;
      long hidden = samples.stream().filter(sample -> sample.descendant().at(own) == '?').count();
      if ((double) hidden >= MOSTLY_UNKNOWN * samples.size()) {
        unknown.add(features.get(feature));
      } else if (!absent || !present) {
        constant.add(features.get(feature));
      } else {
        byColumn
            .computeIfAbsent(column.toString(), unused -> new ArrayList<>())
            .add(features.get(feature));
      }
    }
    if (!constant.isEmpty()) {
      warnings.add(
          "The data cannot order features that are constant in the observations, except as early or"
              + " late: "
              + Wording.list(constant)
              + ".");
    }
    if (!unknown.isEmpty()) {
      warnings.add(
          "The data can hardly order features that are unknown in nine observations of ten or more: "
              + Wording.list(unknown)
              + ".");
    }
    for (List<String> same : byColumn.values()) {
      if (same.size() > 1) {
        warnings.add(
            "The data cannot order features that are identical in every observation: "
                + Wording.list(same)
                + ".");
      }
    }
    int widest =
        distinct.stream().map(Observation::descendant).mapToInt(Pattern::countOnes).max().orElse(0);
    if (widest < features.size() - 2) {
      warnings.add(
          "No observation is known to have more than "
              + widest
              + " of the "
              + features.size()
              + " features, so later steps are extrapolated from the earlier ones.");
    }
  }

  private void checkSize(Fit fit) {
    double parameters = fit.options().model().freeParameters(features.size());
    // A sample that has gained nothing says nothing about the order.
    long informative =
        samples.stream().filter(sample -> sample.descendant().countOnes() > 0).count();
    String have =
        "There are too few observations for the model: " + informative + " with any feature, for ";
    if (fit.shrinkage().isEmpty() && (double) informative < parameters) {
      warnings.add(
          have
              + Numbers.format(parameters, 6)
              + " free parameters with no shrinkage. Use the refined method's defaults, or a lower"
              + " --model.");
    } else if (informative < (long) OBSERVATIONS_PER_FEATURE * features.size()) {
      warnings.add(
          have
              + Wording.count(features.size(), "feature")
              + ". Report no ordering without its bootstrap interval.");
    }
  }

  private void checkErrors(TreeFit tree) {
    double highest = Math.max(tree.process().falsePositive(), tree.process().falseNegative());
    if (tree.errorsFitted() && highest > DOUBTFUL_ERROR_RATE) {
      warnings.add(
          "A fitted call error rate is "
              + Numbers.format(highest, 2)
              + ". It may stand for something else: features that are lost again, or a wrong tree"
              + " or root.");
    }
  }
}

package org.accrue.fitter.method;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.pairs.PairLikelihood;
import org.accrue.fitter.likelihood.pairs.PairPlan;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.TreeData;

/**
 * The library's entry: data in, a fitted model out.
 *
 * <p>Every method throws {@link org.accrue.fitter.runtime.LimitException} for a job that is too
 * large, and {@link java.util.concurrent.CancellationException} if its thread is interrupted. A JVM
 * started with {@code --add-modules jdk.incubator.vector} gives the same answers sooner.
 */
public final class Fitter {
  private Fitter() {}

  /**
   * Fits independent pairs.
   *
   * @throws IllegalArgumentException if the method {@linkplain Method#usesWholeTree needs a tree}
   */
  public static Fit fit(Observations data, FitOptions options) {
    Fit fit = options.method().definition.fit(data, options);
    fit.data = () -> Digests.of(data);
    return fit;
  }

  /**
   * Fits a whole tree.
   *
   * @throws IllegalArgumentException if the method takes pairs
   */
  public static Fit fit(TreeData tree, FitOptions options) {
    Fit fit = options.method().definition.fit(tree, options);
    fit.data = () -> Digests.of(tree);
    return fit;
  }

  /**
   * Returns the log-likelihood of pairs by equation 1; −∞ if the model rules one out.
   *
   * @throws IllegalArgumentException if the pairs and the model differ in their number of features
   */
  public static double score(Observations data, Model model, Depths depths) {
    return scoreMixture(data, List.of(model), depths);
  }

  /**
   * Returns the log-likelihood of pairs when each one's probability is its mean under some models,
   * such as posterior draws.
   *
   * @throws IllegalArgumentException if there is no model, or one has another number of features
   */
  public static double scoreMixture(Observations data, List<Model> models, Depths depths) {
    checkArgument(!models.isEmpty(), "there is no model");
    int[] counts = data.counts();
    PairPlan plan = new PairPlan(data);
    double[] logSums = new double[counts.length];
    Arrays.fill(logSums, Double.NEGATIVE_INFINITY);
    for (Model model : models) {
      checkArgument(data.features() == model.features(), "the pairs and model differ in features");
      double[] scores = PairLikelihood.score(plan, counts, model, depths, Kernels.cubes(true));
      Arrays.setAll(logSums, at -> logSum(logSums[at], scores[at]));
    }
    double sum = 0;
    for (int at = 0; at < counts.length; at++) {
      sum += counts[at] * (logSums[at] - Math.log(models.size()));
    }
    return sum;
  }

  private static double logSum(double one, double other) {
    double larger = Math.max(one, other);
    return larger == Double.NEGATIVE_INFINITY
        ? larger
        : larger + Math.log1p(Math.exp(Math.min(one, other) - larger));
  }
}

package org.accrue.fitter.method;

import static com.google.common.base.Preconditions.checkArgument;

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
    return options.method().definition.fit(data, options);
  }

  /**
   * Fits a whole tree.
   *
   * @throws IllegalArgumentException if the method takes pairs
   */
  public static Fit fit(TreeData tree, FitOptions options) {
    return options.method().definition.fit(tree, options);
  }

  /**
   * Returns the log-likelihood of pairs by equation 1; −∞ if the model rules one out.
   *
   * @throws IllegalArgumentException if the pairs and the model differ in their number of features
   */
  public static double score(Observations data, Model model, Depths depths) {
    checkArgument(data.features() == model.features(), "the pairs and model differ in features");
    int[] counts = data.counts();
    double[] scores =
        PairLikelihood.score(new PairPlan(data), counts, model, depths, Kernels.cubes(true));
    double sum = 0;
    for (int at = 0; at < counts.length; at++) {
      sum += counts[at] * scores[at];
    }
    return sum;
  }
}
